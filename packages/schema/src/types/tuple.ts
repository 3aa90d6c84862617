import { decodeValue, defineField, type Field, type FieldOptions, parseValue } from "../field.js";
import type { Exact, Scalar, TypesOf } from "../infer.js";
import { type Json, joinPath } from "../json.js";

/** One form of each place of a tuple. */
export type Places<M, Form extends "value" | "json" | "input"> = {
  -readonly [I in keyof M]: TypesOf<M[I]>[Form];
};

/** A fixed number of values, each of its own type. A write replaces the tuple. */
export function tuple<
  const M extends readonly Field[],
  const O extends FieldOptions<Places<M, "value">> = object,
>(
  members: M,
  options?: Exact<O, FieldOptions<Places<M, "value">>>,
): Scalar<O, Places<M, "value">, Places<M, "json">, Readonly<Places<M, "input">>> {
  const parse: Field["parse"] = (input, path, issues) => {
    if (Array.isArray(input) && input.length === members.length) {
      return members.map((member, i) => parseValue(member, input[i], joinPath(path, i), issues));
    }
    issues.push({ path, message: `must be a list of exactly ${members.length} values` });
    return null;
  };
  const decode: Field["decode"] = members.some((member) => member.decode)
    ? (json, context) => members.map((member, i) => decodeValue(member, (json as Json[])[i], context))
    : undefined;
  return defineField({ type: "tuple", kind: "json", members, parse, decode }, options, []);
}
