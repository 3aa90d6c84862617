import type { Stored } from "@backlot/connector";
import { withIds } from "@backlot/connector/internal";
import { copy, putAt, valueAt } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import type { Model } from "../model/model.js";
import { wholeItem } from "../model/whole.js";
import type { Draft } from "./draft.js";

/**
 * Takes into drafts what their own transaction has written to their items since they were read, so that versions,
 * history and rules go on from there. Gives the drafts whose items still exist.
 */
export async function rebase(call: WriteCall, model: Model, drafts: readonly Draft[]): Promise<Draft[]> {
  const where = withIds(drafts.map(({ id }) => id));
  const { rows } = await call.storage.find(model.table, { where, select: model.whole });
  const stored = new Map(rows.map((row) => [row.item._id, wholeItem(model, row)]));
  const left = drafts.filter(({ id }) => stored.has(id));
  for (const draft of left) {
    const [now, before, next] = [stored.get(draft.id), draft.before, draft.next] as [Stored, Stored, Stored];
    for (const item of [before, next]) item._meta = copy(now._meta ?? null);
    for (const entry of model.shape.leaves) {
      const value = valueAt(now, entry.keys);
      // A list of links that the draft has loaded is written as the difference from what it was then.
      if (value === undefined || draft.visible.has(entry)) continue;
      putAt(before, entry.keys, value);
      if (!draft.changed.has(entry)) putAt(next, entry.keys, copy(value));
    }
  }
  return left;
}
