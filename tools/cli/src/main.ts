import { exitAfter } from "./exit.js";
import { createProgram } from "./program.js";

/** Runs the `backlot` command with these arguments, and ends the process with its exit code. */
export function main(args: readonly string[]): Promise<never> {
  return exitAfter(() => createProgram().parseAsync(args, { from: "user" }));
}
