import type { Column, Condition, Extra, Stored } from "@backlot/connector";
import { and, compare, not, or, versionColumn, withIds } from "@backlot/connector/internal";
import { idsOnly } from "@backlot/refs/internal";
import { ConflictError, type Issue, type Json, type JsonObject, StaleError } from "@backlot/schema";
import { checkValue, isId, putAt, sameValue, valueAt } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import { recordSaves } from "../history/record.js";
import { afterSave } from "../item/events.js";
import { logger } from "../log.js";
import type { Model } from "../model/model.js";
import { wholeItem } from "../model/whole.js";
import { notFound } from "../read/list.js";
import { announce } from "./announce.js";
import { apply } from "./apply.js";
import { type Draft, draftOf, type Origin, storable, throwIssues, type Write } from "./draft.js";
import { prepareLinks, writeLinks } from "./links.js";
import { openRights, permitAfter, permitBefore } from "./permits.js";
import { rebase } from "./rebase.js";
import { releaseManaged } from "./release.js";
import { checkTargets } from "./targets.js";
import { listenBeforeSave, validate } from "./validate.js";

const log = logger("item");

/** Refuses a write that expected another version of the item. */
export function requireVersion(model: Model, item: Stored, expected: number | undefined): void {
  const version = valueAt(item, versionColumn.keys);
  if (expected !== undefined && expected !== version) {
    throw new StaleError(
      `This item of ${model.name} has changed since it was read: it is now at version ${version}`,
    );
  }
}

/** The columns that say who changed an item, and when. */
function stampOf({ user }: WriteCall, { table }: Model): [Column, Json][] {
  const stamp = {
    "_meta.mtime": new Date().toISOString(),
    "_meta.modified_by._id": user._id,
    "_meta.modified_by.login": user.login,
  };
  return Object.entries(stamp).map(([path, value]) => [table.columns.get(path) as Column, value]);
}

async function lock(
  call: WriteCall,
  model: Model,
  writes: readonly Write[],
  origin: Origin,
): Promise<Draft[]> {
  const ids = writes.map(({ id }) => id).filter(isId);
  const where = and([withIds(ids), origin.side !== undefined || call.access.items(model, "read")]);
  const rights = openRights(call, model);
  const isWhole = model.seesWrites || model.history !== undefined;
  const { columns, extras } = isWhole ? model.whole : model.stored;
  const select = {
    columns,
    extras: [...extras, ...rights.map((right): Extra => ({ is: "flag", where: right }))],
  };
  const rows =
    where === false ? [] : (await call.storage.find(model.table, { where, select, lock: "change" })).rows;

  const byId = new Map(rows.map((row) => [row.item._id, row]));
  return writes.map((write) => {
    const row = byId.get(write.id as string);
    if (!row && origin.side)
      throw new ConflictError(`A linked item of ${model.name} was deleted meanwhile; try again`);
    if (!row) throw notFound(model, write.id);
    requireVersion(model, row.item, write.version);
    const permits = new Map(
      rights.map((right, place) => [right, row.extras[extras.length + place] === true]),
    );
    return draftOf(write, isWhole ? wholeItem(model, row) : row.item, permits);
  });
}

/** Whether a draft changes its own item, as opposed to a derived reference alone. */
function touchesItem(model: Model, draft: Draft): boolean {
  return [...draft.changed].some((entry) => model.references.get(entry)?.storage !== "derived");
}

/** Writes the changed columns, with one statement for all the drafts that change the same way. */
async function store(call: WriteCall, model: Model, drafts: readonly Draft[]): Promise<Draft[]> {
  const stamp = stampOf(call, model);
  const groups = new Map<string, { set: [Column, Json][]; drafts: Draft[] }>();
  for (const draft of drafts) {
    const next = draft.next as Stored;
    for (const entry of model.shape.computed) {
      const isNew = !sameValue(
        entry.field.kind,
        valueAt(draft.before, entry.keys) ?? null,
        valueAt(next, entry.keys) ?? null,
      );
      if (entry.field.computed?.stored && isNew) draft.changed.add(entry);
    }
    const set = [...draft.changed].flatMap(({ path, keys }): [Column, Json][] => {
      const column = model.table.columns.get(path);
      return column ? [[column, valueAt(next, keys) ?? null]] : [];
    });
    if (
      set.length === 0 &&
      ![...draft.changed].some((entry) => model.references.get(entry)?.storage === "pairs")
    )
      continue;
    for (const [{ keys }, value] of stamp) putAt(next, keys, value);
    (next._meta as JsonObject).version = Number(valueAt(draft.before, versionColumn.keys)) + 1;
    const key = drafts.length > 1 ? JSON.stringify(set.map(([{ path }, value]) => [path, value])) : "";
    (groups.get(key) ?? groups.set(key, { set, drafts: [] }).get(key))?.drafts.push(draft);
  }
  for (const group of groups.values()) {
    const where = withIds(group.drafts.map(({ id }) => id));
    await call.storage.update(model.table, {
      where,
      set: new Map([...group.set, ...stamp]),
      bump: true,
      select: idsOnly,
    });
  }
  return [...groups.values()].flatMap((group) => group.drafts);
}

