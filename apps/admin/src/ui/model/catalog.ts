import { createContext, useContext } from "react";
import { isReadable, leavesOf } from "./fields.js";
import { humanize } from "./names.js";
import type { Collection, Field } from "./types.js";

const META_TITLES = new Map([
  ["_id", "ID"],
  ["_meta.ctime", "Created"],
  ["_meta.mtime", "Modified"],
  ["_meta.created_by.login", "Created by"],
  ["_meta.modified_by.login", "Modified by"],
]);

/** The collections that the user may read, and the paths that lead through them. */
export class Catalog {
  readonly collections: Collection[];

  constructor(all: Collection[]) {
    this.collections = all.filter(({ rights }) => rights.read !== false);
  }

  find(name: string | undefined): Collection | undefined {
    return this.collections.find((collection) => collection.name === name);
  }

  get(name: string): Collection {
    const collection = this.find(name);
    if (!collection) throw new Error(`There is no collection ${name} that you may read.`);
    return collection;
  }

  /** The field at a path through dicts, lists and references, if all of that path can be read. */
  fieldAt(collection: Collection, path: string): Field | undefined {
    const trail = this.trail(collection.item, path);
    return trail?.every(isReadable) ? trail.at(-1) : undefined;
  }

  /** Whether a list can be sorted by this path: it leads to one value for each item. */
  isSingle(collection: Collection, path: string): boolean {
    return (
      this.trail(collection.item, path)?.every(({ type }) => type !== "refs" && type !== "list") ?? false
    );
  }

  /** A path in words: "Address city". */
  titleOf(collection: Collection, path: string): string {
    const trail = this.trail(collection.item, path);
    const words = path.split(".").map((key, i) => {
      const word = humanize(key);
      return trail?.[i]?.label ?? (i === 0 ? word : word.toLowerCase());
    });
    return META_TITLES.get(path) ?? words.join(" ");
  }

  /** The paths that can be a column or a filter. */
  pathsOf(collection: Collection): string[] {
    const own = leavesOf(collection.item).map(({ path }) => path);
    const paths = new Set([...own, ...collection.columns, ...META_TITLES.keys()]);
    return [...paths].filter((path) => this.fieldAt(collection, path));
  }

  /** The columns that a list starts with. */
  columnsOf(collection: Collection): string[] {
    const columns = collection.columns.filter((path) => this.fieldAt(collection, path));
    return columns.length > 0 ? columns : ["_id"];
  }

  /** Each field along a path. */
  trail(root: Field, path: string): Field[] | undefined {
    const trail: Field[] = [];
    let holder = root;
    for (const key of path.split(".")) {
      const parts = (this.find(holder.collection)?.item ?? holder.sub_type ?? holder).sub_scheme;
      const field = parts && Object.hasOwn(parts, key) ? parts[key] : undefined;
      if (!field) return undefined;
      trail.push(field);
      holder = field;
    }
    return trail;
  }
}

/** Hands the catalog to every screen. */
export const CatalogContext = createContext(new Catalog([]));

/** The catalog of the signed-in user. */
export function useCatalog(): Catalog {
  return useContext(CatalogContext);
}
