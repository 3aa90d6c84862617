import type { Catalog } from "./catalog.js";
import { labelPaths } from "./labels.js";
import type { Collection } from "./types.js";

/** A search as `_q`, or, where the model has no searchable field, as a condition on the id and the label. */
export function searchFor(catalog: Catalog, collection: Collection, text = "") {
  const words = text.trim();
  if (!words) return { conditions: [] };
  if (collection.search.length > 0) return { _q: words, conditions: [] };
  const paths = labelPaths(catalog, collection).filter(
    (path) => catalog.fieldAt(collection, path)?.type === "string",
  );
  const conditions = words.split(/\s+/).map((word) => ({
    $or: [{ _id: word }, ...paths.map((path) => ({ [path]: { $contains: word } }))],
  }));
  return { conditions };
}

/** The `_filter` that requires all of these conditions. */
export function allOf(conditions: object[]): object | undefined {
  return conditions.length > 0 ? { $and: conditions } : undefined;
}
