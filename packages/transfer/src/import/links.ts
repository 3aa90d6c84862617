import type { Column, Reference } from "@backlot/connector";
import { compare, not } from "@backlot/connector/internal";
import { type Model, targetOf } from "@backlot/core/internal";
import { type Entry, isId, putAt, quote, removeAt, valueAt } from "@backlot/schema/internal";
import { excuse, type Job, type Row, type Source, type Wanted } from "./job.js";
import { findIds, findNamed, idOf, keysOf, keyText } from "./keys.js";

const referenceOf = (model: Model, entry: Entry) => model.references.get(entry) as Reference;
const idsIn = ({ input }: Row, { keys }: Entry): unknown[] => [valueAt(input, keys) ?? []].flat();

/** Whether a link that leads nowhere yet can be left for the end of the import. */
function canWait(job: Job, model: Model, reference: Reference): boolean {
  return !reference.required && job.unfinished.has(targetOf(model, reference));
}

/** Remembers the keys of rows that will not be stored. */
export function noteRefused({ model, refused }: Source, rows: readonly Row[]): void {
  for (const key of keysOf(model)) {
    const texts = refused.get(key) ?? new Set();
    for (const { input } of rows) texts.add(keyText(key, valueAt(input, key.keys)));
    texts.delete(undefined);
    refused.set(key, texts);
  }
}

function wasRefused(job: Job, target: Model, key: Entry, value: unknown): boolean {
  return job.sources.get(target)?.refused.get(key)?.has(keyText(key, value)) === true;
}

/** Whether a row's field links to a row that was refused, whose own issue says all there is to say. */
export function linksToRefused(job: Job, { model }: Source, row: Row, path: string): boolean {
  const entry = model.shape.byPath.get(path);
  const reference = entry && model.references.get(entry);
  if (!entry || !reference) return false;
  const target = targetOf(model, reference);
  return idsIn(row, entry).some((id) => wasRefused(job, target, idOf(target), id));
}

/** Puts ids in a row's input, or reports why not. */
function settle(
  job: Job,
  source: Source,
  row: Row,
  wanted: Wanted,
  ids: readonly (string | undefined)[],
): void {
  const { entry, key, values } = wanted;
  const reference = referenceOf(source.model, entry);
  const target = targetOf(source.model, reference);
  const path = key.path === "_id" ? entry.path : `${entry.path}.${key.path}`;
  const refuse = (message: string) => job.report.add(source.name, row.row, path, message);
  const given = idsIn(row, entry);
  if (ids.includes(undefined)) {
    const value = values.find((one, i) => ids[i] === undefined && !wasRefused(job, target, key, one));
    const shown = typeof value === "string" ? value : JSON.stringify(value);
    if (value !== undefined) refuse(`refers to no item of ${target.name}: ${quote(shown)}`);
    excuse(row, entry.path);
  } else if (given.length === 0) putAt(row.input, entry.keys, reference.many ? ids : (ids[0] ?? null));
  else if (ids.length > 0 && JSON.stringify(ids) !== JSON.stringify(given))
    refuse(`means another item than the row's other column for ${entry.path}; change both, or remove one`);
}

/** Looks up the items that rows name by a key. What is not there yet, and can wait, stays wanted. */
export async function resolveWanted(job: Job, source: Source, rows: readonly Row[]): Promise<void> {
  const groups = new Map<string, { row: Row; wanted: Wanted }[]>();
  for (const row of rows) {
    for (const wanted of row.wanted ?? []) {
      const name = `${wanted.entry.path} ${wanted.key.path}`;
      if (!wanted.isEcho) (groups.get(name) ?? groups.set(name, []).get(name))?.push({ row, wanted });
    }
    row.wanted &&= row.wanted.filter(({ isEcho, values }) => isEcho && values.length > 0);
  }
  for (const group of groups.values()) {
    const { entry, key } = (group[0] as { wanted: Wanted }).wanted;
    const reference = referenceOf(source.model, entry);
    const values = group.flatMap(({ wanted }) => wanted.values);
    const find = await findNamed(job.scope, targetOf(source.model, reference), key, values);
    for (const { row, wanted } of group) {
      const ids = wanted.values.map(find);
      if (ids.includes(undefined) && canWait(job, source.model, reference)) row.wanted?.push(wanted);
      else settle(job, source, row, wanted, ids);
    }
  }
}

