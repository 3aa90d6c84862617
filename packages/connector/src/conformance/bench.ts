import type { Json } from "@backlot/schema";
import { type Condition, withIds } from "../condition.js";
import type { Connector, Store, Transaction } from "../connector.js";
import { type Storage, storageOver } from "../fallback/storage.js";
import type { Table } from "../layout.js";
import type { Projection, Query, Row } from "../query.js";
import { authors, books, column, item, layout, reference, tags } from "./model.js";

/** The suite's checks of one topic, by name. Each gets a store that holds the samples. */
export type Cases = Record<string, (bench: Bench) => Promise<void>>;

/** A projection of all a table's columns. */
export function whole(table: Table): Projection {
  return { columns: [...table.columns.values()], extras: [] };
}

/** A connector under test, behind the fallback, inside a transaction or outside any. */
export class Bench {
  readonly connector: Connector;
  readonly store: Store;
  readonly storage: Storage;

  constructor(connector: Connector, transaction?: Transaction) {
    const storeOf = connector.open(layout);
    this.connector = connector;
    this.store = storeOf(books);
    this.storage = storageOver(storeOf, (store) => store.session(transaction));
  }

  /** Runs work in a transaction, which is rolled back unless the work commits it. */
  async within(
    work: (inside: Bench, transaction: Transaction) => Promise<void>,
    snapshot = false,
  ): Promise<void> {
    const transaction = await this.store.begin({ snapshot });
    try {
      await work(new Bench(this.connector, transaction), transaction);
    } finally {
      await transaction.rollback();
    }
  }

  /** The ids that a query finds, with spaces between. */
  async ids(table: Table, where: Condition = true, more: Partial<Query> = {}): Promise<string> {
    const { rows } = await this.storage.find(table, {
      where,
      select: { columns: [table.id], extras: [] },
      ...more,
    });
    return rows.map((row) => row.item._id).join(" ");
  }

  async row(table: Table, id: string, select: Projection = whole(table)): Promise<Row | undefined> {
    return (await this.storage.find(table, { where: withIds([id]), select })).rows[0];
  }

  async links(table: Table, path: string, id: string): Promise<string> {
    return ((await this.storage.links(reference(table, path), [id])).get(id) ?? []).join(" ");
  }

  link(table: Table, path: string, lists: Record<string, string[]>): Promise<void> {
    return this.storage.setLinks(reference(table, path), new Map(Object.entries(lists)));
  }

  set(table: Table, where: Condition, path: string, value: Json): Promise<Row[]> {
    return this.storage.update(table, {
      where,
      set: new Map([[column(table, path), value]]),
      bump: true,
      select: whole(table),
    });
  }

  /** Stores the samples. Their ids are not in creation order. */
  async fill(): Promise<void> {
    await this.store.prepare();
    await this.storage.insert(authors, [
      item(authors, "z", { name: "Zoe", "address.city": "Oslo" }),
      item(authors, "e", { name: "Émile", boss: "z" }),
      item(authors, "a", { name: "adam", boss: "e", "address.city": "Bern" }),
    ]);
    await this.storage.insert(
      tags,
      ["x", "y", "w"].map((id) => item(tags, id, { label: id })),
    );
    await this.storage.insert(books, [
      item(books, "3", {
        title: "Étude",
        isbn: "0171",
        pages: 30,
        price: "9.50",
        lent: true,
        author: "z",
        words: ["a", "b"],
      }),
      item(books, "1", {
        title: "apple 100%",
        pages: 10,
        price: "10.00",
        lent: false,
        author: "e",
        day: "2026-03-01",
      }),
      item(books, "4", { title: "Zebra", pages: 30, author: "z", words: ["b"], extra: { n: [1, 5] } }),
      item(books, "2", { seen: "2026-03-01T10:00:00.000Z", rating: 1.5 }),
    ]);
    await this.link(books, "tags", { 3: ["y", "x"] });
    await this.link(books, "tags", { 1: ["x"] });
  }
}
