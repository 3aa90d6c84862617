import type { Condition, Layout, Projection, Query, Reference } from "@backlot/connector";
import { readsText } from "./comparison.js";
import { translatePattern } from "./pattern.js";

/** Postgres returns at most 1,664 cells a row, and the sort needs a few. */
const MAX_WIDTH = 1_600;

const staysIn = (layout: Layout, { target }: Reference): boolean => layout.tables.has(target.name);

function expressible(layout: Layout, condition: Condition): boolean {
  if (typeof condition === "boolean") return true;
  switch (condition.is) {
    case "and":
    case "or":
      return condition.parts.every((part) => expressible(layout, part));
    case "not":
      return expressible(layout, condition.part);
    case "linked":
      return staysIn(layout, condition.reference) && expressible(layout, condition.where);
    case "predicate":
      return false;
    case "compare": {
      const { comparison, column } = condition;
      if (!readsText(comparison)) return true;
      if (column.kind !== "text" && column.kind !== "id" && column.kind !== "json") return false;
      return comparison.op !== "matches" || translatePattern(comparison.value) !== undefined;
    }
  }
}

/** How many cells a projection takes; infinitely many if SQL cannot work it out. */
function widthOf(layout: Layout, { columns, extras }: Projection): number {
  let width = columns.length + 1;
  for (const extra of extras) {
    const possible =
      expressible(layout, extra.where) && (extra.is === "flag" || staysIn(layout, extra.reference));
    if (!possible) return Number.POSITIVE_INFINITY;
    width += extra.is === "row" ? widthOf(layout, extra.select) : 1;
  }
  return width;
}

/** Whether SQL over this layout's tables can answer a query exactly. */
export function supports(layout: Layout, { where, select, sort = [] }: Query): boolean {
  return (
    expressible(layout, where) &&
    (select.extras.length === 0 || widthOf(layout, select) <= MAX_WIDTH) &&
    sort.every(
      ({ via, when, by }) =>
        "path" in by &&
        expressible(layout, when) &&
        via.every((step) => staysIn(layout, step.reference) && expressible(layout, step.where)),
    )
  );
}

/** Whether a condition looks at other rows than the one that it tests. */
export function crossesRows(condition: Condition): boolean {
  if (typeof condition === "boolean" || condition.is === "compare") return false;
  if (condition.is === "not") return crossesRows(condition.part);
  return !("parts" in condition) || condition.parts.some(crossesRows);
}
