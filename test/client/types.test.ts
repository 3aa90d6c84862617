import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, it } from "vitest";

it("types each call from the backoffice's type alone", () => {
  const tsc = join(import.meta.dirname, "../../node_modules/.bin/tsc");
  const { stdout, status } = spawnSync(tsc, ["-p", import.meta.dirname], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
