import { and, withIds } from "@backlot/connector/internal";
import { idsOnly, without } from "@backlot/refs/internal";
import { ConflictError, type Issue } from "@backlot/schema";
import { type Entry, hasIssue, quote } from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import { type Model, targetOf } from "../model/model.js";
import { type Draft, idsAt, type Origin } from "./draft.js";
import { mayUse } from "./permits.js";

/** The issue for a reference to an item that is not there, or that the user may not read. */
export function missingTarget(path: string, collection: string, id?: string): Issue {
  return { path, message: `refers to no item of ${collection}${id === undefined ? "" : `: ${quote(id)}`}` };
}

/** Those of these ids that are no item which the user may link to. */
export async function unlinkable(
  call: Call,
  target: Model,
  ids: readonly string[],
  trusted = false,
): Promise<Set<string>> {
  const where = and([withIds(ids), trusted || call.access.items(target, "read")]);
  const rows =
    where === false ? [] : (await call.storage.find(target.table, { where, select: idsOnly })).rows;
  return new Set(
    without(
      ids,
      rows.map(({ item }) => item._id),
    ),
  );
}

/** The ids that a draft adds to a reference. */
export function added(draft: Draft, entry: Entry): string[] {
  return draft.changed.has(entry) ? without(idsAt(draft.next, entry), idsAt(draft.before, entry)) : [];
}

/** The ids that a draft takes out of a reference. */
export function removed(draft: Draft, entry: Entry): string[] {
  return draft.changed.has(entry) ? without(idsAt(draft.before, entry), idsAt(draft.next, entry)) : [];
}

/** Whether the store's own keys check all that `checkTargets` would for this new item. */
export function keysSuffice(call: Call, model: Model, draft: Draft): boolean {
  const store = call.scope.storeOf(model.table);
  return [...model.references].every(
    ([entry, reference]) =>
      !draft.changed.has(entry) ||
      (store.foreignKeys &&
        reference.column !== undefined &&
        reference.reverse.many &&
        call.scope.storeOf(reference.target) === store &&
        call.access.items(targetOf(model, reference), "read") === true),
  );
}

/** Adds an issue to each draft that links to an item which is not there, or which the user may not read. */
export async function checkTargets(
  call: Call,
  model: Model,
  drafts: readonly Draft[],
  origin: Origin,
): Promise<void> {
  for (const [entry, reference] of model.references) {
    const target = targetOf(model, reference);
    const linking = drafts.filter((draft) => draft.changed.has(entry) && !hasIssue(draft.issues, entry.path));
    if (linking.length === 0) continue;
    const arriving = new Set(
      target === model ? drafts.filter(({ before }) => !before).map(({ id }) => id) : [],
    );
    // In a hidden field the stored target counts as new too, or the answer would confirm a guess at it.
    const isHidden = (draft: Draft) =>
      !reference.many && !origin.side && !mayUse(call, model, draft, entry, "read");
    const linked = (draft: Draft) => (isHidden(draft) ? idsAt(draft.next, entry) : added(draft, entry));
    for (const trusted of [false, true]) {
      const some = linking.filter((draft) => draft.trusted.has(entry) === trusted);
      const ids = without([...new Set(some.flatMap(linked))], arriving);
      const missing = await unlinkable(call, target, ids, trusted);
      for (const draft of missing.size > 0 ? some : []) {
        const id = linked(draft).find((one) => missing.has(one));
        if (id === undefined) continue;
        // An id from history was not given by the user, who may have no right to read it.
        const isTold = !reference.many && !(origin.restoring && isHidden(draft));
        const issue = missingTarget(entry.path, target.name, isTold ? id : undefined);
        if (origin.restoring)
          throw new ConflictError(`This version cannot be restored: ${issue.path} ${issue.message}`, {
            issues: [issue],
          });
        draft.issues.push(issue);
      }
    }
  }
}
