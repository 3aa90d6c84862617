import type { Column, Index, Table } from "@backlot/connector";
import type { Collection, IndexDescription } from "mongodb";
import { CREATION_ORDER } from "./pipeline.js";

/** Marks the indexes that are the connector's to drop. */
const UNIQUE_PREFIX = "backlot_unique_";
const NAMESPACE_NOT_FOUND = 26;
const INDEX_NOT_FOUND = 27;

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
  const name = UNIQUE_PREFIX + columns.map((column) => `${column.path}:${typeOf(column)}`).join(",");
  return [{ key }, { key, name, unique, partialFilterExpression }];
}

/** The indexes that a table needs: for creation order, for its links, and those that the model declares. */
function indexesOf(table: Table): IndexDescription[] {
  const links = [...table.references.values()]
    .filter(({ storage, hidden }) => storage !== "derived" && !hidden)
    .map(({ path }): IndexDescription => ({ key: { [path]: 1 } }));
  const all = [{ key: CREATION_ORDER }, ...links, ...table.indexes.flatMap(describe)];
  return [...new Map(all.map((index) => [JSON.stringify(index), index])).values()];
}

function unless(code: number): (error: { code?: unknown }) => undefined {
  return (error) => {
    if (error.code !== code) throw error;
  };
}

/** Makes the indexes that a table lacks, and drops the unique rules that its model no longer has. */
export async function syncIndexes(collection: Collection, table: Table): Promise<void> {
  const wanted = indexesOf(table);
  const existing = (await collection.indexes().catch(unless(NAMESPACE_NOT_FOUND))) ?? [];
  const isOwn = ({ name }: { name?: string }): boolean => name?.startsWith(UNIQUE_PREFIX) ?? false;
  // The server refuses a second index like one that another program made, whatever its name.
  const identity = (index: IndexDescription): unknown =>
    isOwn(index) ? index.name : JSON.stringify(index.key);
  const has = (indexes: IndexDescription[], one: IndexDescription): boolean =>
    indexes.some((index) => identity(index) === identity(one));
  const lacking = wanted.filter((index) => !has(existing, index));
  if (lacking.length > 0) await collection.createIndexes(lacking);
  for (const index of existing) {
    if (isOwn(index) && !has(wanted, index))
      await collection.dropIndex(index.name as string).catch(unless(INDEX_NOT_FOUND));
  }
}
