import type { Stored, Table } from "@backlot/connector";
import type { Json, JsonObject } from "@backlot/schema";
import { isPlainObject, valueAt } from "@backlot/schema/internal";
import { unusable } from "./api.js";
import type { RestOptions } from "./options.js";

/** How many items to ask for at once, unless the options say. */
export const PAGE_SIZE = 500;

/** An item from one of the API's objects. */
export function itemIn(options: RestOptions, table: Table, remote: Json | undefined): Stored {
  if (!isPlainObject(remote)) throw unusable(table, "gave an item that is not an object");
  const item = options.map?.read(remote as JsonObject, table.name) ?? (remote as JsonObject);
  if (typeof item._id !== "string" && !Number.isSafeInteger(item._id)) {
    throw unusable(table, "gave an item without an _id; map.read can give it one");
  }
  return { ...item, _id: String(item._id) };
}

/** The items of one page. */
export function itemsIn(options: RestOptions, table: Table, body: Json | undefined): Stored[] {
  const list =
    options.paging?.items?.(body ?? null) ?? (Array.isArray(body) ? body : valueAt(body, ["result"]));
  if (!Array.isArray(list)) throw unusable(table, "gave no list; paging.items can say where it is");
  return list.map((remote) => itemIn(options, table, remote));
}
