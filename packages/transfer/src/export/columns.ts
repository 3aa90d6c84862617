import type { Field, Json } from "@backlot/core";
import { isSecret, type Model, type Output, type Plan } from "@backlot/core/internal";
import { type Entry, isPlainObject, joinPath, own } from "@backlot/schema/internal";

/** One column of an exported table. */
export interface ExportColumn {
  readonly path: string;
  readonly keys: readonly string[];
  readonly field: Field;
  /** A reference, whose cell is an id even where the item has been expanded. */
  readonly isLink: boolean;
}

function columnsIn(
  model: Model,
  outputs: readonly Output[],
  above: readonly string[],
  withMeta: boolean,
): ExportColumn[] {
  return outputs.flatMap(({ key, entry, inner, expand }): ExportColumn[] => {
    const keys = [...above, key];
    if (inner) return columnsIn(model, inner, keys, withMeta);
    if (entry.path === "_meta") {
      const parts = [...model.readable.values()].filter(
        (part) => withMeta && part.keys[0] === key && !part.field.fields,
      );
      return parts.map((part) => columnOf([...above, ...part.keys], part, false));
    }
    const beyond = expand ? columnsIn(expand.model, expand.outputs, keys, withMeta) : [];
    return isSecret(entry.field) ? [] : [columnOf(keys, entry, model.references.has(entry)), ...beyond];
  });
}

function columnOf(keys: readonly string[], { field }: Entry, isLink: boolean): ExportColumn {
  return { keys, field, isLink, path: keys.reduce(joinPath, "") };
}

/** The columns of a list's items: dicts and expanded items are spread out. `_meta` is there only if asked for. */
export function columnsOf({ model, outputs }: Plan, fields: readonly string[] = []): ExportColumn[] {
  const withMeta = fields.some((path) => path.split(".").at(-1) === "_meta");
  return [
    columnOf(["_id"], model.readable.get("_id") as Entry, false),
    ...columnsIn(model, outputs, [], withMeta),
  ];
}

function pick(value: Json | undefined, column: ExportColumn, depth: number): Json {
  const key = column.keys[depth];
  if (key === undefined && !column.isLink) return value ?? null;
  if (Array.isArray(value)) return value.map((member) => pick(member, column, depth));
  if (!isPlainObject(value)) return key === undefined ? (value ?? null) : null;
  return key === undefined ? (value._id as Json) : pick(own(value, key), column, depth + 1);
}

/** A column's value in an item. Through an expanded list, it is the list of each member's. */
export function valueIn(item: Json, column: ExportColumn): Json {
  return pick(item, column, 0);
}

/** A value that is no plain scalar, as JSON text; none for a scalar. An empty list is an empty cell. */
export function asJsonText(value: Json, { field }: ExportColumn): string | undefined {
  if (field.isList && Array.isArray(value) && value.length === 0) return "";
  return typeof value === "object" || field.kind === "json" ? JSON.stringify(value) : undefined;
}
