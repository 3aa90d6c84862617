import type { Issue } from "../errors.js";
import { decodeValue, type Field } from "../field.js";
import { copy, type Json, type JsonObject, joinPath, putAt, valueAt } from "../json.js";
import { sameValue } from "../order.js";
import type { AnyItem } from "../rights.js";
import { type Completion, completeValue, heldWithin } from "./complete.js";
import type { Entry, Shape } from "./shape.js";

/** The value that a write gives one field. */
export interface Assignment {
  readonly entry: Entry;
  readonly value: Json;
  /** The write did not name this field: it cleared a dict around it. */
  readonly implied: boolean;
  /** For a list of references: the members that `value` was worked out from. */
  readonly basis?: readonly string[];
}

/** What an unset field holds. */
export function unsetValue(field: Field): Json {
  return field.isList ? [] : null;
}

/** Parses a write, and lists the fields that it gives. A field of the wrong type is in `issues` instead. */
export function readAssignments(shape: Shape, input: unknown, issues: Issue[]): Assignment[] {
  const assignments: Assignment[] = [];
  const visit = (values: JsonObject, path: string): void => {
    for (const [key, value] of Object.entries(values)) {
      const entry = shape.byPath.get(joinPath(path, key)) as Entry;
      if (!entry.field.fields) {
        if (!hasIssue(issues, entry.path)) assignments.push({ entry, value, implied: false });
      } else if (value !== null) visit(value as JsonObject, entry.path);
      else {
        for (const leaf of shape.leaves) {
          if (!leaf.lineage.includes(entry) || leaf.field.computed) continue;
          assignments.push({ entry: leaf, value: unsetValue(leaf.field), implied: true });
        }
      }
    }
  };
  visit(shape.root.parse(input, "", issues) as JsonObject, "");
  return assignments;
}

/** Whether an issue is about this field or something inside it. */
export function hasIssue(issues: readonly Issue[], path: string): boolean {
  return issues.some((issue) => issue.path === path || issue.path.startsWith(`${path}.`));
}

/** An item with every field unset. */
export function blankItem(shape: Shape): JsonObject {
  const item: JsonObject = {};
  for (const { keys, field } of shape.entries) putAt(item, keys, field.fields ? {} : unsetValue(field));
  return item;
}

/**
 * The item after a write, with transforms applied. Without `current` it is a new item, which also gets
 * its defaults. A value that the write leaves as it was is not transformed again, nor is any that `wereStored`.
 */
export function assign(
  shape: Shape,
  current: JsonObject | undefined,
  assignments: readonly Assignment[],
  issues: Issue[],
  context: unknown,
  wereStored = false,
): JsonObject {
  const next = current ? copy(current) : blankItem(shape);
  const completion: Completion = {
    issues,
    context,
    item: () => decodeValue(shape.root, next, context) as AnyItem,
  };
  for (const { entry, value } of assignments) putAt(next, entry.keys, value);
  if (!current) {
    for (const entry of shape.leaves) {
      if (entry.field.options.default === undefined || assignments.some((given) => given.entry === entry))
        continue;
      putAt(next, entry.keys, completeValue(entry.field, undefined, entry.path, completion));
    }
  }
  for (const { entry, value } of assignments) {
    const old = valueAt(current, entry.keys) ?? null;
    if (current && sameValue(entry.field.kind, old, value)) continue;
    const isTransformed = wereStored ? () => true : heldWithin(entry.field, old);
    const how = isTransformed ? { ...completion, isTransformed } : completion;
    putAt(next, entry.keys, completeValue(entry.field, value, entry.path, how));
  }
  return next;
}
