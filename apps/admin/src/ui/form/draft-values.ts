import { leavesOf } from "../model/fields.js";
import { isValues, join, same, valueAt, withValue } from "../model/paths.js";
import type { Field, Values } from "../model/types.js";

/** What was typed, while it is not yet a value of the field's type. */
export class Unreadable {
  constructor(
    readonly text: string,
    readonly message: string,
  ) {}
}

/** The unsaved changes to a reference list. */
export class LinkEdits {
  constructor(
    readonly add: string[],
    readonly remove: string[],
  ) {}
}

/** What a field holds before anything is typed. */
export function blankOf(field: Field): unknown {
  if (field.default !== null) return field.default;
  if (field.type === "tuple") return field.required ? field.sub_types?.map(blankOf) : null;
  if (field.type !== "dict") return null;
  const given = leavesOf(field).filter((leaf) => leaf.field.default !== null);
  return given.reduce((values, { path, field }) => withValue(values, path, field.default), {});
}

/** The paths of the fields that differ. */
export function changedPaths(dict: Field, before: Values, after: Values): string[] {
  return leavesOf(dict, (field) => !field.computed)
    .map(({ path }) => path)
    .filter((path) => !same(valueAt(before, path), valueAt(after, path)));
}

/** A copy of `onto` that has the values of `from` at these paths. */
export function overlay<Root extends Values>(onto: Root, from: Values, paths: string[]): Root {
  return paths.reduce((values, path) => withValue(values, path, valueAt(from, path) ?? null), onto);
}

/** A write, split into what JSON can carry and what it cannot. */
export interface Encoded {
  json: Values;
  files: Map<string, File>;
  unreadable: Map<string, string>;
}

/** Encodes a draft's values. Something new has no links to remove, so its reference lists are plain lists. */
export function encode(values: Values, isNew: boolean): Encoded {
  const files = new Map<string, File>();
  const unreadable = new Map<string, string>();
  const visit = (value: unknown, path: string): unknown => {
    if (value instanceof File) files.set(path, value);
    else if (value instanceof Unreadable) unreadable.set(path, value.message);
    else if (value instanceof LinkEdits) return isNew ? value.add : { add: value.add, remove: value.remove };
    else if (Array.isArray(value)) return value.map((member, i) => visit(member, join(path, i)) ?? null);
    else if (!isValues(value)) return value;
    else {
      const parts = Object.entries(value).map(([key, part]) => [key, visit(part, join(path, key))]);
      return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
    }
    return undefined;
  };
  return { json: visit(values, "") as Values, files, unreadable };
}

/** The body of a write: JSON, or multipart when it has files. */
export function bodyOf({ json, files }: Encoded): Values | FormData {
  if (files.size === 0) return json;
  const form = new FormData();
  form.set("_json", JSON.stringify(json));
  for (const [path, file] of files) form.set(path, file);
  return form;
}
