import type { Field } from "@backlot/core";
import { own } from "@backlot/schema/internal";

const INDEX = /^(0|[1-9]\d{0,8})$/;

/** The field that dotted keys lead to, through dicts, lists and tuples. */
export function fieldAt(root: Field, keys: readonly string[]): Field | undefined {
  return keys.reduce<Field | undefined>((field, key) => {
    if (field?.fields) return own(field.fields, key);
    if (!INDEX.test(key)) return undefined;
    return field?.type === "tuple" ? field.members?.[Number(key)] : field?.member;
  }, root);
}
