import type { Column, Compare, Condition, DocumentQuery, Position, SortKey } from "@backlot/connector";
import { and, compare, creationAt, idColumn, metaColumns, not, or } from "@backlot/connector/internal";
import type { JsonObject } from "@backlot/schema";

const ctime = metaColumns.find((column) => column.path === "_meta.ctime") as Column;

/** A Backlot does not show its creation order, so both ends order by these. */
const CREATION: readonly SortKey[] = [ctime, idColumn].map((by) => ({
  via: [],
  when: true,
  by,
  descending: false,
}));

/** Well within what a Backlot takes in one filter. */
const MAX_VALUES = 5000;

function compareFilter({ column, steps, kind, comparison }: Compare): JsonObject | undefined {
  const isIdList = column.isList && kind === "id" && steps.length === 0;
  if ((column.kind === "json" && !isIdList) || comparison.op === "search") return undefined;
  if (comparison.op === "set") return { [column.path]: { $null: false } };
  if (comparison.op === "in") {
    return comparison.values.length > MAX_VALUES
      ? undefined
      : { [column.path]: { $in: [...comparison.values] } };
  }
  return { [column.path]: { [comparison.op === "matches" ? "$re" : `$${comparison.op}`]: comparison.value } };
}

/** A condition as a Backlot's `_filter`, or `undefined` if it has no such form. */
export function filterOf(where: Condition): JsonObject | undefined {
  if (typeof where === "boolean") return where ? {} : { _id: { $null: true } };
  if (where.is === "compare") return compareFilter(where);
  if (where.is === "linked" || where.is === "predicate") return undefined;
  const parts = (where.is === "not" ? [where.part] : where.parts).map(filterOf);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return where.is === "not" ? { $not: parts[0] ?? {} } : { [`$${where.is}`]: parts };
}

function past(sort: readonly SortKey[], position: Position): Condition {
  const created = creationAt(position.at(-1));
  const values = [...position.slice(0, -1), created.ctime, created.id];
  return sort.reduceRight((tieBreak: Condition, { by, descending }, i): Condition => {
    const column = by as Column;
    const value = values[i] ?? null;
    const unset = not(compare(column, { op: "set" }));
    if (value === null) return and([unset, tieBreak]);
    return or([
      unset,
      compare(column, { op: descending ? "lt" : "gt", value }),
      and([compare(column, { op: "eq", value }), tieBreak]),
    ]);
  }, false);
}

/** The `_filter` and `_sort` that ask another Backlot for a query's rows. */
export function forwarded({ where, sort = [], after }: DocumentQuery): JsonObject {
  const keys = [...sort, ...CREATION];
  const distinct = keys.filter((key, i) => keys.findIndex((other) => other.by === key.by) === i);
  return {
    _filter: filterOf(after ? and([where, past(keys, after)]) : where) ?? {},
    _sort: distinct.map(({ by, descending }) => (descending ? "-" : "") + (by as Column).path).join(","),
  };
}
