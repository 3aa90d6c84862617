import type { Table, Update } from "@backlot/connector";
import type { Place } from "../place.js";
import type { Holdings, StoredColumn } from "./holdings.js";

/** A schema change that is between its two phases, while data migrations run. */
export interface Progress {
  /** What the schema will hold. */
  readonly holdings: Holdings;
  /** By collection: the columns whose values have yet to be carried to the new column of the same path. */
  readonly retyped: ReadonlyMap<string, readonly StoredColumn[]>;
  /** By collection: how many items data migrations have been through. */
  readonly visited: Map<string, number>;
}

const underWay = new WeakMap<object, Map<string, Progress>>();

/** The change that this place's transaction is making to its schema, if any. */
export function progressOf({ transaction, schema }: Place): Progress | undefined {
  return transaction && underWay.get(transaction)?.get(schema);
}

/** Makes a change known to the transaction's sessions, or with `undefined` ends it. */
export function setProgress({ transaction, schema }: Place, progress: Progress | undefined): void {
  if (!transaction) throw new TypeError("A schema change needs a transaction");
  const schemas = underWay.get(transaction) ?? new Map<string, Progress>();
  underWay.set(transaction, schemas);
  if (progress) schemas.set(schema, progress);
  else schemas.delete(schema);
}

/** Counts items that were locked for a change. A dry run locks none, and so does not pass for a data migration. */
export function noteVisit(place: Place, table: Table, items: number): void {
  const visited = progressOf(place)?.visited;
  visited?.set(table.name, (visited.get(table.name) ?? 0) + items);
}

/** A data migration that unsets a retyped field means its old value to go: these columns go with the update. */
export function clearedBy(place: Place, table: Table, { set }: Update): string[] {
  const retyped = progressOf(place)?.retyped.get(table.name) ?? [];
  return retyped
    .filter(({ path }) => [...set].some(([column, value]) => column.path === path && value === null))
    .map(({ name }) => name);
}
