/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | JsonObject;

/** A JSON object. */
export interface JsonObject {
  [key: string]: Json;
}

/** Whether a value is an object literal, as opposed to an array, a date or another class's instance. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** Reads an own property, so that a key such as `constructor` finds nothing inherited. */
export function own<T>(record: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Deep equality that ignores the order of keys. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((member, i) => sameJson(member, b[i]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameJson(a[key], own(b, key)));
}

/** Text that is the same for two values exactly when `sameJson` holds. */
export function jsonKey(value: Json): string {
  return JSON.stringify(value, (_key, member: unknown) =>
    isPlainObject(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );
}

/** The value under a path of keys, or `undefined` where the path leads nowhere. */
export function valueAt(root: unknown, keys: readonly string[]): Json | undefined {
  let value = root;
  for (const key of keys) {
    if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as JsonObject)[key];
  }
  return value as Json;
}

/** Sets a value in place, making the dicts on the way. The keys must be a model's, never a user's. */
export function putAt(root: object, keys: readonly string[], value: unknown): void {
  let parent = root as Record<string, unknown>;
  const last = keys.length - 1;
  for (let i = 0; i < last; i++) {
    const key = keys[i] as string;
    if (!isPlainObject(own(parent, key))) parent[key] = {};
    parent = parent[key] as Record<string, unknown>;
  }
  parent[keys[last] as string] = value;
}

/** Removes the value under a path, in place. */
export function removeAt(root: object, keys: readonly string[]): void {
  const parent = valueAt(root, keys.slice(0, -1));
  if (isPlainObject(parent)) delete parent[keys.at(-1) as string];
}

/** Copies arrays and plain objects deeply; anything else is shared. */
export function copy<T>(value: T): T {
  if (Array.isArray(value)) return value.map(copy) as T;
  if (!isPlainObject(value)) return value;
  // Spreading defines a `__proto__` key as data, so the assignments below cannot reach the prototype.
  const result = { ...value } as Record<string, unknown>;
  for (const key of Object.keys(result)) {
    if (typeof result[key] === "object") result[key] = copy(result[key]);
  }
  return result as T;
}

/** Whether lists and objects nest more than `depth` levels in a value. */
export function nestsDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsDeeper(inner, depth - 1));
}

/** Appends a key to a dotted path. */
export function joinPath(path: string, key: string | number): string {
  return path === "" ? String(key) : `${path}.${key}`;
}
