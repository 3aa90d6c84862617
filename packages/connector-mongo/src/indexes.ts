import type { Column, Index, Table } from "@backlot/connector";
import type { IndexDescription } from "mongodb";
import { CREATION_ORDER } from "./pipeline.js";

function typeOf({ kind }: Column): string {
  if (kind === "int" || kind === "float") return "number";
  return kind === "bool" ? "bool" : "string";
}

function describe({ columns, unique }: Index): IndexDescription[] {
  // The server would index each member of a list, where a unique list is unique as a whole.
  if (columns.some(({ kind }) => kind === "json")) return [];
  const key = Object.fromEntries(columns.map(({ path }) => [path, 1]));
  if (!unique) return [{ key }];
  // To the server, two unset values clash; and a partial index does not serve plain look-ups.
  const partialFilterExpression = Object.fromEntries(
    columns.map((column) => [column.path, { $type: typeOf(column) }]),
  );
  return [{ key }, { key, name: `unique_${Object.keys(key).join("_")}`, unique, partialFilterExpression }];
}

/** The indexes that a table needs: for creation order, for its links, and those that the model declares. */
export function indexesOf(table: Table): IndexDescription[] {
  const links = [...table.references.values()]
    .filter(({ storage, hidden }) => storage !== "derived" && !hidden)
    .map(({ path }): IndexDescription => ({ key: { [path]: 1 } }));
  const all = [{ key: CREATION_ORDER }, ...links, ...table.indexes.flatMap(describe)];
  return [...new Map(all.map((index) => [JSON.stringify(index), index])).values()];
}
