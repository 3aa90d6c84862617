import type { Condition, Stored } from "@backlot/connector";
import { and, compare, idColumn, or, versionColumn, withIds } from "@backlot/connector/internal";
import { idsOnly } from "@backlot/refs/internal";
import type { JsonObject } from "@backlot/schema";
import { type Entry, putAt, valueAt } from "@backlot/schema/internal";
import { v7 as uuid } from "uuid";
import type { WriteCall } from "../app/call.js";
import { isSecret, shown } from "../model/lifecycle.js";
import { firstMeta } from "../model/meta.js";
import type { Model } from "../model/model.js";
import type { Draft } from "../write/draft.js";
import { type HistoryRow, HistoryTable } from "./table.js";

/** Old entries go a few at a time, with each write, so that no write has to wait for many. */
const PRUNE_BATCH = 1000;

/** The fields that history keeps: the stored ones, so no derived reference, and never a password. */
export function keptEntries(model: Model): Entry[] {
  return model.shape.leaves.filter(
    (entry) =>
      !isSecret(entry.field) &&
      (model.table.columns.has(entry.path) || model.references.get(entry)?.storage === "pairs"),
  );
}

function snapshotOf(entries: readonly Entry[], item: Stored): Stored {
  const snapshot = { _id: item._id, _meta: item._meta ?? null };
  for (const { field, keys } of entries) {
    const value = valueAt(item, keys);
    if (value !== undefined) putAt(snapshot, keys, shown(field, value));
  }
  return snapshot;
}

type Happening = Pick<HistoryRow, "op" | "version" | "snapshot" | "previous">;

async function record(call: WriteCall, model: Model, happenings: readonly Happening[]): Promise<void> {
  if (happenings.length === 0) return;
  const history = new HistoryTable(model);
  const now = new Date().toISOString();
  const rows = happenings.map(
    (one): HistoryRow => ({
      _id: uuid(),
      collection: model.name,
      item: one.snapshot._id,
      ...one,
      gone: one.op === "delete",
      _meta: firstMeta(call.user, now),
    }),
  );
  await call.storage.insert(history.table, rows);

  const { versions = Number.POSITIVE_INFINITY } = model.history ?? {};
  const byVersion = new Map<number, string[]>();
  for (const { version, item } of rows) {
    if (version > versions) (byVersion.get(version) ?? byVersion.set(version, []).get(version))?.push(item);
  }
  const surplus = [...byVersion].map(
    ([version, ids]): Condition =>
      and([
        history.of(ids),
        compare(history.column("version"), { op: "lte", value: Math.floor(version - versions) }),
      ]),
  );
  const where = or([and([history.of(), history.expired()]), ...surplus]);
  if (where === false) return;
  const old = await call.storage.find(history.table, {
    where,
    select: idsOnly,
    limit: PRUNE_BATCH + rows.length,
  });
  if (old.rows.length > 0)
    await call.storage.delete(
      history.table,
      old.rows.map(({ item }) => item._id),
    );
}

const versionOf = (item: Stored): number => valueAt(item, versionColumn.keys) as number;

/** Records creates and updates. */
export function recordSaves(call: WriteCall, model: Model, drafts: readonly Draft[]): Promise<void> {
  const entries = keptEntries(model);
  const happenings = drafts.map(({ before, next, changed }): Happening => {
    const olds = entries
      .filter((entry) => changed.has(entry))
      .map(({ path, keys, field }) => [path, shown(field, valueAt(before, keys) ?? null)]);
    const snapshot = snapshotOf(entries, next as Stored);
    return {
      op: before ? "update" : "create",
      version: versionOf(snapshot),
      snapshot,
      previous: before ? Object.fromEntries(olds) : null,
    };
  });
  return record(call, model, happenings);
}

/** Records deletes. */
export function recordDeletes(call: WriteCall, model: Model, items: readonly Stored[]): Promise<void> {
  const entries = keptEntries(model);
  return record(
    call,
    model,
    items.map((item) => ({
      op: "delete",
      version: versionOf(item) + 1,
      snapshot: snapshotOf(entries, item),
      previous: null,
    })),
  );
}

/** A new item that takes a deleted one's id goes on from its version, so that no version stands for two things. */
export async function resumeVersions(call: WriteCall, model: Model, drafts: readonly Draft[]): Promise<void> {
  const chosen = new Map(
    drafts.filter(({ write }) => write.id ?? model.spec.options.id).map((draft) => [draft.id, draft]),
  );
  if (chosen.size === 0) return;
  const history = new HistoryTable(model);
  const select = { columns: [idColumn, history.column("item"), history.column("version")], extras: [] };
  const { rows } = await call.storage.find(history.table, {
    where: and([history.of([...chosen.keys()]), history.is("gone", true)]),
    select,
  });
  if (rows.length === 0) return;
  for (const { item, version } of rows.map((row) => row.item as HistoryRow)) {
    ((chosen.get(item) as Draft).next?._meta as JsonObject).version = version + 1;
  }
  const where = withIds(rows.map(({ item }) => item._id));
  await call.storage.update(history.table, {
    where,
    set: new Map([[history.column("gone"), false]]),
    bump: false,
    select: idsOnly,
  });
}
