import type { Json } from "@backlot/schema";
import { valuesWithin } from "@backlot/schema/internal";
import type { Condition } from "../condition.js";
import type { Column, Table } from "../layout.js";
import type { Stored } from "../query.js";
import { byCreation, type Entry, entryOf, serialOf } from "./entry.js";
import { idsNamedBy, type LookUp, lookUpsOf } from "./filter.js";
import { readColumn } from "./values.js";

interface ColumnIndex {
  readonly column: Column;
  readonly ids: Map<Json, Set<string>>;
}

function addTo({ column, ids }: ColumnIndex, document: Stored): void {
  for (const value of valuesWithin(readColumn(document, column), [])) {
    ids.set(value, (ids.get(value) ?? new Set<string>()).add(document._id));
  }
}

function removeFrom({ column, ids }: ColumnIndex, document: Stored): void {
  for (const value of valuesWithin(readColumn(document, column), [])) {
    const holders = ids.get(value);
    if (holders?.delete(document._id) && holders.size === 0) ids.delete(value);
  }
}

function deservesIndex(table: Table, column: Column): boolean {
  const isLinkList = !table.columns.has(column.path);
  return column.kind === "id" || isLinkList || table.indexes.some((index) => index.columns.includes(column));
}

/** One table's documents in memory, in creation order. A column is indexed when it is first looked up. */
export class Shelf {
  #entries = new Map<string, Entry>();
  readonly #indexes = new Map<string, ColumnIndex>();
  #last: Entry | undefined;
  #inOrder = true;
  /** The highest serial that it has held. */
  serial = 0;

  /** Stores a document, or with `undefined` removes it. */
  set(id: string, document: Stored | undefined): void {
    const old = this.#entries.get(id);
    for (const index of this.#indexes.values()) {
      if (old) removeFrom(index, old.document);
      if (document) addTo(index, document);
    }
    if (!document) {
      this.#entries.delete(id);
      return;
    }
    const entry = entryOf(document);
    this.#entries.set(id, entry);
    this.serial = Math.max(this.serial, serialOf(document) ?? 0);
    if (old?.order === entry.order) return;
    const isLatest = !this.#last || byCreation(this.#last, entry) < 0;
    if (isLatest) this.#last = entry;
    if (old || !isLatest) this.#inOrder = false;
  }

  /** In creation order, at least the entries that meet a condition. Use them up before the next `set`. */
  candidates(table: Table, where: Condition): Iterable<Entry> {
    const ids = idsNamedBy(where) ?? this.#fewestIds(table, where);
    if (ids) return ids.flatMap((id) => this.#entries.get(id) ?? []).sort(byCreation);
    if (!this.#inOrder) {
      const sorted = [...this.#entries.values()].sort(byCreation);
      this.#entries = new Map(sorted.map((entry) => [entry.document._id, entry]));
      this.#inOrder = true;
    }
    return this.#entries.values();
  }

  #fewestIds(table: Table, where: Condition): string[] | undefined {
    const size = (sets: Set<string>[]): number => sets.reduce((sum, set) => sum + set.size, 0);
    const [fewest] = lookUpsOf(where)
      .filter(({ column }) => deservesIndex(table, column))
      .map((lookUp) => this.#holders(lookUp))
      .sort((a, b) => size(a) - size(b));
    return fewest && [...new Set(fewest.flatMap((set) => [...set]))];
  }

  #holders({ column, values }: LookUp): Set<string>[] {
    // Two models may share a table, and each reads a column in its own way.
    const key = JSON.stringify([column.path, column.kind, column.default, column.renamedFrom]);
    let index = this.#indexes.get(key);
    if (!index) {
      index = { column, ids: new Map() };
      for (const { document } of this.#entries.values()) addTo(index, document);
      this.#indexes.set(key, index);
    }
    const { ids } = index;
    return values.flatMap((value) => ids.get(value) ?? []);
  }
}
