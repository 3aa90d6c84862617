import { brokenModel, type Issue, settled } from "../errors.js";
import { decodeValue, parseValue } from "../field.js";
import { copy, type JsonObject, putAt } from "../json.js";
import type { AnyItem } from "../rights.js";
import type { Entry, Shape } from "./shape.js";

/** An item with the model's functions worked out. */
export interface Evaluated {
  /** The item as JSON, computed fields included. */
  readonly json: JsonObject;
  /** The same, as code reads it. */
  readonly item: AnyItem;
  /** The entries whose `exists` is false. */
  readonly absent: ReadonlySet<Entry>;
}

/** How to evaluate an item. */
export interface Evaluation {
  /** Handed to each field's `decode`. */
  readonly context?: unknown;
  /** Work out stored computed fields again, as a write does. */
  readonly writing?: boolean;
  /** The item is incomplete or invalid, so a function that throws on it is not at fault. */
  readonly partial?: boolean;
}

/** Calls one of the model's functions. On a partial item, `otherwise` stands in for one that throws. */
export function attempt<T>(partial: boolean | undefined, otherwise: T, call: () => T): T {
  if (!partial) return call();
  try {
    return call();
  } catch {
    return otherwise;
  }
}

/** Works out computed fields, in declared order, and then which conditional fields exist. */
export function evaluate(
  shape: Shape,
  stored: JsonObject,
  { context, writing, partial }: Evaluation,
): Evaluated {
  const json = copy(stored);
  const item = decodeValue(shape.root, copy(stored), context) as AnyItem;
  for (const { field, path, keys } of shape.computed) {
    if (field.computed?.stored && !writing) continue;
    const issues: Issue[] = [];
    const value = parseValue(
      field,
      settled(
        attempt(partial, null, () => field.computed?.compute(item)),
        path,
        "function",
      ),
      path,
      issues,
    );
    if (issues.length > 0 && !partial) throw brokenModel("A computed value", issues);
    putAt(json, keys, value);
    putAt(item, keys, decodeValue(field, value, context));
  }
  const absent = shape.conditional.filter(
    ({ field, path }) =>
      !settled(
        attempt(partial, true, () => field.options.exists?.(item)),
        path,
        "exists",
      ),
  );
  return { json, item, absent: new Set(absent) };
}

/** Whether the entry, and each dict around it, exists. */
export function exists(entry: Entry, absent: ReadonlySet<Entry>): boolean {
  return absent.size === 0 || !entry.lineage.some((level) => absent.has(level));
}
