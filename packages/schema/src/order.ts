import { compareDecimals } from "./decimal.js";
import type { Kind } from "./field.js";
import { type Json, sameJson } from "./json.js";

// English has no tailoring, so this is ICU's root order, whatever the machine's locale.
const collator = new Intl.Collator("en");

/** Orders text by code point, which is the order of its UTF-8 bytes. */
function compareCodePoints(a: string, b: string): number {
  if (a === b) return 0;
  let i = 0;
  while (a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

/** Whether values of this kind can be sorted, and compared with `$lt` and the like. */
export function isOrdered(kind: Kind): boolean {
  return kind !== "json" && kind !== "bytes";
}

/** Orders two set values of one ordered kind, as Postgres does. */
export function compareValues(kind: Kind, a: Json, b: Json): number {
  if (typeof a !== "string" || typeof b !== "string") return Number(a) - Number(b);
  if (kind === "decimal") return compareDecimals(a, b);
  return (kind === "text" && collator.compare(a, b)) || compareCodePoints(a, b);
}

/** Whether two values of one kind are equal; the decimals 1.5 and 1.50 are. */
export function sameValue(kind: Kind, a: Json, b: Json): boolean {
  const decimals = kind === "decimal" && typeof a === "string" && typeof b === "string";
  return decimals ? compareDecimals(a, b) === 0 : sameJson(a, b);
}
