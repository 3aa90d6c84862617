import { ConflictError, type Json } from "@backlot/schema";
import { jsonKey, quote } from "@backlot/schema/internal";
import { and, type Condition, compare } from "../condition.js";
import type { Column, Index, Table } from "../layout.js";
import type { Stored } from "../query.js";
import { readColumn } from "./values.js";
import type { View } from "./view.js";

/** The error for a value, or a set of values, that another item has. */
export function taken(table: Table, columns: readonly Column[]): ConflictError {
  const issues = columns.map(({ path }) => ({ path, message: "is already taken" }));
  const paths = columns.map(({ path }) => path).join(" and ");
  return new ConflictError(`Another item of ${quote(table.name)} has the same ${paths}.`, { issues });
}

/** Text that two documents share exactly when they clash in the index. */
function keyIn({ columns }: Index, document: Stored): string | undefined {
  const values: Json[] = [];
  for (const column of columns) {
    const value = readColumn(document, column);
    if (value === null || (column.isList && Array.isArray(value) && value.length === 0)) return undefined;
    const padded = column.kind === "decimal" && typeof value === "string" && value.includes(".");
    values.push(padded ? value.replace(/\.?0*$/, "") : value);
  }
  return jsonKey(values);
}

function mayClash({ columns }: Index, documents: readonly Stored[]): Condition {
  return and(
    columns.map((column) => {
      if (column.kind === "json") return true;
      const values = [...new Set(documents.map((document) => readColumn(document, column)))];
      return compare(column, { op: "in", values });
    }),
  );
}

/** Throws unless these documents, in place of any stored ones with their ids, keep an index unique. */
export async function checkUnique(
  view: View,
  table: Table,
  index: Index,
  documents: readonly Stored[],
): Promise<void> {
  const keys = new Set<string | undefined>();
  const keyed = documents.filter((document) => {
    const key = keyIn(index, document);
    if (key === undefined) return false;
    if (keys.has(key)) throw taken(table, index.columns);
    return keys.add(key);
  });
  if (keyed.length === 0) return;
  const replaced = new Set(documents.map((document) => document._id));
  for (const other of await view.all(table, mayClash(index, keyed))) {
    if (!replaced.has(other._id) && keys.has(keyIn(index, other))) throw taken(table, index.columns);
  }
}
