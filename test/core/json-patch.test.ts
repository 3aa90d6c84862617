import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BacklotError, patch } from "@backlot/schema";
import { expect, it } from "vitest";
import { sharedData } from "../support/data.js";

const folder = sharedData("json-patch");

it.skipIf(!folder)("passes the enabled cases of the public RFC 6902 suite", () => {
  const cases = ["tests.json", "spec_tests.json"]
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), "utf8")))
    .filter(({ disabled }) => !disabled);
  expect(cases).toHaveLength(108);
  for (const one of cases) {
    if ("error" in one) expect(() => patch(one.doc, one.patch), one.error).toThrow(BacklotError);
    else expect(patch(one.doc, one.patch), one.comment).toEqual(one.expected);
  }
});
