import type { Comparison, Kind, Step } from "@backlot/schema/internal";
import { type Column, idColumn, type Reference } from "./layout.js";
import type { Projection, Row } from "./query.js";

/**
 * Which rows of one table are meant. Rights are already part of it. The logic has two values:
 * a comparison with an unset value is false, and so `not` of it is true.
 */
export type Condition =
  | boolean
  | { readonly is: "and" | "or"; readonly parts: readonly Condition[] }
  | { readonly is: "not"; readonly part: Condition }
  | Compare
  | Linked
  | Predicate;

/** Some value in a column passes a comparison. */
export interface Compare {
  readonly is: "compare";
  readonly column: Column;
  /** In a `json` column, the way to the values, as `valuesWithin` follows it. Otherwise empty. */
  readonly steps: readonly Step[];
  /** The kind of those values: the column's own, unless it is `json`. */
  readonly kind: Kind;
  readonly comparison: Comparison;
}

/** Some item that the reference leads to meets `where`, a condition on the reference's target. */
export interface Linked {
  readonly is: "linked";
  readonly reference: Reference;
  readonly where: Condition;
}

/** Code decides. No store is asked to run this: the fallback scans for it. */
export interface Predicate {
  readonly is: "predicate";
  /** What `test` must find in each row. */
  readonly needs: Projection;
  test(rows: readonly Row[]): readonly boolean[] | Promise<readonly boolean[]>;
}

function combine(is: "and" | "or", given: readonly Condition[]): Condition {
  const neutral = is === "and";
  const parts: Condition[] = [];
  for (const part of given) {
    if (part === !neutral) return !neutral;
    if (typeof part === "boolean") continue;
    if (part.is === is) parts.push(...part.parts);
    else parts.push(part);
  }
  return parts.length > 1 ? { is, parts } : (parts[0] ?? neutral);
}

/** All of these hold. Constants are folded away, so a boolean is only ever a whole condition. */
export function and(parts: readonly Condition[]): Condition {
  return combine("and", parts);
}

/** Any of these holds. */
export function or(parts: readonly Condition[]): Condition {
  return combine("or", parts);
}

/** This does not hold. */
export function not(part: Condition): Condition {
  if (typeof part === "boolean") return !part;
  return part.is === "not" ? part.part : { is: "not", part };
}

/** A column's own value passes a comparison. */
export function compare(column: Column, comparison: Comparison): Condition {
  return { is: "compare", column, steps: [], kind: column.kind, comparison };
}

/** A column holds one of these ids. There may be very many. */
export function among(column: Column, values: readonly string[]): Condition {
  if (values.length === 0) return false;
  return compare(
    column,
    values.length === 1 ? { op: "eq", value: values[0] as string } : { op: "in", values },
  );
}

/** The row has one of these ids. */
export function withIds(ids: readonly string[]): Condition {
  return among(idColumn, ids);
}

/** Some linked item meets a condition. */
export function linked(reference: Reference, where: Condition): Condition {
  return where === false ? false : { is: "linked", reference, where };
}
