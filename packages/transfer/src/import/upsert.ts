import { type Model, reading } from "@backlot/core/internal";
import { type Entry, invalidAt, isUnset, quote, removeAt, valueAt } from "@backlot/schema/internal";
import { meaningsOf } from "./columns.js";
import type { Job, Row, Source } from "./job.js";
import { findIds, findNamed, idOf, keysOf, keyText } from "./keys.js";

/** The keys that rows may match an item by. */
export function upsertKeys(model: Model, upsert: boolean | string | undefined): Entry[] {
  if (typeof upsert !== "string") return upsert ? keysOf(model) : [];
  const keys = keysOf(model);
  const named = keys.filter(({ path }) => meaningsOf(model, upsert).some((column) => column.path === path));
  if (named.length === 1) return named;
  const choices = keys.map(({ path }) => path).join(", ");
  throw invalidAt(
    "_upsert",
    `names ${quote(upsert)}, which is no unique field of ${model.name}; use one of ${choices}`,
  );
}

/** An export has an empty cell where a field is hidden from the user or does not exist, and importing it must not clear that. */
async function spareHidden({ scope }: Job, { model, given }: Source, rows: readonly Row[]): Promise<void> {
  for (const entry of given) {
    const visible = await reading(scope, async ({ access }) => access.visible(model, entry));
    if (visible === true) continue;
    const clearing = rows.filter(({ match, input }) => {
      const value = valueAt(input, entry.keys);
      return match && value !== undefined && isUnset(entry.field, value);
    });
    const find = await findIds(
      scope,
      model,
      idOf(model),
      clearing.map(({ match }) => match),
      visible,
    );
    for (const { match, input } of clearing) if (!find(match)) removeAt(input, entry.keys);
  }
}

/**
 * Finds the item that each row means. A row that means the same item as one before it must see that one's
 * outcome, so it is given back, to be matched once the others are written.
 */
export async function matchRows(
  job: Job,
  source: Source,
  rows: readonly Row[],
): Promise<{ now: Row[]; next: Row[] }> {
  const { model } = source;
  const keys = upsertKeys(model, job.options.upsert);
  const names = new Map(rows.map((row) => [row, [] as string[]]));
  for (const row of rows) row.match = undefined;
  for (const key of keys) {
    // A row that has an id means that item and no other.
    const some = rows.filter(({ input }) => key === keys[0] || (input._id ?? null) === null);
    const find = await findNamed(
      job.scope,
      model,
      key,
      some.map(({ input }) => valueAt(input, key.keys)),
    );
    for (const row of some) {
      const value = valueAt(row.input, key.keys);
      const text = keyText(key, value);
      row.match ??= find(value);
      if (text !== undefined) names.get(row)?.push(`${key.path} ${text}`);
    }
  }
  const seen = new Set<string>();
  const [now, next]: [Row[], Row[]] = [[], []];
  for (const [row, own] of names) {
    if (row.match) own.push(`_id ${row.match}`);
    (own.some((name) => seen.has(name)) ? next : now).push(row);
    for (const name of own) seen.add(name);
  }
  await spareHidden(job, source, now);
  return { now, next };
}
