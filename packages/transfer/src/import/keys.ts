import type { Column, Condition } from "@backlot/connector";
import { and, compare, idColumn } from "@backlot/connector/internal";
import type { Issue, Json } from "@backlot/core";
import { type Model, reading, type Scope } from "@backlot/core/internal";
import { completeValue, type Entry, isId, jsonKey, parseValue, valueAt } from "@backlot/schema/internal";

/** The field `_id`. */
export function idOf(model: Model): Entry {
  return model.readable.get("_id") as Entry;
}

/** The fields that each tell one item from all others: `_id`, then the unique ones. */
export function keysOf(model: Model): Entry[] {
  const isKey = (entry: Entry) =>
    (entry.field.options.unique || !model.references.has(entry)) &&
    !model.managed.includes(entry) &&
    model.table.indexes.some(
      ({ unique, columns }) => unique && columns.length === 1 && columns[0]?.path === entry.path,
    );
  return [idOf(model), ...model.shape.leaves.filter(isKey)];
}

/** An input as the key would store it; none if it could not. */
function storedForm({ field, path }: Entry, input: unknown): Json | undefined {
  if (input === null || input === undefined) return undefined;
  if (field.kind === "id") return isId(input) ? input : undefined;
  const issues: Issue[] = [];
  const parsed = parseValue(field, input, path, issues);
  if (issues.length > 0) return undefined;
  try {
    return completeValue(field, parsed, path, { issues, context: undefined, item: () => ({}) }) ?? undefined;
  } catch {
    // A transform that needs the rest of the item.
    return parsed;
  }
}

function textOf({ field }: Entry, stored: Json): string {
  if (typeof stored !== "string" || field.kind === "json") return jsonKey(stored);
  return field.kind === "decimal" && stored.includes(".") ? stored.replace(/\.?0*$/, "") : stored;
}

/** Text that two inputs share exactly when they are the same key; none for one that is unset or invalid. */
export function keyText(key: Entry, input: unknown): string | undefined {
  const stored = storedForm(key, input);
  return stored === undefined ? undefined : textOf(key, stored);
}

/** Finds the items that have these keys, among those that the user may read, and gives a way to get each one's id. */
export async function findIds(
  scope: Scope,
  model: Model,
  key: Entry,
  inputs: readonly unknown[],
  also: Condition = true,
): Promise<(input: unknown) => string | undefined> {
  const column = model.table.columns.get(key.path) as Column;
  const values = [...new Set(inputs)]
    .map((input) => storedForm(key, input))
    .filter((value) => value !== undefined);
  const ids = new Map<string | undefined, string>();
  await reading(scope, async ({ access, storage }) => {
    const where = and([
      values.length > 0 && compare(column, { op: "in", values }),
      access.items(model, "read"),
      access.visible(model, key),
      also,
    ]);
    if (where === false) return;
    const { rows } = await storage.find(model.table, {
      where,
      select: { columns: [...new Set([idColumn, column])], extras: [] },
    });
    for (const { item } of rows) ids.set(textOf(key, valueAt(item, key.keys) ?? null), item._id);
  });
  return (input) => ids.get(keyText(key, input));
}

/** Like `findIds`. Text that finds nothing is tried with its accents composed the other way, as macOS may write them. */
export async function findNamed(
  scope: Scope,
  model: Model,
  key: Entry,
  inputs: readonly unknown[],
): Promise<(input: unknown) => string | undefined> {
  const formsOf = (input: unknown): unknown[] =>
    typeof input === "string" && key.field.kind === "text"
      ? [...new Set([input, input.normalize("NFC"), input.normalize("NFD")])]
      : [input];
  const find = await findIds(scope, model, key, inputs.flatMap(formsOf));
  return (input) => formsOf(input).map(find).find(Boolean);
}
