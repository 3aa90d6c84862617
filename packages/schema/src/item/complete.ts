import { type Issue, settled } from "../errors.js";
import { decodeValue, type Field, parseValue } from "../field.js";
import { type Json, type JsonObject, joinPath, jsonKey, own } from "../json.js";
import type { AnyItem } from "../rights.js";

/** What completing a value needs. */
export interface Completion {
  readonly issues: Issue[];
  /** Handed to each field's `decode`. */
  readonly context: unknown;
  /** The whole item, for defaults and transforms. Called only when one needs it. */
  item(): AnyItem;
  /** Whether a value has been through its field's transform already, and so is to be left as it is. */
  readonly isTransformed?: ((field: Field, value: Json) => boolean) | undefined;
}

/** Knows the values inside a stored list or tuple, since a write that changes one member sends back the others. */
export function heldWithin(outer: Field, stored: Json | undefined): Completion["isTransformed"] {
  if (!Array.isArray(stored)) return undefined;
  let held: Map<Field, Set<string>> | undefined;
  const gather = (into: Map<Field, Set<string>>, field: Field, value: Json): Json => {
    if (value === null) return value;
    if (field.options.transform) into.set(field, (into.get(field) ?? new Set<string>()).add(jsonKey(value)));
    for (const [key, part] of Object.entries(field.fields ?? {}))
      gather(into, part, own(value as JsonObject, key) ?? null);
    return mapMembers(field, value, "", (part, member) => gather(into, part, member));
  };
  return (field, value) => {
    if (!held) {
      held = new Map();
      gather(held, outer, stored);
    }
    return held.get(field)?.has(jsonKey(value)) === true;
  };
}

/** Gives a value that was left out its default, and a given one its transform, at every depth. */
export function completeValue(
  field: Field,
  given: Json | undefined,
  path: string,
  completion: Completion,
): Json {
  const { issues } = completion;
  const { default: fallback, transform } = field.options;
  let value = given;
  if (value === undefined) {
    value = parseValue(
      field,
      typeof fallback === "function" ? settled(fallback(completion.item()), path, "default") : fallback,
      path,
      issues,
    );
  }
  if (transform && value !== null && !completion.isTransformed?.(field, value)) {
    const transformed = transform(decodeValue(field, value, completion.context), completion.item());
    value = parseValue(field, settled(transformed, path, "transform"), path, issues);
  }
  if (field.fields) {
    const result: JsonObject = {};
    for (const [key, part] of Object.entries(field.fields)) {
      result[key] = completeValue(
        part,
        own((value ?? {}) as JsonObject, key),
        joinPath(path, key),
        completion,
      );
    }
    return result;
  }
  return mapMembers(field, value, path, (part, member, at) => completeValue(part, member, at, completion));
}

/** Maps the members of a list or the places of a tuple; any other value comes back as it is. */
export function mapMembers(
  field: Field,
  value: Json,
  path: string,
  visit: (part: Field, member: Json, path: string) => Json,
): Json {
  if (!Array.isArray(value) || !(field.member || field.type === "tuple")) return value;
  return value.map((member, i) => {
    const part = field.member ?? field.members?.[i];
    return part ? visit(part, member, joinPath(path, i)) : member;
  });
}

/** Maps each set value that has no parts, through dicts, lists and tuples. */
export function mapScalars(
  field: Field,
  value: Json,
  path: string,
  visit: (field: Field, value: Json, path: string) => Json,
): Json {
  if (value === null) return null;
  const { fields } = field;
  if (fields) {
    const entries = Object.entries(value as JsonObject).map(([key, inner]) => {
      const part = own(fields, key);
      return [key, part ? mapScalars(part, inner, joinPath(path, key), visit) : inner];
    });
    return Object.fromEntries(entries);
  }
  if (!field.member && field.type !== "tuple") return visit(field, value, path);
  return mapMembers(field, value, path, (part, member, at) => mapScalars(part, member, at, visit));
}
