import { enoughIssues, type Issue, settled } from "../errors.js";
import { decodeValue, type Field, isUnset, somePart } from "../field.js";
import { type Json, type JsonObject, joinPath, own, valueAt } from "../json.js";
import { hasIssue } from "./assign.js";
import { mapMembers } from "./complete.js";
import { attempt, type Evaluated, type Evaluation, evaluate, exists } from "./evaluate.js";
import type { Entry, Shape } from "./shape.js";

type Visit = (field: Field, value: Json, path: string) => void;

function eachPart(field: Field, value: Json, path: string, issues: Issue[], visit: Visit): void {
  for (const [key, part] of Object.entries(field.fields ?? {})) {
    visit(part, own(value as JsonObject, key) ?? null, joinPath(path, key));
  }
  const isEnough = enoughIssues(issues);
  mapMembers(field, value, path, (part, member, at) => {
    if (!isEnough()) visit(part, member, at);
    return member;
  });
}

/** Checks a value, and all inside it, against the options that need no other field. */
export function checkValue(field: Field, value: Json, path: string, issues: Issue[]): void {
  if (isUnset(field, value)) {
    if (field.options.required) issues.push({ path, message: "is required" });
    return;
  }
  const message = field.check?.(value);
  if (message) issues.push({ path, message });
  if (field.kind === "json") eachPart(field, value, path, issues, (...part) => checkValue(...part, issues));
}

/** Whether checking an item of this shape calls any of the model's functions. */
export function hasItemRules(shape: Shape): boolean {
  let known = itemRules.get(shape);
  if (known === undefined) {
    known = shape.entries.some(({ field }) =>
      somePart(field, ({ options, computed }) => Boolean(computed ?? options.exists ?? options.constraints)),
    );
    itemRules.set(shape, known);
  }
  return known;
}
const itemRules = new WeakMap<Shape, boolean>();

/** How to check an item. */
export interface Checking extends Evaluation {
  /** Only these entries are held to their own options; all of them, by default. */
  readonly changed?: ReadonlySet<Entry>;
  /** The entries that the write named, and so may not set while they do not exist. */
  readonly given?: ReadonlySet<Entry>;
}

/** Adds to `issues` all that is wrong with an item, and returns it with its computed fields. */
export function checkItem(shape: Shape, json: JsonObject, issues: Issue[], checking: Checking): JsonObject {
  const { changed, given } = checking;
  const checkLeaf = (entry: Entry): void => {
    const value = valueAt(json, entry.keys);
    if (value === undefined || entry.field.computed || hasIssue(issues, entry.path)) return;
    checkValue(entry.field, value, entry.path, issues);
  };
  const isConditional = (entry: Entry) =>
    shape.conditional.length > 0 && entry.lineage.some(({ field }) => field.options.exists);
  for (const entry of changed ?? shape.leaves) if (!isConditional(entry)) checkLeaf(entry);
  if (!hasItemRules(shape)) return json;

  const evaluated = evaluate(shape, json, {
    ...checking,
    writing: true,
    partial: checking.partial || issues.length > 0,
  });
  for (const entry of shape.leaves.filter(isConditional)) {
    if (exists(entry, evaluated.absent)) checkLeaf(entry);
    else if (given?.has(entry) && !isUnset(entry.field, valueAt(json, entry.keys))) {
      issues.push({ path: entry.path, message: "does not exist on this item, so it cannot be set" });
    }
  }
  checkConstraints(shape, evaluated, issues, { ...checking, partial: checking.partial || issues.length > 0 });
  return evaluated.json;
}

function checkConstraints(
  shape: Shape,
  { json, item, absent }: Evaluated,
  issues: Issue[],
  how: Evaluation,
): void {
  const checkOwn: Visit = (field, value, path) => {
    for (const constraint of field.options.constraints ?? []) {
      const verdict = attempt(how.partial, true, () =>
        constraint(decodeValue(field, value, how.context), item),
      );
      if (settled(verdict, path, "constraint") === true) continue;
      issues.push({ path, message: typeof verdict === "string" ? verdict : "breaks a constraint" });
      return;
    }
  };
  const checkDeep: Visit = (field, value, path) => {
    if (isUnset(field, value)) return;
    checkOwn(field, value, path);
    eachPart(field, value, path, issues, checkDeep);
  };
  for (const entry of shape.entries) {
    if (!exists(entry, absent) || hasIssue(issues, entry.path)) continue;
    (entry.field.fields ? checkOwn : checkDeep)(entry.field, valueAt(json, entry.keys) ?? null, entry.path);
  }
}
