import type { Extra, Reference, Stored } from "@backlot/connector";
import { idColumn, withIds } from "@backlot/connector/internal";
import { nextMembers, without } from "@backlot/refs/internal";
import { type Json, LimitError } from "@backlot/schema";
import {
  type Assignment,
  assign,
  type Entry,
  isUnset,
  mapScalars,
  putAt,
  sameJson,
  sameValue,
  valueAt,
} from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { isSecret, lifecycleOf, type Managed, managedValues, type Storing } from "../model/lifecycle.js";
import { type Model, targetOf } from "../model/model.js";
import { type Draft, idsAt, type Origin } from "./draft.js";
import { mayUse } from "./permits.js";
import { missingTarget, unlinkable } from "./targets.js";

/** A draft, and what to assign in it. */
export type Step = readonly [Draft, readonly Assignment[]];

/** Reads the links that these steps are about to replace, and which of them the user can see. */
async function loadLinks(call: WriteCall, model: Model, steps: readonly Step[]): Promise<void> {
  const entries = new Set<Entry>();
  const drafts = new Map<string, Draft>();
  for (const [draft, assignments] of steps) {
    for (const { entry } of draft.before ? assignments : []) {
      const reference = model.references.get(entry);
      if (!reference || reference.column || draft.visible.has(entry)) continue;
      entries.add(entry);
      drafts.set(draft.id, draft);
    }
  }
  for (const entry of entries) {
    const reference = model.references.get(entry) as Reference;
    const shown = reference.many
      ? call.access.reachable(model, reference)
      : call.access.linkShown(model, reference);
    const extras = [...new Set([true, shown])].map((where): Extra => ({ is: "ids", reference, where }));
    const { rows } = await call.storage.find(model.table, {
      where: withIds([...drafts.keys()]),
      select: { columns: [idColumn], extras },
    });
    for (const row of rows) {
      const draft = drafts.get(row.item._id) as Draft;
      if (draft.visible.has(entry)) continue;
      const [stored = [], visible = stored] = row.extras as string[][];
      for (const item of [draft.before, draft.next])
        putAt(item as Stored, entry.keys, reference.many ? stored : (stored[0] ?? null));
      draft.visible.set(entry, mayUse(call, model, draft, entry, "read") ? visible : []);
    }
  }
}

/** What an assignment to a reference that is no column comes to, given what the user could not see. */
function withHiddenLinks(draft: Draft, assignment: Assignment, reference: Reference): Assignment {
  const { entry, value } = assignment;
  const stored = idsAt(draft.next, entry);
  const hidden = without(idsAt(draft.before, entry), draft.visible.get(entry) ?? []);
  if (!reference.many)
    return value === null && hidden.length > 0 ? { ...assignment, value: stored[0] ?? null } : assignment;
  // The item's lock does not hold back links from the other side, so some may have come or gone since `basis`.
  const { basis = stored } = assignment;
  const seen = without(without(stored, hidden), without(stored, basis));
  const wanted = Array.isArray(value) ? without(value as string[], without(basis, stored)) : value;
  return { ...assignment, value: nextMembers(stored, seen, wanted) };
}

/** Naming a hidden member must fail exactly when naming that item anywhere would, or it would confirm a guess. */
async function checkHiddenMembers(call: WriteCall, model: Model, draft: Draft): Promise<void> {
  for (const { entry, value } of draft.write.assignments) {
    const [reference, visible] = [model.references.get(entry), draft.visible.get(entry)];
    if (!reference?.many || !visible) continue;
    const named = new Set((Array.isArray(value) ? value : (value as { add: Json }).add) as string[]);
    const guessed = without(idsAt(draft.before, entry), visible).filter((id) => named.has(id));
    if (guessed.length > 0 && (await unlinkable(call, targetOf(model, reference), guessed)).size > 0)
      draft.issues.push(missingTarget(entry.path, reference.target.name));
  }
}

/** Each file costs writes to a store while the transaction waits, and a small body can name a million. */
export function fewEnough({ scope }: WriteCall, values: Managed[], holder: string): Managed[] {
  const { listedFiles } = scope.limits;
  if (values.length > listedFiles) throw new LimitError(`${holder} may hold at most ${listedFiles} files`);
  return values;
}

