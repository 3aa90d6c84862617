import { RE2JS } from "re2js";
import { invalidAt, LimitError } from "../errors.js";

/** Matching costs this much for each character of text, at worst. */
const MAX_PROGRAM_SIZE = 2000;

/** Compiles a user's pattern with RE2, which matches in linear time. `.` matches a line end too. */
export function compilePattern(pattern: string, path: string): (text: string) => boolean {
  let compiled: RE2JS;
  try {
    compiled = RE2JS.compile(pattern, RE2JS.DOTALL);
  } catch (error) {
    throw invalidAt(path, `needs a regular expression in RE2 syntax (${(error as Error).message})`);
  }
  if (compiled.programSize() > MAX_PROGRAM_SIZE) {
    throw new LimitError(
      `The pattern for ${path} repeats too much: it may compile to ${MAX_PROGRAM_SIZE} steps at most`,
    );
  }
  return (text) => compiled.test(text);
}
