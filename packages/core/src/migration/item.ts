import type { Row, Stored } from "@backlot/connector";
import type { Issue, Json, JsonObject } from "@backlot/schema";
import {
  checkItem,
  completeValue,
  copy,
  type Entry,
  evaluate,
  hasIssue,
  heldWithin,
  isPlainObject,
  joinPath,
  own,
  parseValue,
  putAt,
  sameJson,
  sameValue,
  unsetValue,
  valueAt,
} from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { type Model, targetOf } from "../model/model.js";
import { wholeItem } from "../model/whole.js";
import { storeManaged } from "../write/apply.js";
import { type Draft, draftOf } from "../write/draft.js";
import { missingTarget, unlinkable } from "../write/targets.js";

/** Gets an item just as it is stored, and changes it in place or returns another. */
export type Migration = (stored: JsonObject) => unknown;

/** One run of a migration over one collection. */
export interface Run {
  readonly call: WriteCall;
  readonly model: Model;
  readonly migration: Migration | undefined;
  readonly dryRun: boolean;
}

/** What a migration comes to for one item. */
export interface Outcome {
  readonly before: Stored;
  readonly next: Stored;
  readonly changes: readonly { entry: Entry; before: Json; after: Json }[];
  /** All that is wrong with the item afterwards. */
  readonly issues: readonly Issue[];
  /** Those of them that are about what the function wrote. */
  readonly refusals: readonly Issue[];
}

/** Keys that the function wrote and the model lacks. Those that it only left there are dropped fields. */
function strayKeys(model: Model, raw: unknown, result: JsonObject, path = ""): Issue[] {
  return Object.entries(result).flatMap(([key, value]) => {
    const at = joinPath(path, key);
    const [entry, old] = [model.shape.byPath.get(at), isPlainObject(raw) ? own(raw, key) : undefined];
    if (entry?.field.fields && isPlainObject(value)) return strayKeys(model, old, value as JsonObject, at);
    return entry || value === undefined || at.startsWith("_") || sameJson(old, value)
      ? []
      : [{ path: at, message: "is not a field" }];
  });
}

/** What the function wrote and a migration cannot store: another id, or a link that is no column of the item. */
function unwritable(model: Model, raw: JsonObject, result: JsonObject): Issue[] {
  const links = [...model.references].flatMap(([{ keys, path }, { column }]) =>
    column ? [] : [{ keys, path, message: "is not stored in this item; link with an ordinary write" }],
  );
  return [{ keys: ["_id"], path: "_id", message: "cannot be changed" }, ...links]
    .filter(
      ({ keys }) =>
        valueAt(result, keys) !== undefined && !sameJson(valueAt(result, keys), valueAt(raw, keys)),
    )
    .map(({ path, message }) => ({ path, message }));
}

/** Takes a value that the function wrote as any write would: with its transform, its file stored, its target checked. */
async function takeWritten(
  { call, model, dryRun }: Run,
  draft: Draft,
  entry: Entry,
  parsed: Json,
): Promise<void> {
  const { issues, next } = draft as Draft & { next: Stored };
  const item = () => evaluate(model.shape, next, { context: call.scope, partial: true }).item;
  const isTransformed = heldWithin(entry.field, valueAt(draft.before, entry.keys));
  const value = completeValue(entry.field, parsed, entry.path, {
    issues,
    context: call.scope,
    item,
    isTransformed,
  });
  putAt(next, entry.keys, value);
  if (!dryRun && model.managed.includes(entry))
    await storeManaged(call, model, draft, entry, { migrating: true });
  const reference = model.references.get(entry);
  if (!reference || typeof value !== "string") return;
  if ((await unlinkable(call, targetOf(model, reference), [value])).size > 0)
    issues.push(missingTarget(entry.path, reference.target.name, value));
}

/** Whether this very object is in that one. An arrow function that only assigns returns such a part. */
function isWithin(whole: unknown, part: object): boolean {
  if (typeof whole !== "object" || whole === null) return false;
  return whole === part || Object.values(whole).some((inner) => isWithin(inner, part));
}

/** Runs the function on one item, and judges the result by the model. */
export async function migrateItem(run: Run, row: Row, raw: JsonObject): Promise<Outcome> {
  const { call, model, migration } = run;
  const working = copy(raw);
  const returned = await migration?.(working);
  const result = (isPlainObject(returned) && !isWithin(working, returned) ? returned : working) as JsonObject;
  const before = wholeItem(model, row);
  const refused = [...strayKeys(model, raw, result), ...unwritable(model, raw, result)];
  const draft = draftOf({ id: before._id, assignments: [], issues: refused }, before);
  draft.next = copy(before);
  const { issues } = draft;
  const written = new Set(issues.map(({ path }) => path));

  const stored = model.shape.leaves.filter(({ path }) => model.table.columns.has(path));
  for (const entry of stored.filter(({ field }) => !field.computed)) {
    const { field, keys, path } = entry;
    const value = valueAt(result, keys);
    if (!sameJson(value, valueAt(raw, keys))) written.add(path);
    else if (model.managed.includes(entry)) continue;
    // A key that was never stored stands for what the store reads there, such as a renamed field's value.
    const parsed = parseValue(
      field,
      value === undefined && !written.has(path) ? valueAt(before, keys) : value,
      path,
      issues,
    );
    if (hasIssue(issues, path)) continue;
    if (written.has(path)) await takeWritten(run, draft, entry, parsed);
    else putAt(draft.next, keys, parsed);
  }

  const next = checkItem(model.shape, draft.next, issues, { context: call.scope }) as Stored;
  const changes = (migration ? stored : []).flatMap((entry) => {
    const [old, was, after] = [raw, before, next].map(
      (item) => valueAt(item, entry.keys) ?? unsetValue(entry.field),
    ) as [Json, Json, Json];
    // A retyped field reads as unset while its old value is set aside, so unsetting it is a change too.
    const isChanged =
      !sameValue(entry.field.kind, was, after) ||
      (written.has(entry.path) && !sameJson(old, was) && !sameJson(old, after));
    return isChanged ? [{ entry, before: old, after }] : [];
  });
  const refusals = issues.filter((issue) => [...written].some((path) => hasIssue([issue], path)));
  return { before, next, changes, issues, refusals };
}
