import type { Stored } from "@backlot/connector";
import type { Json, JsonObject } from "@backlot/schema";
import { isPlainObject, own, sameJson } from "@backlot/schema/internal";
import { Binary, DBRef, type Document, ObjectId } from "mongodb";

/** An id as `_id` holds it: an ObjectId if it reads as one. */
function keyOf(id: string): string | ObjectId {
  return /^[0-9a-f]{24}$/.test(id) ? new ObjectId(id) : id;
}

/** The forms in which another program may have stored an id. */
export function formsOf(id: string): (string | ObjectId)[] {
  const key = keyOf(id);
  return key === id ? [id] : [id, key];
}

function toJson(value: unknown): Json {
  if (value === null || value === undefined) return null;
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (Array.isArray(value)) return value.map(toJson);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Binary) return value.toString("base64");
  if (value instanceof DBRef) return toJson(value.toJSON());
  if (!isPlainObject(value)) return String(value);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, toJson(member)]));
}

/** What each item was read from, so that undoing its delete brings back its BSON types too. */
const sources = new WeakMap<Stored, Document>();

/** A document as JSON. */
export function fromBson(document: Document): Stored {
  const item = { ...(toJson(document) as JsonObject), _id: String(document._id) };
  sources.set(item, document);
  return item;
}

/** An item as a document to insert. */
export function toBson(item: Stored): Document {
  return sources.get(item) ?? { ...item, _id: keyOf(item._id) };
}

/** Whether a dict may be updated key by key. Any other is set whole, and so checked whole. */
function isAddressable(value: unknown): value is JsonObject {
  return (
    isPlainObject(value) && Object.keys(value).every((key) => key !== "_bsontype" && /^[^$.][^.]*$/.test(key))
  );
}

/** The update operators that change only what differs, so that other fields keep their types and others' writes. */
export function updateOf(before: JsonObject, after: JsonObject): Document {
  const set: [string, Json][] = [];
  const unset: [string, Json][] = [];
  function visit(prefix: string, old: JsonObject, now: JsonObject): void {
    for (const key of Object.keys(old)) if (!Object.hasOwn(now, key)) unset.push([prefix + key, ""]);
    for (const [key, value] of Object.entries(now)) {
      const was = own(old, key);
      if (isAddressable(was) && isAddressable(value)) visit(`${prefix}${key}.`, was, value);
      else if (!sameJson(was, value)) set.push([prefix + key, value]);
    }
  }
  visit("", before, after);
  return {
    ...(set.length > 0 && { $set: Object.fromEntries(set) }),
    ...(unset.length > 0 && { $unset: Object.fromEntries(unset) }),
  };
}
