import { type Field, field as fields } from "@backlot/core";
import { type Model, targetOf } from "@backlot/core/internal";
import { type Entry, isStorableText, quote } from "@backlot/schema/internal";
import { looseName } from "../loose-name.js";
import { idOf, keysOf } from "./keys.js";

/** What a header means. */
export interface Column {
  readonly entry: Entry;
  /** For a path through a reference, the rest of it: `name` in `genre.name`. */
  readonly beyond?: string;
  /** The target's unique field that `beyond` is, if it is one. */
  readonly key?: Entry;
  /** The type of its cells. */
  readonly field: Field;
  readonly path: string;
}

/** A header that cannot be used. */
export interface ColumnIssue {
  readonly path: string;
  readonly message: string;
}

function columnOf(model: Model, entry: Entry, rest?: string): Column {
  const reference = model.references.get(entry);
  if (!reference) return { entry, field: entry.field, path: entry.path };
  const target = targetOf(model, reference);
  const beyond = rest === "_id" ? undefined : rest;
  const key = beyond === undefined ? undefined : keysOf(target).find(({ path }) => path === beyond);
  const { field } = key ?? idOf(target);
  const path = beyond === undefined ? entry.path : `${entry.path}.${beyond}`;
  return { entry, beyond, key, path, field: reference.many ? fields.list(field) : field };
}

/** An entry's path, and then its labels. */
function namesOf({ path, field, lineage }: Entry): string[] {
  const labels = lineage.map((level) => level.field.options.label ?? level.keys.at(-1));
  return [path, labels.join(" "), field.options.label ?? ""];
}

/** The columns that each loose name could mean. The model's own names come before any that is made up. */
function looseColumns(model: Model): Map<string, Column[]> {
  const found = new Map<string, { rank: number; columns: Column[] }>();
  const offer = (name: string, rank: number, column: Column) => {
    const known = found.get(looseName(name));
    if (!known || rank < known.rank) found.set(looseName(name), { rank, columns: [column] });
    else if (rank === known.rank && known.columns.every(({ path }) => path !== column.path))
      known.columns.push(column);
  };
  offer("id", 2, columnOf(model, idOf(model)));
  for (const entry of model.shape.leaves) {
    const reference = model.references.get(entry);
    const target = reference && targetOf(model, reference);
    for (const [place, name] of namesOf(entry).entries()) {
      if (name === "") continue;
      offer(name, Math.min(place, 1), columnOf(model, entry));
      for (const inner of target ? [idOf(target), ...target.shape.leaves] : []) {
        for (const end of namesOf(inner).filter(Boolean))
          offer(name + end, 3, columnOf(model, entry, inner.path));
      }
    }
  }
  found.delete("");
  return new Map([...found].map(([name, { columns }]) => [name, columns]));
}

const looseByModel = new WeakMap<Model, Map<string, Column[]>>();

/** The columns that a header could mean: one, unless it is unknown or ambiguous. */
export function meaningsOf(model: Model, name: string): readonly Column[] {
  const entry = model.readable.get(name);
  if (entry) return [columnOf(model, entry)];
  for (const [from, reference] of model.references) {
    if (!name.startsWith(`${from.path}.`)) continue;
    const rest = name.slice(from.path.length + 1);
    const { readable, references } = targetOf(model, reference);
    if (readable.has(rest) || [...references.keys()].some(({ path }) => rest.startsWith(`${path}.`)))
      return [columnOf(model, from, rest)];
  }
  if (!looseByModel.has(model)) looseByModel.set(model, looseColumns(model));
  return (name.length < 500 && looseByModel.get(model)?.get(looseName(name))) || [];
}

function isIgnored({ entry }: Column): boolean {
  return entry.keys[0] === "_meta" || (entry.path !== "_id" && entry.field.computed !== undefined);
}

/** The column for each name; none where it is empty, is ignored, or has an issue. */
export function bindColumns(
  model: Model,
  names: readonly string[],
  issues: ColumnIssue[],
): (Column | undefined)[] {
  const meanings = names.map((name) => meaningsOf(model, name));
  const columns = meanings.map((some) => (some.length === 1 ? some[0] : undefined));
  const named = new Set(
    columns.map((column) => (column?.beyond === undefined || column.key) && column?.entry),
  );
  const taken = new Map<string, string>();
  return columns.map((column, place) => {
    const name = names[place] as string;
    const refuse = (message: string) =>
      void issues.push({ path: name.length > 200 || !isStorableText(name) ? quote(name) : name, message });
    if (name === "" || (column && isIgnored(column))) return undefined;
    if (!column) {
      const paths = meanings[place]?.map(({ path }) => path) ?? [];
      return refuse(
        paths.length > 0
          ? `could be ${paths.join(" or ")}; use one of those names`
          : `is not a field of ${model.name}`,
      );
    }
    // Beside a column that says which item is meant, such a one only describes it, as in an export with `_expand`.
    if (column.beyond !== undefined && !column.key) {
      const advice = `name the item by its id, in a column ${column.entry.path}, or by a unique field`;
      return named.has(column.entry)
        ? undefined
        : refuse(`is not unique, so it cannot stand for a reference; ${advice}`);
    }
    const dict = column.entry.lineage.slice(0, -1).find((level) => named.has(level));
    const twin = taken.get(column.path) ?? dict?.path;
    if (twin !== undefined)
      return refuse(`gives ${column.path} a second time, after the column ${quote(twin)}`);
    taken.set(column.path, name);
    return column;
  });
}
