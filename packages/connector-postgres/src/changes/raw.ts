import type { Layout, Table } from "@backlot/connector";
import type { Json, JsonObject } from "@backlot/schema";
import { isPlainObject, putAt, valueAt } from "@backlot/schema/internal";
import type { Place } from "../place.js";
import type { Cell } from "../pool/statement.js";
import { quoted, sqlName } from "../storage/names.js";
import { arrayOf, sqlTypes } from "../storage/types.js";
import { readCatalog } from "./catalog.js";
import { type Holdings, needsOf, type StoredColumn } from "./holdings.js";
import { progressOf } from "./progress.js";

/** Whether a value, or a dict on the way to it, would displace something that is set. */
function isTaken(item: JsonObject, keys: readonly string[]): boolean {
  const holds = (value: Json | undefined): boolean =>
    isPlainObject(value) ? Object.values(value).some(holds) : value !== null && value !== undefined;
  return keys.some((_, i) => {
    const value = valueAt(item, keys.slice(0, i + 1));
    return (i === keys.length - 1 || !isPlainObject(value)) && holds(value);
  });
}

/** Old values show wherever the model's own columns have nothing yet. */
function itemOf(columns: readonly StoredColumn[], cells: readonly Cell[]): JsonObject {
  const item: JsonObject = {};
  for (const [i, { path, kind, state }] of columns.entries()) {
    const cell = cells[i] as Cell;
    const keys = path.split(".");
    if (state && (cell === null || isTaken(item, keys))) continue;
    putAt(item, keys, cell === null ? null : sqlTypes[kind].read(cell));
  }
  for (const { path, isList, state } of columns) {
    if (isList && !state && valueAt(item, path.split(".")) === null) putAt(item, path.split("."), []);
  }
  return item;
}

/** A value to read, with the SQL for it on the row `t`. */
type Source = StoredColumn & { readonly sql?: string };

/** The many-to-many lists that the model has dropped, whose links are still in their join tables. */
function droppedLists(place: Place, layout: Layout, table: Table, { joins }: Holdings): Source[] {
  const needed = new Set(needsOf(layout).holdings.joins.map(({ name }) => name));
  return joins.flatMap((join) =>
    (["from", "to"] as const).flatMap((near) => {
      const { collection, path } = join[near];
      const isField = !path.startsWith("_") && !table.references.has(path);
      if (needed.has(join.name) || collection !== table.name || !isField) return [];
      const sql = `(select json_agg(${near === "from" ? "to" : "from"}_id order by ${near}_position)
        from ${place.qualified(join.name)} where ${near}_id = t._id)`;
      return {
        path,
        name: join.name,
        kind: "json",
        isList: true,
        required: false,
        state: "dropped",
        sql,
      } as const;
    }),
  );
}

/** Items as they are stored, with the fields that the model has dropped, and retyped ones not yet carried over. */
export async function readRaw(
  place: Place,
  layout: Layout,
  table: Table,
  ids: readonly string[],
): Promise<JsonObject[]> {
  const progress = progressOf(place);
  const holdings =
    progress?.holdings ??
    (await readCatalog(place))?.find(({ backoffice }) => backoffice === layout.name)?.holdings ??
    needsOf(layout).holdings;
  const stored = holdings.tables.find(({ collection }) => collection === table.name)?.columns ?? [];
  const columns: Source[] = [
    ...stored.filter(({ state }) => !state),
    ...(progress?.retyped.get(table.name) ?? []),
    ...stored.filter(({ state }) => state === "dropped"),
    ...droppedLists(place, layout, table, holdings),
  ];
  const rows = await place.rows({
    text: `select ${columns.map(({ name, sql }) => sql ?? `t.${quoted(name)}`).join(", ")}
      from unnest($1::text[]) with ordinality wanted(id, place)
      join ${place.qualified(sqlName(table.name))} t on t._id = wanted.id order by wanted.place`,
    values: [arrayOf(ids)],
  });
  return rows.map((cells) => itemOf(columns, cells));
}
