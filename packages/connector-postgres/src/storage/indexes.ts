import type { Column, Table } from "@backlot/connector";
import { isOrdered } from "@backlot/schema/internal";
import { hashedName } from "./names.js";

/**
 * An index. `asc` and `desc` ones end in creation order, so that they hold rows just as a sort returns them.
 * An `unset` one does that for the rows in which a unique column has no value.
 */
export interface StoredIndex {
  readonly name: string;
  readonly kind: "unique" | "asc" | "desc" | "unset" | "search";
  readonly paths: readonly string[];
}

const known = new WeakMap<Table, StoredIndex[]>();

function workOut(table: Table): StoredIndex[] {
  const indexes = new Map<string, StoredIndex>();
  const add = (kind: StoredIndex["kind"], columns: readonly Column[]): void => {
    const paths = columns.map(({ path }) => path);
    const name = hashedName([table.name, ...paths, kind].join("_"), [kind, table.name, paths]);
    indexes.set(name, { name, kind, paths });
  };
  const links = new Set<Column>();
  for (const { storage, column } of table.references.values()) {
    if (storage === "column" && column) links.add(column);
  }
  const unique = new Set(
    table.indexes.flatMap((one) => (one.unique && one.columns.length === 1 ? one.columns : [])),
  );

  for (const index of table.indexes) {
    const { columns } = index;
    const only = columns.length === 1 ? columns[0] : undefined;
    if (index.unique) add("unique", columns);
    if (index.unique && only && !only.required && !links.has(only)) add("unset", columns);
    if (index.unique || (only && unique.has(only))) continue;
    add("asc", columns);
    // Ties come in creation order in both directions, so reading the ascending index backwards would not do.
    if (only && isOrdered(only.kind)) add("desc", columns);
  }
  for (const column of links) if (!unique.has(column)) add("asc", [column]);
  for (const column of table.searchIndex) if (column.kind === "text") add("search", [column]);
  return [...indexes.values()];
}

/** The indexes of a table, but for those on `_id` and on creation order. */
export function indexesOf(table: Table): readonly StoredIndex[] {
  let indexes = known.get(table);
  if (!indexes) {
    indexes = workOut(table);
    known.set(table, indexes);
  }
  return indexes;
}
