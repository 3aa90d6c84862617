import type { Field } from "@backlot/core";
import { invalidAt, isPlainObject, own } from "@backlot/schema/internal";
import { fieldAt } from "./path.js";

/** A file from a part, and where it goes. */
export interface Placed {
  readonly keys: readonly string[];
  /** The keys lead to a list, which gets it as its last member. */
  readonly appended: boolean;
  readonly value: unknown;
}

type Container = Record<string, unknown>;

/** A write's fields, with each file at its place. */
export function withFiles(root: Field, json: unknown, files: readonly Placed[]): unknown {
  const result = json ?? {};
  if (!isPlainObject(result)) throw invalidAt("_json", "must be an object");
  for (const { keys, appended, value } of files.toSorted((a, b) => Number(a.appended) - Number(b.appended))) {
    let parent: Container = result;
    for (const [depth, key] of keys.entries()) {
      const reached = keys.slice(0, depth + 1);
      // The gap would be refused anyway, but only after a list of that length was made.
      if (Array.isArray(parent) && Number(key) >= parent.length + files.length)
        throw invalidAt(reached.join("."), "lies past the end of its list");
      if (depth === keys.length - 1 && !appended) {
        parent[key] = value;
        break;
      }
      const isDict = fieldAt(root, reached)?.fields !== undefined;
      const inner = own(parent, key) ?? (isDict ? {} : []);
      if (isDict ? !isPlainObject(inner) : !Array.isArray(inner))
        throw invalidAt(reached.join("."), isDict ? "must be an object" : "must be a list");
      parent[key] = inner;
      parent = inner as Container;
    }
    if (appended) (parent as unknown as unknown[]).push(value);
  }
  return result;
}

/** A patch's operations, and after them one for each file. */
export function withFileOperations(json: unknown, files: readonly Placed[]): unknown {
  const operations = files.map(({ keys, appended, value }) => ({
    op: /^\d/.test(keys.at(-1) as string) && !appended ? "replace" : "add",
    path: `/${keys.join("/")}${appended ? "/-" : ""}`,
    value,
  }));
  return [...[json ?? []].flat(), ...operations];
}