/** Takes out of rows that are about to be written together each link to an item that is yet to come. */
export async function holdBack(job: Job, { model, given }: Source, rows: readonly Row[]): Promise<void> {
  for (const [entry, reference] of model.references) {
    if (!entry.lineage.some((level) => given.has(level)) || !canWait(job, model, reference)) continue;
    const target = targetOf(model, reference);
    const key = idOf(target);
    const arriving = new Set(target === model ? rows.map(({ input }) => input._id) : []);
    const outside = (row: Row) => idsIn(row, entry).filter((id) => isId(id) && !arriving.has(id));
    const find = await findIds(job.scope, target, key, rows.flatMap(outside));
    for (const row of rows) {
      if (outside(row).every(find)) continue;
      // The ids come first, so that a key beside them is checked against them.
      row.wanted = [{ row: row.row, entry, key, values: idsIn(row, entry) }, ...(row.wanted ?? [])];
      removeAt(row.input, entry.keys);
    }
  }
}

/** Keeps the links that a row still wants, now that its item is stored. They replace any of an earlier row. */
export function keepWaiting({ waiting }: Source, row: Row, id: string): void {
  if (row.match) {
    for (const [entry, byId] of waiting) if (valueAt(row.input, entry.keys) !== undefined) byId.delete(id);
  }
  for (const { entry } of row.wanted ?? []) {
    const all = row.wanted?.filter((wanted) => wanted.entry === entry) ?? [];
    waiting.set(entry, (waiting.get(entry) ?? new Map()).set(id, all));
  }
}

/** Links the members that an echo names and that nothing else has a say in: those that belong to no item. */
async function adopt(job: Job, { model }: Source, entry: Entry, rows: readonly Row[]): Promise<void> {
  const reference = referenceOf(model, entry);
  const target = targetOf(model, reference);
  const other = target.shape.byPath.get(reference.reverse.path);
  if (reference.storage !== "derived" || (other && job.sources.get(target)?.given.has(other))) return;
  const echoes = rows.flatMap(
    (row) => row.wanted?.filter(({ isEcho }) => isEcho).map((wanted) => ({ row, wanted })) ?? [],
  );
  const isFree = not(compare(reference.reverse.column as Column, { op: "set" }));
  for (const key of new Set(echoes.map(({ wanted }) => wanted.key))) {
    const some = echoes.filter(({ wanted }) => wanted.key === key);
    const find = await findIds(
      job.scope,
      target,
      key,
      some.flatMap(({ wanted }) => wanted.values),
      isFree,
    );
    for (const { row, wanted } of some) {
      const add = wanted.values.flatMap((value) => find(value) ?? []);
      if (add.length > 0) putAt(row.input, entry.keys, reference.many ? { add } : add[0]);
    }
  }
}

/** The changes that make a file's waiting links, in batches. Every file must have been written. */
export async function* waitingLinks(job: Job, source: Source): AsyncGenerator<Row[]> {
  for (const [entry, byId] of source.waiting) {
    const all = [...byId];
    for (let start = 0; start < all.length; start += 1000) {
      const rows = all
        .slice(start, start + 1000)
        .map(([match, wanted]): Row => ({ row: wanted[0]?.row ?? 0, input: {}, match, wanted }));
      await adopt(job, source, entry, rows);
      await resolveWanted(job, source, rows);
      yield rows.flatMap(({ row, input, match }) =>
        Object.keys(input).length > 0 ? { row, input, match } : [],
      );
    }
  }
}
