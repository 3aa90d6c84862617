import type { JsonObject } from "@backlot/schema";
import { copy, putAt, removeAt, valueAt } from "@backlot/schema/internal";
import type { Session, Update } from "../connector.js";
import { isCalculated } from "../fallback/needs.js";
import { type Layout, type Reference, type Table, versionColumn } from "../layout.js";
import type { Found, Projection, Query, Row, Stored } from "../query.js";
import type { Database } from "./database.js";
import { draftDerived, type Revised } from "./derived.js";
import { Drafts } from "./drafts.js";
import { type Entry, entryOf, SERIAL_KEYS } from "./entry.js";
import { isLocal } from "./filter.js";
import { draftPairs, readPairs, writtenLists } from "./pairs.js";
import { LoggedTransaction } from "./transaction.js";
import { checkUnique, taken } from "./unique.js";
import { readColumn, readItem, writeAt } from "./values.js";
import { View } from "./view.js";

function rowOf({ document, order }: Entry, { columns }: Projection): Row {
  return { item: readItem(document, columns), order, extras: [] };
}

/** The storage contract over a driver. It answers what one table's documents decide; the fallback does the rest. */
export class DocumentSession implements Session {
  readonly #database: Database;
  readonly #layout: Layout;
  readonly #transaction: LoggedTransaction | undefined;

  constructor(database: Database, layout: Layout, transaction: LoggedTransaction | undefined) {
    this.#database = database;
    this.#layout = layout;
    this.#transaction = transaction;
  }

  supports(_table: Table, { where, select, sort = [] }: Query): boolean {
    const plainSort = sort.every(
      ({ via, when, by }) => via.length === 0 && when === true && !isCalculated(by),
    );
    return select.extras.length === 0 && plainSort && isLocal(where);
  }

  // A writing transaction has the store to itself, so `lock` needs nothing more.
  find(table: Table, { select, lock: _lock, ...query }: Query): Promise<Found> {
    return this.#read(async (view) => {
      const { values, total, next } = await view.page(table, query);
      return { rows: values.map((entry) => rowOf(entry, select)), total, next };
    });
  }

  links(reference: Reference, ids: readonly string[]): Promise<Map<string, string[]>> {
    return this.#read((view) => readPairs(view, this.#layout, reference, ids));
  }

  async writtenOrder(reference: Reference, ids: readonly string[]): Promise<Map<string, string[]>> {
    const written = this.#database.driver.writesDerived && this.#layout.tables.has(reference.target.name);
    return written ? this.#read((view) => writtenLists(view, reference, ids)) : new Map();
  }

  raw(table: Table, ids: readonly string[]): Promise<JsonObject[]> {
    return this.#read(async (view) => {
      const documents = await view.byId(table, ids);
      const items = ids.flatMap((id) => copy(documents.get(id)) ?? []);
      for (const item of items) removeAt(item, SERIAL_KEYS);
      return items;
    });
  }

  insert(table: Table, items: readonly Stored[]): Promise<void> {
    return this.#write(async (drafts) => {
      const { view } = drafts.transaction;
      const ids = new Set(items.map((item) => item._id));
      if (ids.size < items.length || (await view.byId(table, [...ids])).size > 0)
        throw taken(table, [table.id]);
      const documents = items.map((item) => this.#newDocument(table, item));
      for (const index of table.indexes) if (index.unique) await checkUnique(view, table, index, documents);
      for (const document of documents) drafts.add(table, document);
      const changes = documents.map((after) => ({ after }));
      await this.#save(drafts, table, changes);
    });
  }

  update(table: Table, { where, set, bump, select }: Update): Promise<Row[]> {
    return this.#write(async (drafts) => {
      const { view } = drafts.transaction;
      const changes = (await view.all(table, where)).map((before) => {
        const after = drafts.edit(table, before);
        for (const [column, value] of set) writeAt(table, after, column, value);
        if (bump) putAt(after, versionColumn.keys, Number(readColumn(before, versionColumn)) + 1);
        return { before, after };
      });
      const documents = changes.map(({ after }) => after);
      for (const index of table.indexes) {
        const touched = index.unique && index.columns.some((column) => set.has(column));
        if (touched) await checkUnique(view, table, index, documents);
      }
      await this.#save(drafts, table, changes);
      return documents.map((document) => rowOf(entryOf(document), select));
    });
  }

  setLinks(reference: Reference, lists: ReadonlyMap<string, readonly string[]>): Promise<void> {
    return this.#write(async (drafts) => {
      await draftPairs(drafts, this.#layout, reference, lists);
      await drafts.save();
    });
  }

  delete(table: Table, ids: readonly string[]): Promise<void> {
    return this.#write(async (drafts) => {
      const documents = await drafts.transaction.view.byId(table, ids);
      for (const document of documents.values()) drafts.remove(table, document);
      const emptied = new Map([...documents.keys()].map((id) => [id, []]));
      for (const reference of table.references.values()) {
        if (reference.storage === "pairs") await draftPairs(drafts, this.#layout, reference, emptied);
      }
      const changes = [...documents.values()].map((before) => ({ before }));
      await this.#save(drafts, table, changes);
    });
  }

  #newDocument(table: Table, item: Stored): Stored {
    const document: Stored = { _id: item._id };
    for (const { keys, isList } of table.columns.values()) {
      putAt(document, keys, copy(valueAt(item, keys)) ?? (isList ? [] : null));
    }
    for (const { storage, hidden, keys } of table.references.values()) {
      if (storage === "pairs" && !hidden) putAt(document, keys, []);
    }
    putAt(document, SERIAL_KEYS, this.#database.nextSerial());
    return document;
  }

  async #save(drafts: Drafts, table: Table, changes: readonly Revised[]): Promise<void> {
    await drafts.save();
    if (!this.#database.driver.writesDerived) return;
    await draftDerived(drafts, this.#layout, table, changes);
    await drafts.save();
  }

  async #read<T>(read: (view: View) => Promise<T>): Promise<T> {
    const transaction = this.#transaction;
    if (transaction) return transaction.inTurn(() => read(transaction.view));
    const hidden = this.#database.beginRead();
    try {
      return await read(new View(this.#database, this.#database.driver, hidden, false));
    } finally {
      this.#database.endRead(hidden);
    }
  }

  async #write<T>(write: (drafts: Drafts) => Promise<T>): Promise<T> {
    const transaction = this.#transaction ?? (await LoggedTransaction.begin(this.#database, {}));
    const written = transaction.write(() => write(new Drafts(transaction)));
    if (this.#transaction) return written;
    try {
      const result = await written;
      await transaction.commit();
      return result;
    } finally {
      await transaction.rollback();
    }
  }
}
