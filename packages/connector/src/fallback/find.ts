import type { Session } from "../connector.js";
import type { Table } from "../layout.js";
import type { Extra, Found, Query, Row } from "../query.js";
import { answer, type Judge } from "./evaluate.js";
import { columnsOfExtra, withColumns } from "./needs.js";
import type { Reader } from "./reader.js";
import { scan } from "./scan.js";

/** Answers a query that the session does not support as it stands. */
export async function findInParts(
  reader: Reader,
  session: Session,
  table: Table,
  query: Query,
): Promise<Found> {
  const judge: Judge = { reader, asGiven: false };
  const { columns, extras } = query.select;
  const asking = (native: readonly Extra[]): Query => {
    const needed = extras.flatMap((extra) => (native.includes(extra) ? [] : columnsOfExtra(extra)));
    return { ...query, select: { columns: withColumns(columns, needed), extras: native } };
  };

  const bare = asking([]);
  let native: Extra[] = [];
  let found: Found;
  if (session.supports(table, bare)) {
    native = extras.filter((extra) => session.supports(table, asking([extra])));
    if (native.length > 1 && !session.supports(table, asking(native))) native = [];
    found = await session.find(table, asking(native));
  } else {
    found = await scan(judge, session, table, bare);
  }
  if (extras.length === 0 || found.rows.length === 0) return found;

  const answers: Row["extras"][] = [];
  for (const extra of extras) {
    const place = native.indexOf(extra);
    answers.push(
      place < 0 ? await answer(judge, found.rows, extra) : found.rows.map((row) => row.extras[place] ?? null),
    );
  }
  const rows = found.rows.map(({ item, order }, i) => ({
    item,
    order,
    extras: answers.map((all) => all[i] ?? null),
  }));
  return { ...found, rows };
}
