import { createHash } from "node:crypto";
import type { Layout, Reference, Table } from "@backlot/connector";
import type { Kind } from "@backlot/schema/internal";
import { remembered } from "../sql/remembered.js";
import { indexesOf, type StoredIndex } from "../storage/indexes.js";
import { type End, foreignKeyName, joinOf, sqlName } from "../storage/names.js";

// These types are a stored format: each schema keeps its `Holdings` as JSON.

/** A column, other than the hidden one for creation order. */
export interface StoredColumn {
  path: string;
  /** Its name in SQL. */
  name: string;
  kind: Kind;
  isList: boolean;
  /** Every row was found to have a value. */
  required: boolean;
  /** The collection that it refers to. */
  target?: string;
  /** Its path before it was last renamed, even if that was before this schema was made. */
  was?: string;
  /** `dropped`: the model lacks it. `aside`: its values have been carried to another place. */
  state?: "dropped" | "aside";
}

/** A foreign key from the column at `path` to the ids of `target`. */
export interface StoredKey {
  name: string;
  path: string;
  target: string;
}

/** The table of a collection. */
export interface StoredTable {
  collection: string;
  /** Its name in SQL. */
  name: string;
  columns: StoredColumn[];
  indexes: StoredIndex[];
  keys: StoredKey[];
}

/** One side of a many-to-many reference. It is `keyed` if its collection is in the same schema. */
export interface StoredSide {
  collection: string;
  path: string;
  keyed: boolean;
}

/** A join table, with the columns `from_id`, `to_id`, `from_position` and `to_position`. */
export interface StoredJoin extends Record<End, StoredSide> {
  /** Its name in SQL. */
  name: string;
}

/** All that Backlot has made in one schema for one backoffice. */
export interface Holdings {
  tables: StoredTable[];
  joins: StoredJoin[];
  /** The fingerprints of the layouts that have been applied, oldest first. */
  applied: string[];
}

function tableOf(layout: Layout, table: Table): StoredTable {
  const links = [...table.references.values()].filter(({ storage }) => storage === "column");
  return {
    collection: table.name,
    name: sqlName(table.name),
    columns: [...table.columns.values()].map(({ path, kind, isList, required, renamedFrom }) => ({
      path,
      name: sqlName(path),
      kind,
      isList,
      required: required && !isList,
      target: links.find((link) => link.path === path)?.target.name,
      was: renamedFrom,
    })),
    indexes: [...indexesOf(table)],
    keys: links
      .filter(({ target }) => layout.tables.has(target.name))
      .map(({ path, target }) => ({ name: foreignKeyName(table.name, path), path, target: target.name })),
  };
}

/** The `from` side of each many-to-many reference, by the name of its join table. */
export function pairsOf(layout: Layout): Map<string, Reference> {
  const pairs = new Map<string, Reference>();
  for (const table of layout.tables.values()) {
    for (const reference of table.references.values()) {
      if (reference.storage !== "pairs") continue;
      const { name, near } = joinOf(reference);
      pairs.set(name, near === "from" ? reference : reference.reverse);
    }
  }
  return pairs;
}

/** What a layout needs, and a digest of that. */
export interface Needs {
  readonly holdings: Readonly<Holdings>;
  readonly fingerprint: string;
}

/** What a new schema would hold for a layout. */
export const needsOf: (layout: Layout) => Needs = remembered((layout) => {
  const side = ({ table, path }: Reference) => ({
    collection: table.name,
    path,
    keyed: layout.tables.has(table.name),
  });
  const tables = [...layout.tables.values()].map((table) => tableOf(layout, table));
  const joins = [...pairsOf(layout)].map(([name, from]) => ({
    name,
    from: side(from),
    to: side(from.reverse),
  }));
  // Neither the order in which a model declares things, nor their former names, make a difference to what is stored.
  const facts = tables.flatMap(({ name, columns, indexes, keys }) =>
    [...columns, ...indexes, ...keys].map((part) => JSON.stringify([name, { ...part, was: undefined }])),
  );
  facts.push(...joins.map((join) => JSON.stringify(join)));
  const fingerprint = createHash("sha256").update(facts.sort().join()).digest("hex").slice(0, 24);
  return { holdings: { tables, joins, applied: [fingerprint] }, fingerprint };
});

/** The column that holds a path's values now, or did when the model dropped it. */
export function columnAt(table: StoredTable | undefined, path: string | undefined): StoredColumn | undefined {
  return table?.columns.find((column) => column.path === path && column.state !== "aside");
}
