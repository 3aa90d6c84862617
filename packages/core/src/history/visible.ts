import type { Stored } from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import { formerPath, idsOnly } from "@backlot/refs/internal";
import type { Json } from "@backlot/schema";
import { blankItem, copy, type Entry, own, putAt, valueAt } from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import type { Model } from "../model/model.js";
import { idsAt } from "../write/draft.js";
import { keptEntries } from "./record.js";
import type { HistoryRow } from "./table.js";

/** An entry of history, in the terms of today's model. */
export interface Version {
  readonly row: HistoryRow;
  readonly snapshot: Stored;
  /** The item before an update; otherwise the snapshot again. */
  readonly before: Stored;
  /** The fields that the snapshot has, and that the model still has. */
  readonly known: ReadonlySet<Entry>;
  /** For an update, the fields that it changed. */
  readonly changed: ReadonlySet<Entry>;
}

/** Reads an entry that an older model may have written: a renamed field follows its name, a dropped one is left out. */
export function versionOf(model: Model, row: HistoryRow): Version {
  const snapshot: Stored = { ...blankItem(model.shape), _id: row.item, _meta: row.snapshot._meta ?? null };
  const known = new Set<Entry>();
  const olds = new Map<Entry, Json>();
  for (const entry of keptEntries(model)) {
    const path = [entry.path, formerPath(entry)].find(
      (one) => one && valueAt(row.snapshot, one.split(".")) !== undefined,
    );
    if (path === undefined) continue;
    known.add(entry);
    putAt(snapshot, entry.keys, valueAt(row.snapshot, path.split(".")));
    const old = own(row.previous ?? {}, path);
    if (old !== undefined) olds.set(entry, old);
  }
  const before = copy(snapshot);
  for (const [{ keys }, old] of olds) putAt(before, keys, old);
  return { row, snapshot, before, known, changed: new Set(olds.keys()) };
}

/**
 * Takes hidden members out of the versions' lists, and gives the fields of each that the user may read. A field's
 * right must hold now, and both before and after that write: today's borrower is not told of yesterday's.
 */
export async function readableIn(
  call: Call,
  model: Model,
  versions: readonly Version[],
  current: Stored | undefined,
): Promise<Set<Entry>[]> {
  const { access, storage } = call;
  const readable = versions.map(({ known }) => new Set(known));
  const states = versions.flatMap(({ snapshot, before }) => [snapshot, before]);
  for (const entry of keptEntries(model)) {
    const right = access.field(model, entry, "read");
    if (right === true) continue;
    const holds =
      right === false
        ? []
        : await storage.matching(model.table, current ? [...states, current] : states, right);
    const holdsNow = !current || holds[states.length];
    for (const [place, entries] of readable.entries()) {
      if (!(holdsNow && holds[2 * place] && holds[2 * place + 1])) entries.delete(entry);
    }
  }
  for (const [entry, reference] of model.references) {
    const reachable = reference.storage !== "pairs" || access.reachable(model, reference);
    if (reachable === true) continue;
    const where = and([withIds([...new Set(states.flatMap((state) => idsAt(state, entry)))]), reachable]);
    const rows =
      where === false ? [] : (await storage.find(reference.target, { where, select: idsOnly })).rows;
    const shown = new Set(rows.map(({ item }) => item._id));
    for (const state of states)
      putAt(
        state,
        entry.keys,
        idsAt(state, entry).filter((id) => shown.has(id)),
      );
  }
  return readable;
}
