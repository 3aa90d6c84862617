import type { SortPayload } from "ra-core";
import type { Query } from "../api/items.js";
import type { Catalog } from "../model/catalog.js";
import { isScalar } from "../model/fields.js";
import { referenceLabelPaths } from "../model/labels.js";
import { allOf, searchFor } from "../model/search.js";
import type { Collection } from "../model/types.js";
import { type Condition, isCondition, toFilter } from "./conditions.js";

/** What narrows a list. */
export interface ListFilter {
  q: string;
  where: Condition[];
  /** The name of a selection. */
  view: string;
}

/** Reads the filter that came from a URL, which anyone may have written. */
export function readFilter({ q, where, view }: Record<string, unknown>): ListFilter {
  return {
    q: typeof q === "string" ? q : "",
    where: Array.isArray(where) ? where.filter(isCondition) : [],
    view: typeof view === "string" ? view : "",
  };
}

/** The paths that sort a column: a reference sorts by its label. There are none if it has no order. */
export function sortPaths(catalog: Catalog, collection: Collection, path: string): string[] {
  const field = catalog.fieldAt(collection, path);
  const paths = field && isScalar(field) ? [path] : referenceLabelPaths(catalog, collection, path);
  return paths.filter((one) => catalog.isSingle(collection, one));
}

/** A list's search, filters and order, as the API takes them. */
export function listQuery(
  catalog: Catalog,
  collection: Collection,
  filter: Record<string, unknown>,
  sort?: SortPayload,
): Query {
  const { q, where } = readFilter(filter);
  const { _q, conditions } = searchFor(catalog, collection, q);
  const filters = where.map((condition) => toFilter(catalog.fieldAt(collection, condition.path), condition));
  const order = sortPaths(catalog, collection, sort?.field ?? "").map((path) =>
    sort?.order === "DESC" ? `-${path}` : path,
  );
  return { _q, _filter: allOf([...conditions, ...filters]), _sort: order.join(",") || undefined };
}

/** The address of a list that shows only the items with this value. */
export function filteredListPath(collection: Collection, path: string, value: string): string {
  const where: Condition[] = [{ path, op: "eq", value }];
  return `/${collection.name}?${new URLSearchParams({ filter: JSON.stringify({ where }) })}`;
}
