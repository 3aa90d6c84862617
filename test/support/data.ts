import { existsSync } from "node:fs";
import { resolve } from "node:path";

/**
 * The path of a data set that is kept outside the repository, under `BACKLOT_TEST_DATA`. When it is
 * absent, this prints why and returns `undefined`, for `describe.skipIf`.
 */
export function sharedData(folder: string): string | undefined {
  const root = process.env.BACKLOT_TEST_DATA;
  const path = root ? resolve(root, folder) : undefined;
  if (path && existsSync(path)) return path;
  const reason = path ? `${path} does not exist` : "BACKLOT_TEST_DATA is not set";
  // Vitest drops the console output of a file whose tests are all skipped.
  process.stderr.write(`Skipping the tests that read the "${folder}" data set: ${reason}.\n`);
  return undefined;
}
