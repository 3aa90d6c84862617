import type { Condition } from "../condition.js";
import { type Column, idColumn, type Reference } from "../layout.js";
import type { Calculated, Extra, Projection, SortKey } from "../query.js";

/** A projection of `_id` alone. */
export const ID_ONLY: Projection = { columns: [idColumn], extras: [] };

/** Whether code works out this sort value. */
export function isCalculated(by: SortKey["by"]): by is Calculated {
  return "needs" in by;
}

function columnsToFollow(reference: Reference): Column[] {
  return reference.column ? [reference.column] : [];
}

/** The row's own columns that judging a condition reads. */
export function columnsOfCondition(where: Condition): Column[] {
  if (typeof where === "boolean") return [];
  switch (where.is) {
    case "compare":
      return [where.column];
    case "not":
      return columnsOfCondition(where.part);
    case "linked":
      return columnsToFollow(where.reference);
    case "predicate":
      return columnsOfProjection(where.needs);
    default:
      return where.parts.flatMap(columnsOfCondition);
  }
}

/** The row's own columns that working out an extra reads. */
export function columnsOfExtra(extra: Extra): Column[] {
  return extra.is === "flag" ? columnsOfCondition(extra.where) : columnsToFollow(extra.reference);
}

/** A projection's columns, and those that its extras read. */
export function columnsOfProjection({ columns, extras }: Projection): Column[] {
  return [...columns, ...extras.flatMap(columnsOfExtra)];
}

/** Adds columns. The same array comes back when it has them all, since stores key caches by it. */
export function withColumns(columns: readonly Column[], more: readonly Column[]): readonly Column[] {
  const all = new Set([...columns, ...more]);
  return all.size === columns.length ? columns : [...all];
}
