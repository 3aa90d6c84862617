import type { Column } from "@backlot/connector";
import { kinds, sameJson } from "@backlot/schema/internal";
import type { Place } from "../place.js";
import type { Cell } from "../pool/statement.js";
import { quoted, sqlName } from "../storage/names.js";
import { arrayOf, cellOf, sqlTypes } from "../storage/types.js";
import type { Finishing } from "./change.js";
import { needsMigration } from "./error.js";
import type { StoredColumn, StoredTable } from "./holdings.js";

const BATCH = 5_000;

async function refuseRows(
  place: Place,
  table: StoredTable,
  path: string,
  where: string,
  fault: string,
): Promise<void> {
  const [row] = await place.rows({
    text: `select count(*) from ${place.qualified(table.name)} where ${where}`,
  });
  const count = Number(row?.[0]);
  if (count > 0)
    throw needsMigration(table.collection, [path], `${fault} in ${count} ${count === 1 ? "item" : "items"}`);
}

/** Throws unless every row has a value. */
export function verifyRequired(place: Place, table: StoredTable, { path }: Column): Promise<void> {
  return refuseRows(place, table, path, `${quoted(sqlName(path))} is null`, "is required, but unset");
}

/** A computed value may rightly be unset, so it is enough that a data migration has been through the items. */
export async function verifyComputed(
  place: Place,
  table: StoredTable,
  { path }: Column,
  { visited }: Finishing,
): Promise<void> {
  const seen = visited.get(table.collection) ?? 0;
  if (!(await place.finds(`select from ${place.qualified(table.name)} offset ${seen}`))) return;
  await refuseRows(place, table, path, `${quoted(sqlName(path))} is null`, "has not been computed");
}

/** A value such as 3 is the same as an int and as a float, so a data migration finds nothing to write for it. */
async function carryUnchanged(
  place: Place,
  table: StoredTable,
  old: StoredColumn,
  column: Column,
  left: string,
): Promise<void> {
  const name = place.qualified(table.name);
  for (let last: Cell = "0"; ; ) {
    const rows: Cell[][] = await place.rows({
      text: `select _order, ${quoted(old.name)} from ${name} where ${left} and _order > $1 order by _order limit ${BATCH}`,
      values: [last],
    });
    const fitting = rows.flatMap(([order = null, cell]) => {
      const value = sqlTypes[old.kind].read(cell as string);
      const fits =
        sameJson(kinds[column.kind].safeParse(value).data, value) && (!column.isList || Array.isArray(value));
      return fits ? [{ order, cell: cellOf(column.kind, value) }] : [];
    });
    if (fitting.length === 0) return;
    await place.rows({
      text: `update ${name} t set ${quoted(sqlName(column.path))} = carried.value
        from unnest($1::bigint[], $2::${sqlTypes[column.kind].name}[]) carried(place, value) where t._order = carried.place`,
      values: [arrayOf(fitting.map(({ order }) => order)), arrayOf(fitting.map(({ cell }) => cell))],
    });
    last = rows.at(-1)?.[0] ?? null;
  }
}

/** Throws unless each value of a column that was set aside has a successor. */
export async function verifyCarried(
  place: Place,
  table: StoredTable,
  old: StoredColumn,
  column: Column,
  { visited }: Finishing,
): Promise<void> {
  const left = `${holdsValue(quoted(old.name), old)} and ${quoted(sqlName(column.path))} is null`;
  if (visited.has(table.collection)) await carryUnchanged(place, table, old, column, left);
  await refuseRows(place, table, column.path, left, "still has a value of its old type");
}

/** SQL that is true where a column holds something. */
export function holdsValue(name: string, { isList }: StoredColumn): string {
  return isList ? `${name} <> '[]'` : `${name} is not null`;
}