/**
 * Changes items, all or none; no id may come twice. Each is locked first, so that two writes to different fields
 * are both kept. Gives the drafts that changed anything.
 */
export async function updateItems(
  call: WriteCall,
  model: Model,
  writes: readonly Write[],
  origin: Origin = {},
): Promise<Draft[]> {
  const locked = await lock(call, model, writes, origin);
  const all = locked.filter(({ write, before }) => write.applies?.(before as Stored) ?? true);
  await apply(
    call,
    model,
    all.map((draft) => [draft, draft.write.assignments]),
    origin,
  );
  let drafts = all.filter(({ changed, issues }) => changed.size + issues.length > 0);
  if (drafts.length === 0) return [];
  for (const draft of drafts) permitBefore(call, model, draft, origin);

  let heard = model.listensToWrites ? drafts.filter((draft) => touchesItem(model, draft)) : [];
  if (heard.length > 0) {
    const { nested } = call.frame;
    await listenBeforeSave(call, model, heard, origin);
    // A listener that wrote may have changed these very items.
    if (call.frame.nested !== nested) {
      drafts = await rebase(call, model, drafts);
      const left = new Set(drafts);
      heard = heard.filter((draft) => left.has(draft));
      if (drafts.length === 0) return [];
    }
    for (const draft of heard) permitBefore(call, model, draft, origin);
  }
  for (const draft of drafts) validate(call, model, draft, origin);
  if (!origin.side || heard.length > 0) await checkTargets(call, model, drafts, origin);
  throwIssues(drafts);

  announce(call, model);
  await prepareLinks(call, model, drafts, origin);
  const saved = await store(call, model, drafts);
  if (model.history) await recordSaves(call, model, saved);
  await writeLinks(call, model, drafts, origin);
  await permitAfter(call, model, drafts, origin);
  for (const { before, next } of saved) releaseManaged(call, model, before as Stored, next);
  if (heard.length > 0) await afterSave(call, model, heard);
  log.debug({ collection: model.name, id: drafts[0]?.id, items: drafts.length }, "changed");
  return drafts;
}

/**
 * Tries a change as one statement, which is possible when no rule needs to see the stored item. Gives nothing
 * unless that changed it: `updateItems` then finds out whether it is missing, stale, invalid or the same already.
 */
async function updateUnseen(call: WriteCall, model: Model, write: Write): Promise<Stored | undefined> {
  const { access } = call;
  if (model.seesWrites || model.history || access.items(model, "modify") !== true || !isId(write.id))
    return undefined;
  // Another store might find the item and change it in two steps, between which its version could move.
  if (!call.scope.storeOf(model.table).atomic) return undefined;
  const issues: Issue[] = [...write.issues];
  const set = new Map<Column, Json>();
  const differences: Condition[] = [];
  for (const { entry, value } of write.assignments) {
    const column = model.table.columns.get(entry.path);
    if (!column || column.kind === "json" || model.references.has(entry) || model.managed.includes(entry))
      return undefined;
    if (access.field(model, entry, "read") !== true || access.field(model, entry, "modify") !== true)
      return undefined;
    checkValue(entry.field, value, entry.path, issues);
    set.set(column, value);
    differences.push(
      value === null ? compare(column, { op: "set" }) : not(compare(column, { op: "eq", value })),
    );
  }
  if (issues.length > 0 || set.size === 0) return undefined;
  for (const [column, value] of stampOf(call, model)) set.set(column, value);
  const isAtVersion =
    write.version === undefined || compare(versionColumn, { op: "eq", value: write.version });
  const where = and([withIds([write.id]), access.items(model, "read"), isAtVersion, or(differences)]);
  announce(call, model);
  const [row] = await call.alone(() =>
    call.storage.update(model.table, { where, set, bump: true, select: model.stored }),
  );
  if (row) log.debug({ collection: model.name, id: write.id, items: 1 }, "changed");
  return row?.item;
}

/** Changes one item, and gives its columns when they are known without reading it again. */
export async function updateItem(
  call: WriteCall,
  model: Model,
  write: Write,
  origin: Origin,
): Promise<Stored | undefined> {
  const quick = origin.last ? await updateUnseen(call, model, write) : undefined;
  if (quick) return quick;
  const [draft] = await updateItems(call, model, [write], origin);
  const isFinal =
    draft && !model.listensToWrites && ![...draft.changed].some((entry) => model.references.has(entry));
  return isFinal ? storable(model, draft.next as Stored) : undefined;
}
