import { formatValue } from "../format/values.js";
import type { Catalog } from "./catalog.js";
import { isScalar } from "./fields.js";
import { sentence, singular } from "./names.js";
import { isUnset, valueAt } from "./paths.js";
import type { Collection, Item } from "./types.js";

/** The paths whose values name an item. A collection with no field for that is named by its first columns. */
export function labelPaths(catalog: Catalog, collection: Collection, depth = 1): string[] {
  const resolve = (path: string): string[] => {
    const field = catalog.fieldAt(collection, path);
    if (!field || path === "_id") return [];
    if (field.type !== "ref") return isScalar(field) ? [path] : [];
    const target = depth > 0 && catalog.find(field.collection);
    return target ? labelPaths(catalog, target, depth - 1).map((inner) => `${path}.${inner}`) : [];
  };
  const named = collection.label_fields.flatMap(resolve);
  if (named.length > 0) return named;
  const columns = collection.columns.map(resolve).filter((paths) => paths.length > 0);
  return columns.slice(0, 2).flat();
}

/** What an item is called. */
export function labelOf(catalog: Catalog, collection: Collection, item: Item): string {
  let label = "";
  let wasText = true;
  for (const path of labelPaths(catalog, collection)) {
    const value = valueAt(item, path);
    const field = catalog.fieldAt(collection, path);
    if (isUnset(value) || !field) continue;
    // Words run together as a name does; a date or a number is set apart.
    const isText = field.type === "string";
    label += (label && (isText && wasText ? " " : " · ")) + formatValue(field, value);
    wasText = isText;
  }
  return label.trim() || `${sentence(singular(collection))} ${item._id.slice(-8)}`;
}

/** The `_fields` that bring an item's label and these columns, with the label of each reference among them. */
export function fieldsToShow(catalog: Catalog, collection: Collection, columns: string[]): string {
  const paths = columns.flatMap((path) => {
    if (path.startsWith("_meta.")) return ["_meta"];
    const labels = referenceLabelPaths(catalog, collection, path);
    return labels.length > 0 ? labels : [path];
  });
  return [...new Set(["_id", ...labelPaths(catalog, collection), ...paths])].join(",");
}

/** The paths that name the target of a single reference. There are none for any other field. */
export function referenceLabelPaths(catalog: Catalog, collection: Collection, path: string): string[] {
  const field = catalog.fieldAt(collection, path);
  const target = field?.type === "ref" && catalog.find(field.collection);
  return target ? labelPaths(catalog, target).map((inner) => `${path}.${inner}`) : [];
}