/** Hashes passwords and stores files. */
export async function storeManaged(
  call: WriteCall,
  model: Model,
  draft: Draft,
  entry: Entry,
  origin: Origin,
): Promise<void> {
  const { field, keys, path } = entry;
  const value = valueAt(draft.next, keys) ?? null;
  const before = managedValues(field, valueAt(draft.before, keys), path).map((one) => one.value);
  const earlier = draft.added?.get(entry) ?? [];
  const previous = [...before, ...earlier.map((one) => one.value)];
  const storing: Storing = {
    app: call.scope,
    user: call.user,
    collection: model.name,
    id: draft.before ? draft.id : null,
    path,
    previous,
    restoring: origin.restoring !== undefined,
    migrating: origin.migrating === true,
    onCommit: (task) => call.frame.onCommit(task),
    onRollback: (task) => call.frame.onRollback(task),
    onEnd: (task) => call.frame.onEnd(task),
  };
  if (value === null && previous.length > 0) lifecycleOf(field)?.clear?.(storing);
  const stored = new Map<string, Json>();
  const added: Managed[] = [];
  for (const one of fewEnough(call, managedValues(field, value, path), path)) {
    const result = await one.lifecycle.store(one.value, { ...storing, path: one.path });
    stored.set(one.path, result);
    if (one.lifecycle.release && !before.some((old) => sameJson(old, result)))
      added.push({ ...one, value: result });
  }
  // A listener may replace a file that this same write has only just stored.
  for (const one of earlier) {
    if (!added.some((kept) => sameJson(kept.value, one.value)))
      one.lifecycle.release?.(one.value, { ...storing, path: one.path }, call.frame);
  }
  draft.added = (draft.added ?? new Map()).set(entry, added);
  putAt(
    draft.next as Stored,
    keys,
    mapScalars(field, value, path, (_part, inner, at) => (stored.has(at) ? (stored.get(at) as Json) : inner)),
  );
}

function isChanged(call: WriteCall, model: Model, draft: Draft, entry: Entry, origin: Origin): boolean {
  // Were writing a hidden field's own value no change, the answer would confirm a guess at it.
  if (!origin.side && !isSecret(entry.field) && !mayUse(call, model, draft, entry, "read")) return true;
  if (entry.field.isList && model.references.get(entry)?.storage === "derived") {
    const [before, next] = [idsAt(draft.before, entry), idsAt(draft.next, entry)];
    return before.length !== next.length || without(next, before).length > 0;
  }
  return !sameValue(
    entry.field.kind,
    valueAt(draft.before, entry.keys) ?? null,
    valueAt(draft.next, entry.keys) ?? null,
  );
}

/** Makes assignments in drafts, and works out again what each draft changes. */
export async function apply(
  call: WriteCall,
  model: Model,
  steps: readonly Step[],
  origin: Origin,
): Promise<void> {
  if (steps[0]?.[0].before) await loadLinks(call, model, steps);
  for (const [draft, given] of steps) {
    if (draft.visible.size > 0 && given === draft.write.assignments)
      await checkHiddenMembers(call, model, draft);
    const assignments = given
      // Clearing a dict leaves alone the fields in it that the user cannot see.
      .filter(({ entry, implied }) => !implied || !draft.before || mayUse(call, model, draft, entry, "read"))
      .map((assignment) => {
        const reference = model.references.get(assignment.entry);
        return reference && !reference.column ? withHiddenLinks(draft, assignment, reference) : assignment;
      });
    const wereStored = origin.restoring !== undefined && given === draft.write.assignments;
    draft.next = assign(model.shape, draft.next, assignments, draft.issues, call.scope, wereStored) as Stored;
    for (const { entry } of assignments) {
      draft.given.add(entry);
      if (draft.issues.length === 0 && model.managed.includes(entry))
        await storeManaged(call, model, draft, entry, origin);
    }
    draft.changed = new Set(
      draft.before
        ? [...draft.given].filter((entry) => isChanged(call, model, draft, entry, origin))
        : model.shape.leaves.filter(({ field, keys }) => !isUnset(field, valueAt(draft.next, keys))),
    );
  }
}
