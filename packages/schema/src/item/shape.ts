import type { Issue } from "../errors.js";
import { brokenModel } from "../errors.js";
import {
  type Field,
  type FieldRules,
  type Fields,
  parseValue,
  partsOf,
  refuseUnknownKeys,
} from "../field.js";
import { joinPath, own } from "../json.js";
import { dict } from "../types/dict.js";

/** A field at its place in an item. */
export interface Entry {
  /** Dotted: `address.city`. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly field: Field;
  /** The dicts around it, outermost first, and then the entry itself. */
  readonly lineage: readonly Entry[];
}

/** An item's fields, listed once so that nothing has to walk the tree again. */
export interface Shape {
  readonly root: Field;
  /** Every field reached through dicts, the dicts included, in declared order. */
  readonly entries: readonly Entry[];
  /** The entries that hold a value, so not the dicts. */
  readonly leaves: readonly Entry[];
  readonly computed: readonly Entry[];
  /** The entries that have an `exists` option. */
  readonly conditional: readonly Entry[];
  readonly byPath: ReadonlyMap<string, Entry>;
}

/** Lists an item's fields. */
export function shapeOf(fields: Fields): Shape {
  const entries: Entry[] = [];
  const visit = (children: Fields, parent?: Entry): void => {
    for (const [key, field] of Object.entries(children)) {
      const lineage = [...(parent?.lineage ?? [])];
      const entry = {
        path: joinPath(parent?.path ?? "", key),
        keys: [...(parent?.keys ?? []), key],
        field,
        lineage,
      };
      lineage.push(entry);
      entries.push(entry);
      if (field.fields) visit(field.fields, entry);
    }
  };
  visit(fields);
  return {
    root: dict(fields),
    entries,
    leaves: entries.filter(({ field }) => !field.fields),
    computed: entries.filter(({ field }) => field.computed),
    conditional: entries.filter(({ field }) => field.options.exists),
    byPath: new Map(entries.map((entry) => [entry.path, entry])),
  };
}

const NAME = /^\p{L}[\p{L}\p{N}_]*$/u;
const RULES = ["default", "transform", "constraints", "onchange", "exists", "on", "rights"];
/** A list, tuple or union is stored, shown and guarded whole. */
const WHOLE_VALUE_OPTIONS = ["rights", "exists", "views", "onchange", "on", "renamedFrom"];

/** Lists what is wrong with a set of fields. */
export function fieldFaults(fields: Fields, path = "", inside = false): Issue[] {
  return Object.entries(fields).flatMap(([key, field]) => {
    const at = joinPath(path, key);
    const message =
      "a field's name is letters, digits and _, and starts with a letter: a leading _ is reserved";
    return [...(NAME.test(key) ? [] : [{ path: at, message }]), ...faultsOf(field, at, inside)];
  });
}

function faultsOf(field: Field, path: string, inside: boolean): Issue[] {
  if (typeof field?.parse !== "function")
    return [{ path, message: "is not a field; call its type, as field.string()" }];
  const { options } = field;
  const faults: Issue[] = [];
  const misplaced = (option: string, where: string) =>
    faults.push({ path, message: `${option} belongs on ${where}` });
  for (const option of inside ? WHOLE_VALUE_OPTIONS : []) {
    if (options[option] !== undefined) misplaced(option, "the list, tuple or union around this field");
  }
  if (inside && options.unique && !field.isList) misplaced("unique", "the list around this field");
  if (field.fields) {
    for (const option of ["required", "default", "transform"]) {
      if (options[option] !== undefined) misplaced(option, "the fields inside a dict");
    }
    if (field.computed)
      faults.push({ path, message: "a dict cannot be computed; compute the fields inside it" });
    return [...faults, ...fieldFaults(field.fields, path, inside)];
  }
  if (options.default !== undefined && typeof options.default !== "function") {
    const issues: Issue[] = [];
    const value = parseValue(field, options.default, path, issues);
    const fault = issues[0]?.message ?? (value === null ? undefined : field.check?.(value));
    if (fault) faults.push({ path, message: `its default ${fault}` });
  }
  return [...faults, ...partsOf(field).flatMap((part) => faultsOf(part, path, true))];
}

/** The fields, with more rules on the one at `path`. */
export function withRules(fields: Fields, path: string, rules: FieldRules<never, never, never>): Fields {
  refuseUnknownKeys(`The rules of ${path}`, rules, RULES);
  refuseUnknownKeys(`The rights of ${path}`, rules.rights ?? {}, ["read", "modify"]);
  const replace = (children: Fields, [key = "", ...rest]: string[]): Fields => {
    const field = own(children, key);
    if (!field || (rest.length > 0 && !field.fields))
      throw brokenModel("A rule", [{ path, message: "is not a field" }]);
    if (field.fields && rest.length > 0)
      return { ...children, [key]: dict(replace(field.fields, rest), field.options as object) };
    const { options } = field;
    const merged = {
      ...options,
      ...rules,
      ...(rules.rights && { rights: { ...options.rights, ...rules.rights } }),
      ...(rules.on && { on: { ...options.on, ...rules.on } }),
      ...(rules.constraints && { constraints: [...(options.constraints ?? []), ...rules.constraints] }),
    };
    return { ...children, [key]: Object.freeze({ ...field, options: merged }) as Field };
  };
  return replace(fields, path.split("."));
}

/** The field, made computed. */
export function asComputed(field: Field, compute: (item: never) => unknown, stored: boolean): Field {
  return Object.freeze({ ...field, computed: { stored, compute } }) as Field;
}
