import { enoughIssues } from "../errors.js";
import { decodeValue, defineField, type Field, type FieldOptions, parseValue } from "../field.js";
import type { Absent, Exact, Needed, TypesOf, Unset } from "../infer.js";
import { type Json, joinPath, jsonKey } from "../json.js";
import { checkLength, type LengthOptions } from "./length.js";

/** The options of `field.list`. `min` and `max` count members. */
export interface ListOptions<Member> extends FieldOptions<readonly Member[]>, LengthOptions {
  /** No member may be there twice. */
  readonly unique?: boolean;
}

type Member<F, Form extends "value" | "json" | "input"> = NonNullable<TypesOf<F>[Form]>;

/** A field that holds any number of values. */
export type ListField<F, Options> = Field<{
  value: Member<F, "value">[] | Absent<Options>;
  json: Member<F, "json">[] | Absent<Options>;
  input: readonly Member<F, "input">[] | Unset<Options>;
  change: readonly Member<F, "input">[] | Unset<Options>;
  operand: TypesOf<F>["operand"];
  needed: Needed<Options>;
  member: F;
}>;

/** Any number of values of one type, none of them unset. A write replaces the list. */
export function list<F extends Field, const O extends ListOptions<Member<F, "value">> = object>(
  member: F,
  options?: Exact<O, ListOptions<Member<F, "value">>>,
): ListField<F, O> {
  const parse: Field["parse"] = (input, path, issues) => {
    if (!Array.isArray(input)) {
      issues.push({ path, message: "must be a list" });
      return [];
    }
    const isEnough = enoughIssues(issues);
    return Array.from(input, (value, i) => {
      if (isEnough()) return null;
      if (value === null || value === undefined)
        issues.push({ path: joinPath(path, i), message: "must not be null" });
      return parseValue(member, value, joinPath(path, i), issues);
    });
  };
  const check = (json: Json): string | undefined => {
    const values = json as Json[];
    if (options?.unique && new Set(values.map(jsonKey)).size < values.length)
      return "must not hold a value twice";
    return checkLength(values.length, options, "member");
  };
  const decode: Field["decode"] =
    member.decode &&
    ((json, context) => (json as Json[]).map((value) => decodeValue(member, value, context)));
  const parts = { type: "list", kind: "json", isList: true, member, parse, check, decode } as const;
  return defineField(parts, options, ["min", "max", "unique"]);
}
