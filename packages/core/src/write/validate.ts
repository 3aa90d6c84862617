import type { Stored } from "@backlot/connector";
import { requiredLink } from "@backlot/refs/internal";
import { checkItem, type Entry } from "@backlot/schema/internal";
import type { Call, WriteCall } from "../app/call.js";
import { beforeSave } from "../item/events.js";
import type { Model } from "../model/model.js";
import { apply, type Step } from "./apply.js";
import { type Draft, idsAt, type Origin, throwIssues } from "./draft.js";

/** Adds to a draft all that is wrong with it, and works out its computed fields. */
export function validate(call: Call, model: Model, draft: Draft, origin: Origin): void {
  for (const entry of draft.before ? draft.changed : []) {
    const reference = model.references.get(entry);
    if (reference?.many && reference.required && idsAt(draft.next, entry).length === 0)
      throw requiredLink(reference);
  }
  // An old version may hold a value for a field that did not exist then, and restoring keeps it.
  const given = new Set<Entry>(
    origin.restoring ? [] : [...draft.given].filter((entry) => draft.changed.has(entry)),
  );
  const checking = { context: call.scope, changed: draft.before && draft.changed, given };
  draft.next = checkItem(model.shape, draft.next as Stored, draft.issues, checking) as Stored;
}

/**
 * Runs code that sees a draft before it is validated. Its types promise the required fields, so when it crashes
 * on a draft that lacks one, the missing field is what to report.
 */
export async function beforeValidation<T>(
  call: Call,
  model: Model,
  draft: Draft,
  run: () => Promise<T>,
): Promise<T> {
  try {
    return await run();
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    checkItem(model.shape, draft.next as Stored, draft.issues, {
      context: call.scope,
      changed: draft.before && draft.changed,
      partial: true,
    });
    throwIssues([draft]);
    throw error;
  }
}

/** Lets `before_save` see each draft that is sound so far, and applies what it sets. */
export async function listenBeforeSave(
  call: WriteCall,
  model: Model,
  drafts: readonly Draft[],
  origin: Origin,
): Promise<void> {
  const steps: Step[] = [];
  for (const draft of drafts) {
    if (draft.issues.length > 0) continue;
    const { assignments, trusted } = await beforeValidation(call, model, draft, () =>
      beforeSave(call, model, draft),
    );
    for (const { entry } of assignments) draft.trusted[trusted.has(entry) ? "add" : "delete"](entry);
    if (assignments.length > 0) steps.push([draft, assignments]);
  }
  await apply(call, model, steps, origin);
}
