import { jsonText } from "./json.js";
import { printableLines } from "./printable.js";
import { clearProgress } from "./progress.js";

/** Tells the person something, on standard error. */
export function say(message: string): void {
  clearProgress();
  process.stderr.write(`${printableLines(message)}\n`);
}

/** Prints what was asked for, on standard output. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${printableLines(text)}\n`);
}

/** The option that every command takes for its output. */
export interface OutputOptions {
  readonly json?: boolean;
}

/** Prints a command's result: with `--json` as one JSON value, and otherwise as text, if it has any. */
export function answer({ json }: OutputOptions, value: unknown, text?: () => string): void {
  if (json) print(jsonText(value, 2));
  else if (text) print(text());
}
