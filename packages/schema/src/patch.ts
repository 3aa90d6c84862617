import { JSONPatch, JSONPatchError, JSONPatchTestFailure, JSONPointer, type jsonpatch } from "json-p3";
import { ConflictError, invalidAt, LimitError, quote } from "./errors.js";
import { copy, isPlainObject, type Json, type JsonObject, sameJson } from "./json.js";
import { isSingular, selectNodes } from "./selector.js";

/** One step of a patch. `path` is a selector (`$.tags[0]`) or an RFC 6902 pointer (`/tags/0`). */
export interface PatchOperation {
  readonly op: "add" | "remove" | "replace" | "test" | "move" | "copy";
  readonly path: string;
  readonly from?: string;
  readonly value?: unknown;
}

const MAX_DEPTH = 128;
const MAX_OPERATIONS = 1000;
const MAX_SELECTOR_LENGTH = 500;
/** A few operations that copy a value into itself, or write it to many places, could otherwise fill memory. */
const MAX_GROWTH = 16_000_000;
const MAX_SEARCHED = 1_000_000;

/** A deep copy without prototypes, in which `__proto__` and `constructor` are keys like any other. */
function bare(value: unknown, depth = 0): Json {
  if (depth > MAX_DEPTH) throw new LimitError(`A patched value may nest at most ${MAX_DEPTH} levels`);
  if (Array.isArray(value)) return value.map((member) => bare(member, depth + 1));
  if (!isPlainObject(value)) return value as Json;
  const result: JsonObject = Object.create(null);
  for (const key of Object.keys(value)) result[key] = bare(value[key], depth + 1);
  return result;
}

type Place = (value: unknown) => Json;

function failedTest(path: string): ConflictError {
  return new ConflictError(`The test of ${quote(path)} failed`);
}

function applyPointer(document: Json, operation: PatchOperation, place: Place): Json {
  try {
    const given = "value" in operation ? { ...operation, value: place(operation.value) } : operation;
    let patch = new JSONPatch([given as jsonpatch.OpObject]);
    if (operation.op === "copy") {
      // The library's copy shares the value with its source.
      const from = new JSONPointer(operation.from as string);
      if (from.exists(document)) patch = new JSONPatch().add(operation.path, place(from.resolve(document)));
    }
    return patch.apply(document) as Json;
  } catch (error) {
    if (error instanceof JSONPatchTestFailure) throw failedTest(operation.path);
    if (!(error instanceof JSONPatchError)) throw error;
    if (operation.op === "test" && "value" in operation && /^(\/|$)/.test(operation.path))
      throw failedTest(operation.path);
    throw invalidAt("path", `${quote(operation.path)} cannot be patched: ${error.message}`);
  }
}

/** Each descent, filter or union multiplies a selector's work, and a second `$` squares it. */
function refuseCostlySelector(selector: string): void {
  const rest = selector.slice(1, MAX_SELECTOR_LENGTH).replace(/'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/g, "");
  const count = (mark: string) => rest.split(mark).length - 1;
  if (
    selector.length > MAX_SELECTOR_LENGTH ||
    count("$") > 0 ||
    count("..") > 1 ||
    count("?") > 1 ||
    count(",") > 2
  ) {
    throw new LimitError(
      `A patch's selector may have at most ${MAX_SELECTOR_LENGTH} characters, one "$", one "..", one "?" and two commas`,
    );
  }
}

/** The object that lacks the last name of a selector of names and indexes. */
function vacancyOf(document: Json, selector: string): { parent: JsonObject; key: string } | undefined {
  const last = /(?:\.([\p{L}\p{N}_]+)|\['([^'\\]*)'\]|\["([^"\\]*)"\])$/u.exec(selector);
  if (!last || !isSingular(selector)) return undefined;
  const parent = selectNodes(document, selector.slice(0, last.index).trimEnd())[0]?.value;
  return isPlainObject(parent)
    ? { parent: parent as JsonObject, key: (last[1] ?? last[2] ?? last[3]) as string }
    : undefined;
}

function applySelector(document: Json, { op, path, value }: PatchOperation, place: Place): Json {
  if (!["add", "remove", "replace", "test"].includes(op)) {
    throw invalidAt("op", "must be add, remove, replace or test, when the path is a selector");
  }
  if (op !== "remove" && value === undefined) throw invalidAt("value", `is needed to ${op}`);
  const nodes = selectNodes(document, path);
  if (op === "test") {
    if (nodes.length === 0 || !nodes.every((node) => sameJson(node.value, value))) throw failedTest(path);
    return document;
  }
  if (nodes.length === 0) {
    const vacancy = op === "add" ? vacancyOf(document, path) : undefined;
    if (!vacancy) throw invalidAt("path", `${quote(path)} finds nothing`);
    vacancy.parent[vacancy.key] = place(value);
    return document;
  }

  const holder = { document };
  const removed = Symbol();
  const lists = new Set<unknown[]>();
  const targets = nodes.map((node) => {
    const keys = ["document", ...node.location];
    const key = keys.pop() as string;
    return {
      key,
      node,
      parent: keys.reduce((inner, step) => inner[step] as JsonObject, holder as JsonObject),
    };
  });
  for (const { key, node, parent } of targets) {
    if (op === "add" && Array.isArray(node.value)) node.value.push(place(value));
    else if (op !== "remove") parent[key] = place(value);
    else if (!Array.isArray(parent)) delete parent[key];
    else lists.add(Object.assign(parent, { [key]: removed }));
  }
  for (const list of lists) for (const member of list.splice(0)) if (member !== removed) list.push(member);
  return holder.document ?? null;
}

/** Applies one operation or a list to a copy of a JSON value. A failed `test` throws a ConflictError. */
export function patch(value: Json, operations: PatchOperation | readonly PatchOperation[]): Json {
  const list: readonly unknown[] = Array.isArray(operations) ? operations : [operations];
  if (list.length > MAX_OPERATIONS)
    throw new LimitError(`A patch may have at most ${MAX_OPERATIONS} operations`);
  let growth = 0;
  let searched = 0;
  const place: Place = (placed) => {
    const fresh = bare(placed);
    growth += JSON.stringify(fresh)?.length ?? 0;
    if (growth > MAX_GROWTH) throw new LimitError(`A patch may add at most ${MAX_GROWTH} characters of JSON`);
    return fresh;
  };
  let document = bare(value);
  for (const given of list) {
    if (!isPlainObject(given) || typeof given.path !== "string" || typeof given.op !== "string") {
      throw invalidAt("", "A patch operation is an object with an op and a path");
    }
    const operation = given as unknown as PatchOperation;
    const isSelector = operation.path.startsWith("$");
    if (isSelector) refuseCostlySelector(operation.path);
    if (isSelector && !isSingular(operation.path)) searched += JSON.stringify(bare(document)).length;
    if (searched > MAX_SEARCHED) {
      throw new LimitError(
        `A patch's wildcards and filters may search at most ${MAX_SEARCHED} characters of JSON in all`,
      );
    }
    document = (isSelector ? applySelector : applyPointer)(document, operation, place);
  }
  return copy(bare(document));
}
