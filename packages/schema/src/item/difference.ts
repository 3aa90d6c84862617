import type { Field } from "../field.js";
import { isPlainObject, type Json, type JsonObject, own, sameJson } from "../json.js";

/** The write that turns one item into another, such as an item into its patched copy. */
export function changesBetween(root: Field, before: JsonObject, after: Json): unknown {
  if (!isPlainObject(after)) return after;
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return Object.fromEntries(
    [...keys].flatMap((key) => {
      const [old, next = null] = [own(before, key), own(after, key)];
      if (sameJson(old, next)) return [];
      const field = own(root.fields ?? {}, key);
      return [[key, field?.fields && isPlainObject(old) ? changesBetween(field, old, next) : next]];
    }),
  );
}
