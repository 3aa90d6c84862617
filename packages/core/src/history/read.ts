import type { Condition, Projection, Row, SortKey, Stored } from "@backlot/connector";
import { and, not, withIds } from "@backlot/connector/internal";
import { type Json, type JsonObject, NotFoundError } from "@backlot/schema";
import { isId, isUnset, putAt, sameJson, unsetValue, valueAt } from "@backlot/schema/internal";
import { refused } from "../access.js";
import type { Call } from "../app/call.js";
import type { Author } from "../definition/spec.js";
import type { Model } from "../model/model.js";
import { wholeItem } from "../model/whole.js";
import { findPage, type ListQuery, notFound, type Page } from "../read/list.js";
import { type HistoryRow, HistoryTable } from "./table.js";
import { readableIn, versionOf } from "./visible.js";

/** One write in an item's history. */
export interface HistoryEntry {
  version: number;
  at: string;
  by: Author;
  op: "create" | "update" | "delete";
  changes: { path: string; before: Json; after: Json }[];
}

/** A deleted item. Restoring its `version` brings it back. */
export interface DeletedItem<Item = JsonObject> {
  _id: string;
  version: number;
  at: string;
  by: Author;
  /** Its stored fields, as they last were. */
  item: Item;
}

/** The paging keys of a list's query. */
export type Paging = Pick<ListQuery, "page" | "skip" | "after" | "total">;

/** The history that a user may read of one item. */
export interface Trail {
  readonly history: HistoryTable;
  readonly where: Condition;
  /** The whole item, unless it is deleted. */
  readonly current: Stored | undefined;
  /** Its `_meta` as it is, or as it was when it was last deleted. */
  readonly meta: JsonObject;
}

function historyOf(model: Model): HistoryTable {
  if (!model.history) throw new NotFoundError(`${model.name} keeps no history`);
  return new HistoryTable(model);
}

/** Reads every column of the history table. */
export function allOf({ table }: HistoryTable): Projection {
  return { columns: [...table.columns.values()], extras: [] };
}

/** The entries whose snapshot the user may read, or that `exempt` lets through. */
function snapshotReadable(
  call: Call,
  model: Model,
  history: HistoryTable,
  exempt: (row: HistoryRow) => boolean,
): Condition {
  const right = call.access.items(model, "read");
  if (typeof right === "boolean") return right;
  const test = async (rows: readonly Row[]): Promise<boolean[]> => {
    const entries = rows.map(({ item }) => item as HistoryRow);
    const holds = await call.storage.matching(
      model.table,
      entries.map((row) => versionOf(model, row).snapshot),
      right,
    );
    return entries.map((row, place) => exempt(row) || holds[place] === true);
  };
  return { is: "predicate", needs: allOf(history), test };
}

/** Finds an item's history, if the user may read the item as it is, or as it was when it was deleted. */
export async function findTrail(call: Call, model: Model, id: string): Promise<Trail> {
  const history = historyOf(model);
  const right = call.access.items(model, "read");
  if (!isId(id) || right === false) throw notFound(model, id);
  const select = { ...model.whole, extras: [...model.whole.extras, { is: "flag", where: right } as const] };
  const [row] = (await call.storage.find(model.table, { where: withIds([id]), select })).rows;
  if (row && !row.extras.at(-1)) throw notFound(model, id);

  const entries = and([history.of([id]), not(history.expired())]);
  let last: Stored | undefined = row?.item;
  if (!last) {
    const where = and([
      entries,
      history.is("gone", true),
      snapshotReadable(call, model, history, () => false),
    ]);
    last = (
      (await call.storage.find(history.table, { where, select: allOf(history) })).rows[0]?.item as
        | HistoryRow
        | undefined
    )?.snapshot;
    if (!last) throw notFound(model, id);
  }
  // An earlier item may have had this id, and other readers.
  const birth = valueAt(last, ["_meta", "ctime"]);
  const where = and([
    entries,
    snapshotReadable(call, model, history, ({ snapshot }) => valueAt(snapshot, ["_meta", "ctime"]) === birth),
  ]);
  return { history, where, current: row && wholeItem(model, row), meta: last._meta as JsonObject };
}

function newestFirst(history: HistoryTable, path: string): SortKey[] {
  return [{ via: [], when: true, by: history.column(path), descending: true }];
}

function stampOf({ version, _meta }: HistoryRow): Pick<HistoryEntry, "version" | "at" | "by"> {
  return { version, at: _meta.ctime as string, by: _meta.created_by as unknown as Author };
}

/** One page of an item's history, newest first. */
export async function readHistory(
  call: Call,
  model: Model,
  id: string,
  { page, skip, after, total }: Paging,
): Promise<Page<HistoryEntry>> {
  const { history, where, current } = await findTrail(call, model, id);
  const asked = { where, select: allOf(history), sort: newestFirst(history, "version") };
  return findPage(call, history.table, { page, skip, after, total }, asked, async (rows) => {
    const versions = rows.map(({ item }) => versionOf(model, item as HistoryRow));
    const readable = await readableIn(call, model, versions, current);
    return versions.map(({ row, snapshot, before, changed }, place) => {
      const changes = [...(readable[place] ?? [])].flatMap((entry) => {
        const { path, keys, field } = entry;
        const [old = null, value = null] = [valueAt(before, keys), valueAt(snapshot, keys)];
        if (row.op === "update")
          return changed.has(entry) && !sameJson(old, value) ? [{ path, before: old, after: value }] : [];
        if (isUnset(field, value)) return [];
        return [
          row.op === "create"
            ? { path, before: unsetValue(field), after: value }
            : { path, before: value, after: unsetValue(field) },
        ];
      });
      return { ...stampOf(row), op: row.op, changes };
    });
  });
}

/** One page of the deleted items that the user could read, newest first. */
export async function readDeleted(
  call: Call,
  model: Model,
  { page, skip, after, total }: Paging,
): Promise<Page<DeletedItem>> {
  const history = historyOf(model);
  const readable = snapshotReadable(call, model, history, () => false);
  if (readable === false) throw refused(model, "read");
  const where = and([history.of(), history.is("gone", true), not(history.expired()), readable]);
  const asked = { where, select: allOf(history), sort: newestFirst(history, "_meta.ctime") };
  return findPage(call, history.table, { page, skip, after, total }, asked, async (rows) => {
    const versions = rows.map(({ item }) => versionOf(model, item as HistoryRow));
    const fields = await readableIn(call, model, versions, undefined);
    return versions.map(({ row, snapshot }, place) => {
      const item = { _id: row.item };
      for (const { keys } of fields[place] ?? []) putAt(item, keys, valueAt(snapshot, keys));
      return { _id: row.item, ...stampOf(row), item };
    });
  });
}
