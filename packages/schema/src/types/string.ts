import type { Field } from "../field.js";
import type { Among, Exact, Scalar } from "../infer.js";
import { checkLength, type LengthOptions } from "./length.js";
import { type ScalarOptions, scalar } from "./scalar.js";

/** The options of `field.string` and the types built on it. `min` and `max` count characters. */
export interface StringOptions extends ScalarOptions<string>, LengthOptions {
  /** The value must match each. */
  readonly pattern?: RegExp | readonly RegExp[];
  /** Forms offer several lines. */
  readonly multiline?: boolean;
}

/** What sets one kind of text apart. */
export interface TextType {
  readonly type: string;
  readonly format?: string;
  readonly ownOptions?: readonly string[];
  check?(value: string): string | undefined;
}

/** Builds a field that holds text. */
export function text<Result extends Field>(type: TextType, options: StringOptions = {}): Result {
  const patterns = [options.pattern ?? []].flat();
  const bounded = options.min !== undefined || options.max !== undefined;
  const check = (json: unknown): string | undefined => {
    const value = json as string;
    const fault =
      (bounded ? checkLength([...value].length, options, "character") : undefined) ?? type.check?.(value);
    if (fault) return fault;
    // Unlike `test`, `search` keeps no state in a pattern that has the g flag.
    const unmatched = patterns.find((pattern) => value.search(pattern) < 0);
    return unmatched && `must match ${unmatched}`;
  };
  return scalar(
    {
      type: type.type,
      kind: "text",
      jsonSchema: { type: "string", ...(type.format && { format: type.format }) },
      ownOptions: ["min", "max", "pattern", "multiline", ...(type.ownOptions ?? [])],
      check,
    },
    options,
  );
}

/** Text of any length. */
export function string<const O extends StringOptions = object>(
  options?: Exact<O, StringOptions>,
): Scalar<O, Among<O, string>> {
  return text({ type: "string" }, options);
}
