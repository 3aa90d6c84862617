import type { Json } from "@backlot/schema";
import { valueAt } from "@backlot/schema/internal";
import { type Column, idColumn } from "../layout.js";
import type { Position, Projection, Row, SortKey } from "../query.js";
import { evaluate, type Judge, project } from "./evaluate.js";
import { columnsOfCondition, columnsOfProjection, isCalculated } from "./needs.js";

/** What to read of a row to reach a key's value: one `row` extra inside another, for each reference on the way. */
function projectionOf({ via, by }: SortKey): Projection {
  return via.reduceRight(
    (select: Projection, step): Projection => ({
      columns: [idColumn],
      extras: [{ is: "row", ...step, select }],
    }),
    isCalculated(by) ? by.needs : { columns: [...new Set([idColumn, by])], extras: [] },
  );
}

/** The row's own columns that a sort reads. */
export function columnsOfSort(sort: readonly SortKey[]): Column[] {
  return sort.flatMap((key) => [...columnsOfCondition(key.when), ...columnsOfProjection(projectionOf(key))]);
}

async function valuesOf(judge: Judge, rows: readonly Row[], key: SortKey): Promise<Json[]> {
  const { via, by } = key;
  const applies = await evaluate(judge, rows, key.when);
  const plain = via.length === 0 && !isCalculated(by);
  const starts = plain ? rows : await project(judge, rows, projectionOf(key).extras);
  return starts.map((start, i) => {
    const end = via.reduce((row: Row | null) => (row?.extras[0] ?? null) as Row | null, start);
    if (!end || !applies[i]) return null;
    return (isCalculated(by) ? by.value(end) : valueAt(end.item, by.keys)) ?? null;
  });
}

/** Where each row stands in a sort. */
export async function positionsOf(
  judge: Judge,
  rows: readonly Row[],
  sort: readonly SortKey[],
): Promise<Position[]> {
  const values: Json[][] = [];
  for (const key of sort) values.push(await valuesOf(judge, rows, key));
  return rows.map((row, i) => [...values.map((all) => all[i] ?? null), row.order]);
}
