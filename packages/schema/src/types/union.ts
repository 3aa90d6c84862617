import type { Issue } from "../errors.js";
import { decodeValue, defineField, type Field, type FieldOptions } from "../field.js";
import type { Exact, Scalar, TypesOf } from "../infer.js";
import { checkValue } from "../item/check.js";
import { completeValue } from "../item/complete.js";
import type { Json } from "../json.js";

/** One form of any choice of a union. */
export type Choice<M extends readonly Field[], Form extends "value" | "json" | "input"> = NonNullable<
  TypesOf<M[number]>[Form]
>;

function firstFit(members: readonly Field[], input: unknown): { member: Field; json: Json } | undefined {
  for (const member of members) {
    const issues: Issue[] = [];
    const parsed = member.parse(input, "", issues);
    if (issues.length > 0) continue;
    const json = completeValue(member, parsed, "", { issues, context: undefined, item: () => ({}) });
    checkValue(member, json, "", issues);
    if (issues.length === 0) return { member, json };
  }
  return undefined;
}

/** A value of any of these types: the first that accepts it. */
export function union<
  const M extends readonly Field[],
  const O extends FieldOptions<Choice<M, "value">> = object,
>(
  members: M,
  options?: Exact<O, FieldOptions<Choice<M, "value">>>,
): Scalar<O, Choice<M, "value">, Choice<M, "json">, Choice<M, "input">> {
  const types = [...new Set(members.map(({ type }) => type))];
  const parse: Field["parse"] = (input, path, issues) => {
    const fit = firstFit(members, input);
    if (!fit) issues.push({ path, message: `must be a valid ${types.join(" or ")}` });
    return fit ? fit.json : null;
  };
  const decode: Field["decode"] = (json, context) => {
    const fit = firstFit(members, json);
    return fit ? decodeValue(fit.member, json, context) : json;
  };
  const parts = { type: "union", kind: "json", members, parse } as const;
  return defineField(
    { ...parts, decode: members.some((member) => member.decode) ? decode : undefined },
    options,
    [],
  );
}
