import { withIds } from "../condition.js";
import type { Session } from "../connector.js";
import type { Table } from "../layout.js";
import { narrow } from "../narrow.js";
import { PagePicker } from "../position.js";
import type { Found, Query, Row } from "../query.js";
import { type Judge, keep } from "./evaluate.js";
import { columnsOfCondition, withColumns } from "./needs.js";
import { columnsOfSort, positionsOf } from "./sort-values.js";

// A scan that may stop early starts small.
const FIRST_BATCH = 200;
const FULL_BATCH = 2000;

/** Locks the rows, and drops those that stopped matching between the scan and the lock. */
async function lockRows(
  judge: Judge,
  session: Session,
  table: Table,
  query: Query,
  rows: Row[],
): Promise<Row[]> {
  const columns = withColumns(query.select.columns, columnsOfCondition(query.where));
  const locked = await session.find(table, {
    where: withIds(rows.map((row) => row.item._id)),
    select: { columns, extras: [] },
    lock: query.lock,
  });
  const fresh = new Map((await keep(judge, locked.rows, query.where)).map((row) => [row.item._id, row]));
  return rows.flatMap((row) => fresh.get(row.item._id) ?? []);
}

/** Answers a query without extras, by streaming the rows that the store cannot rule out. */
export async function scan(judge: Judge, session: Session, table: Table, query: Query): Promise<Found> {
  const { sort = [] } = query;
  const { pushed, rest } = narrow(query.where, (where) =>
    session.supports(table, { where, select: query.select, limit: FULL_BATCH }),
  );
  const columns = withColumns(query.select.columns, [...columnsOfCondition(rest), ...columnsOfSort(sort)]);
  const unsorted: Query = { where: pushed, select: { columns, extras: [] }, limit: FULL_BATCH };
  // A total needs every row anyway, and creation order is the cheapest to stream.
  const mayStop =
    !query.total && (sort.length === 0 || session.supports(table, { ...unsorted, sort, after: query.after }));
  const small = mayStop && query.limit !== undefined;

  const picker = new PagePicker<Row>(query);
  let batch: Query = mayStop
    ? { ...unsorted, sort, after: query.after, limit: small ? FIRST_BATCH : FULL_BATCH }
    : unsorted;
  while (pushed !== false) {
    const found = await session.find(table, batch);
    const rows = await keep(judge, found.rows, rest);
    const positions = await positionsOf(judge, rows, sort);
    for (const [i, position] of positions.entries()) picker.offer(rows[i] as Row, position);
    if (!found.next || (mayStop && picker.satisfied)) break;
    batch = { ...batch, after: found.next, limit: FULL_BATCH };
  }

  const { values, total, next } = picker.page();
  const rows =
    query.lock && values.length > 0 ? await lockRows(judge, session, table, query, values) : values;
  return { rows, total, next };
}
