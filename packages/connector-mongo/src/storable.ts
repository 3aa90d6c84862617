import type { Table } from "@backlot/connector";
import { LimitError } from "@backlot/schema";
import { invalidAt, isPlainObject, quote } from "@backlot/schema/internal";
import { BSON, type Document } from "mongodb";

const MAX_BYTES = 16 * 1024 * 1024;

/** The error for an item that is larger than a document may be. */
export function tooLarge(table: Table, cause?: unknown): LimitError {
  return new LimitError(`An item of ${quote(table.name)} may take at most 16 MB in MongoDB.`, { cause });
}

/** Refuses the keys that the driver would take for its own, and so fail on or change. */
function checkKeys(value: unknown, path: string): void {
  if (!Array.isArray(value) && !isPlainObject(value)) return;
  const { _bsontype, $ref, $id } = value as Document;
  if (_bsontype !== undefined) throw invalidAt(path, "cannot have the key _bsontype in MongoDB");
  // It reads this back as a $db and a $ref.
  if (typeof $ref === "string" && $ref.split(".").length === 2 && $id !== undefined)
    throw invalidAt(path, "cannot have both an $id and a $ref with a dot in MongoDB");
  for (const [key, member] of Object.entries(value)) checkKeys(member, path ? `${path}.${key}` : key);
}

/** Throws unless MongoDB can take these fields, and give them back the same. */
export function checkStorable(table: Table, fields: Document): void {
  checkKeys(fields, "");
  if (BSON.calculateObjectSize(fields) > MAX_BYTES) throw tooLarge(table);
}
