import type { Condition, Stored } from "@backlot/connector";
import { and, not, withIds } from "@backlot/connector/internal";
import { idsOnly } from "@backlot/refs/internal";
import { type Entry, isUnset, sameValue, unsetValue, valueAt } from "@backlot/schema/internal";
import { type Operation, refused } from "../access.js";
import type { Call } from "../app/call.js";
import type { Model } from "../model/model.js";
import type { Draft, Origin } from "./draft.js";

/** The user's rights to change items that are not plain booleans, and so must be asked of each item. */
export function openRights({ access }: Call, model: Model): Condition[] {
  const all = new Set([access.items(model, "modify")]);
  for (const { field } of model.shape.entries) {
    for (const right of Object.values(field.options.rights ?? {})) all.add(access.granted(model, right));
  }
  return [...all].filter((condition) => typeof condition !== "boolean");
}

function holds(draft: Draft, condition: Condition): boolean {
  return typeof condition === "boolean" ? condition : draft.permits.get(condition) === true;
}

/** Whether the user has a field's right on the stored item. */
export function mayUse(
  { access }: Call,
  model: Model,
  draft: Draft,
  entry: Entry,
  operation: "read" | "modify",
): boolean {
  return entry.lineage.every(({ field }) =>
    holds(draft, access.granted(model, field.options.rights?.[operation])),
  );
}

/** A one-to-many list changes under its members' rights, not those of the item that has it. */
function needsItemRight(model: Model, draft: Draft, origin: Origin): boolean {
  if (origin.side === "partner") return false;
  return [...draft.changed].some((entry) => {
    const reference = model.references.get(entry);
    return !(reference?.many && reference.storage === "derived");
  });
}

/** The fields whose modify right a draft needs. For a new item, those given a value other than their default. */
function claimed(model: Model, draft: Draft): Entry[] {
  const differsFromDefault = ({ field, keys, path }: Entry): boolean => {
    const value = valueAt(draft.next, keys) ?? null;
    if (field.options.default === undefined) return !isUnset(field, value);
    const constant = model.table.columns.get(path)?.default;
    return constant === undefined || !sameValue(field.kind, value ?? unsetValue(field), constant);
  };
  const isGuarded = (entry: Entry) =>
    !draft.trusted.has(entry) && entry.lineage.some(({ field }) => field.options.rights);
  return [...(draft.before ? draft.changed : draft.given)].filter(
    (entry) => isGuarded(entry) && (draft.before || differsFromDefault(entry)),
  );
}

/** Refuses a change that the user may not make to the item as it is stored. */
export function permitBefore(call: Call, model: Model, draft: Draft, origin: Origin): void {
  const judged = draft.write.issues.length > 0 || needsItemRight(model, draft, origin);
  if (judged && !holds(draft, call.access.items(model, "modify"))) throw refused(model, "modify");
  for (const entry of claimed(model, draft)) {
    if (!mayUse(call, model, draft, entry, "modify")) throw refused(model, "modify", entry.path);
  }
}

/** The drafts that need each field's modify right. */
function byClaim(model: Model, drafts: readonly Draft[]): Map<Entry, Draft[]> {
  const claims = new Map<Entry, Draft[]>();
  for (const draft of drafts) {
    for (const entry of claimed(model, draft))
      (claims.get(entry) ?? claims.set(entry, []).get(entry))?.push(draft);
  }
  return claims;
}

/** Refuses unless a right holds for all these stored items. */
export async function permitStored(
  call: Call,
  model: Model,
  ids: readonly string[],
  right: Condition,
  operation: Operation,
  path?: string,
): Promise<void> {
  const where = right === true ? false : and([withIds(ids), not(right)]);
  if (where === false) return;
  const { rows } = await call.storage.find(model.table, { where, select: idsOnly, limit: 1 });
  if (rows.length > 0) throw refused(model, operation, path);
}

/** Refuses a change, now stored, that has taken an item out of the user's own rights. */
export async function permitAfter(
  call: Call,
  model: Model,
  drafts: readonly Draft[],
  origin: Origin,
): Promise<void> {
  // An item that loses its target to a delete was not handed away by choice.
  if (origin.orphaned) return;
  const ids = (some: readonly Draft[]) => some.map(({ id }) => id);
  const guarded = drafts.filter((draft) => needsItemRight(model, draft, origin));
  await permitStored(call, model, ids(guarded), call.access.items(model, "modify"), "modify");
  for (const [entry, some] of byClaim(model, drafts)) {
    await permitStored(
      call,
      model,
      ids(some),
      call.access.field(model, entry, "modify"),
      "modify",
      entry.path,
    );
  }
}

/** Refuses new items that the user may not create, or that set a field which the user may not modify. */
export async function permitNew(
  call: Call,
  model: Model,
  drafts: readonly Draft[],
  isComplete: boolean,
): Promise<void> {
  const permit = async (some: readonly Draft[], right: Condition, operation: Operation, path?: string) => {
    // A filter or a predicate can only judge an item that is valid, and that the listeners have finished.
    if (right === true || (right !== false && !isComplete)) return;
    const verdicts =
      right === false
        ? [false]
        : await call.storage.matching(
            model.table,
            some.map(({ next }) => next as Stored),
            right,
          );
    if (verdicts.includes(false)) throw refused(model, operation, path);
  };
  await permit(drafts, call.access.items(model, "create"), "create");
  for (const [entry, some] of byClaim(model, drafts))
    await permit(some, call.access.field(model, entry, "modify"), "modify", entry.path);
}
