import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "./terminal/failure.js";

/** The names that a config may have, in the order in which they are tried. */
export const CONFIG_NAMES: readonly string[] = ["ts", "mts", "js", "mjs"].map(
  (extension) => `backlot.config.${extension}`,
);

/** The path of the config: the one given, or the one in the working folder. */
export function findConfig(given: string | undefined): string {
  const path = (given === undefined ? CONFIG_NAMES : [given]).map((name) => resolve(name)).find(existsSync);
  if (path) return path;
  throw new UsageError(
    given === undefined
      ? `There is no ${CONFIG_NAMES[0]} in ${process.cwd()}; run this in your project's folder, pass --config, or start one with "backlot init"`
      : `There is no config at ${resolve(given)}`,
  );
}
