import type { Json, JsonObject } from "@backlot/schema";
import { copy, kinds, putAt, removeAt, valueAt } from "@backlot/schema/internal";
import { type Column, type Reference, type Table, versionColumn } from "../layout.js";
import type { Stored } from "../query.js";

type Place = Pick<Column, "keys" | "renamedFrom" | "default">;

function storedAt(document: JsonObject, { keys, renamedFrom }: Place): Json | undefined {
  const value = valueAt(document, keys);
  return value === undefined && renamedFrom ? valueAt(document, renamedFrom.split(".")) : value;
}

/** Brings what another program wrote into the kind's one JSON form. What cannot be read stays as it is. */
function inJsonForm({ kind }: Column, value: Json): Json {
  if (typeof value === "number" && (kind === "id" || kind === "text")) return String(value);
  if (kind === "date" && typeof value === "string")
    return /^\d{4}-\d\d-\d\d[T ]/.test(value) ? value.slice(0, 10) : value;
  const foreign =
    (kind === "datetime" && typeof value === "string" && !(value.length === 24 && value.endsWith("Z"))) ||
    (kind === "bytes" && typeof value === "string" && value.startsWith("base64:")) ||
    (kind === "decimal" && typeof value === "number");
  return foreign ? (kinds[kind].safeParse(value).data ?? value) : value;
}

/** A column's value in a document, which may be older than the column. The result is not the caller's to change. */
export function readColumn(document: JsonObject, column: Column): Json {
  let value = storedAt(document, column);
  if (value === undefined) value = column === versionColumn ? 1 : (column.default ?? null);
  if (value === null) return column.isList ? [] : null;
  return inJsonForm(column, value);
}

/** A fresh item with these columns of a document. */
export function readItem(document: Stored, columns: readonly Column[]): Stored {
  const item: Stored = { _id: document._id };
  for (const column of columns) putAt(item, column.keys, copy(readColumn(document, column)));
  return item;
}

/** The ids that a document holds at a reference's path. */
export function readIds(document: JsonObject, reference: Reference): string[] {
  const value = storedAt(document, reference) ?? [];
  const members = Array.isArray(value) ? value : [value];
  return [...new Set(members.filter((id) => typeof id === "string" || typeof id === "number").map(String))];
}

const renamedByTable = new WeakMap<Table, Place[]>();

function renamedIn(table: Table): Place[] {
  let renamed = renamedByTable.get(table);
  if (!renamed) {
    renamed = [...table.columns.values(), ...table.references.values()].filter((one) => one.renamedFrom);
    renamedByTable.set(table, renamed);
  }
  return renamed;
}

/** Sets a column or a reference in place, and drops what it held under its former name. */
export function writeAt(table: Table, document: JsonObject, place: Place, value: Json): void {
  // What is here may still be the value of a field that once had this name.
  for (const heir of renamedIn(table)) {
    if (heir.renamedFrom === place.keys.join(".") && valueAt(document, heir.keys) === undefined) {
      const held = valueAt(document, place.keys);
      putAt(document, heir.keys, held === undefined ? copy(heir.default ?? null) : held);
    }
  }
  const former = place.renamedFrom;
  const moved = former && valueAt(document, place.keys) === undefined;
  if (moved && !table.columns.has(former) && !table.references.has(former))
    removeAt(document, former.split("."));
  putAt(document, place.keys, copy(value));
}
