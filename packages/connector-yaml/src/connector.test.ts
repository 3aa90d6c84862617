import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { conformance } from "@backlot/connector/conformance";
import { afterAll, describe, it } from "vitest";
import { yaml } from "./index.js";

const scratch = mkdtempSync(join(tmpdir(), "backlot-yaml-"));
afterAll(() => rmSync(scratch, { recursive: true }));

conformance("yaml", {
  describe,
  it,
  connect: () => yaml({ path: mkdtempSync(join(scratch, "store-")), folders: { tags: "more/labels" } }),
});
