import type { Stored } from "@backlot/connector";
import { decodeValue, evaluate, listenerChanges, valueAt } from "@backlot/schema/internal";
import { type Call, reading, type WriteCall } from "../app/call.js";
import { currentContext, withContext } from "../context/context.js";
import type { EventCall, ItemEvent } from "../definition/spec.js";
import { isSecret } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import type { Draft } from "../write/draft.js";
import { LiveItem, type Unsaved, valuesOf } from "./item.js";

type Details = Partial<Pick<EventCall<never>, "op" | "changed" | "data">> & {
  readonly before?: Stored | undefined;
};

function withComputed(call: Call, model: Model, json: Stored): Stored {
  return evaluate(model.shape, json, { context: call.scope, writing: true, partial: true }).json as Stored;
}

/** Tells an item's fields of an event, and then the collection's listeners, one after another. */
export async function notify(
  call: Call,
  model: Model,
  event: string,
  item: LiveItem,
  details: Details,
): Promise<void> {
  const changes = listenerChanges(model.shape, { ...item }, event);
  if (Object.keys(changes).length > 0) item.set(changes);
  const { before, op = null, changed = [], data } = details;
  const previous = before ? valuesOf(call.scope, model, withComputed(call, model, before)) : null;
  for (const listener of model.spec.listeners.get(event) ?? []) {
    await call.hook(`A ${event} listener of ${model.name}`, () =>
      listener({ item, previous, changed, op, data, app: call.scope.app } as never),
    );
  }
}

/** Fires one of Backlot's events for a stored item. */
export async function fire(
  call: Call,
  model: Model,
  event: ItemEvent,
  details: Details & { readonly json: Stored },
): Promise<void> {
  const isHeard =
    model.spec.listeners.has(event) || model.shape.entries.some(({ field }) => field.options.on?.[event]);
  if (isHeard)
    await notify(
      call,
      model,
      event,
      new LiveItem(call.scope, model, withComputed(call, model, details.json)),
      details,
    );
}

function detailsOf({ before, changed }: Draft): Details {
  return { before, op: before ? "update" : "create", changed: [...changed].map(({ path }) => path) };
}

/** Fires `before_save`, and gives what its listeners set. */
export async function beforeSave(call: Call, model: Model, draft: Draft): Promise<Unsaved> {
  const item = new LiveItem(call.scope, model, withComputed(call, model, draft.next as Stored), {
    isBeingSaved: true,
  });
  await notify(call, model, "before_save", item, detailsOf(draft));
  return LiveItem.unsaved(item);
}

function fireAfterCommit(call: WriteCall, model: Model, details: Details & { readonly json: Stored }): void {
  if (!model.spec.listeners.has("committed")) return;
  const context = { ...currentContext(), frame: undefined };
  call.frame.onCommit(() =>
    withContext(context, () => reading(call.scope, (later) => fire(later, model, "committed", details))),
  );
}

async function callOnchange(call: Call, model: Model, { before, next, changed }: Draft): Promise<void> {
  for (const entry of model.shape.entries) {
    const { field, keys, path } = entry;
    if (!field.options.onchange || ![...changed].some(({ lineage }) => lineage.includes(entry))) continue;
    const item = valuesOf(call.scope, model, next as Stored);
    const previous = isSecret(field) ? null : decodeValue(field, valueAt(before, keys) ?? null, call.scope);
    await call.hook(`The onchange of ${model.name}.${path}`, () =>
      field.options.onchange?.(valueAt(item, keys) ?? null, previous, item),
    );
  }
}

/** Fires what follows a save: each changed field's `onchange`, `created` for a new item, `saved`, and later `committed`. */
export async function afterSave(call: WriteCall, model: Model, drafts: readonly Draft[]): Promise<void> {
  for (const draft of drafts) {
    const details = { ...detailsOf(draft), json: draft.next as Stored };
    fireAfterCommit(call, model, details);
    await callOnchange(call, model, draft);
    if (!draft.before) await fire(call, model, "created", details);
    await fire(call, model, "saved", details);
  }
}

/** Fires `deleted`, and later `committed`. */
export async function afterDelete(call: WriteCall, model: Model, items: readonly Stored[]): Promise<void> {
  for (const json of items) {
    fireAfterCommit(call, model, { json, op: "delete" });
    await fire(call, model, "deleted", { json, op: "delete" });
  }
}
