import type { Stored, Table } from "@backlot/connector";
import { BacklotError, type Json, type JsonObject } from "@backlot/schema";
import { isPlainObject, own, sameJson } from "@backlot/schema/internal";
import { Document, isMap, isScalar, parseDocument, visit, type YAMLMap } from "yaml";
import { DIALECT } from "./dialect.js";

/** The error for a file that cannot be read as an item. */
export function broken(label: string, line: number, why: string): BacklotError {
  return new BacklotError(`${label}, line ${line}: ${why}`);
}

function toJson(value: unknown): Json {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (value instanceof Uint8Array) return Buffer.from(value).toString("base64");
  if (Array.isArray(value) || value instanceof Set) return [...value].map(toJson);
  if (typeof value !== "object" || value === null) return (value ?? null) as Json;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, member]) => [key, toJson(member)]));
}

/** Reads a file's text. `label` names the file in errors. */
export function parseItem(text: string, table: Table, label: string): JsonObject {
  const document = parseDocument(text, DIALECT);
  const [error] = document.errors;
  if (error) throw broken(label, error.linePos?.[0].line ?? 1, error.message.replace(/ at line \d+.*/s, ""));
  if (!isMap(document.contents)) throw broken(label, 1, "an item must be a mapping of fields to values");
  visit(document, {
    Scalar(_, node) {
      // A bare date is read by its field's type, just as a quoted one is.
      if (node.value instanceof Date) node.value = node.source;
    },
  });
  for (const { kind, keys } of table.columns.values()) {
    if (kind !== "text" && kind !== "id" && kind !== "decimal") continue;
    // A bare 0171 or 12.50 keeps its digits where the field is not a number.
    const node = document.getIn(keys, true);
    if (isScalar(node) && node.value !== null && typeof node.value !== "object")
      node.value = typeof node.value === "string" ? node.value : node.source;
  }
  try {
    return toJson(document.toJS()) as JsonObject;
  } catch (cause) {
    throw broken(label, 1, `its aliases cannot be resolved (${(cause as Error).message})`);
  }
}

function patch(document: Document, map: YAMLMap, before: JsonObject, after: JsonObject): void {
  for (const key of Object.keys(before)) if (!Object.hasOwn(after, key)) map.delete(key);
  for (const [key, value] of Object.entries(after)) {
    const old = own(before, key);
    if (sameJson(old, value)) continue;
    const node = map.get(key, true);
    if (isMap(node) && isPlainObject(old) && isPlainObject(value))
      patch(document, node, old as JsonObject, value as JsonObject);
    else
      map.set(
        key,
        Object.assign(document.createNode(value, { aliasDuplicateObjects: false }), {
          comment: node?.comment,
        }),
      );
  }
}

/** Whether changing one value in place could change another, or miss its key. */
function isTangled(document: Document): boolean {
  let tangled = false;
  visit(document, {
    Alias() {
      tangled = true;
    },
    Pair(_, { key }) {
      if (!isScalar(key) || typeof key.value !== "string") tangled = true;
    },
  });
  return tangled;
}

/** An item's text. Given the file that it replaces, the comments and the unchanged values stay as they are written. */
export function printItem(item: Stored, old?: { readonly text: string; readonly item: JsonObject }): string {
  let document: Document | undefined = old && parseDocument(old.text, DIALECT);
  if (old && document && !isTangled(document)) patch(document, document.contents as YAMLMap, old.item, item);
  else document = new Document(item, { ...DIALECT, aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== "string" || node.type) return;
      // Python ends a line at more characters than the library does, and gives `=` and `<<` a meaning.
      if (/[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]|^(=|<<)$/u.test(node.value)) node.type = "QUOTE_DOUBLE";
    },
  });
  return document
    .toString({
      lineWidth: 0,
      indentSeq: false,
      singleQuote: true,
      directives: false,
      doubleQuotedAsJSON: true,
    })
    .replace(
      /[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}
