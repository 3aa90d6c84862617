import type { Json } from "@backlot/schema";
import { putAt, valueAt } from "@backlot/schema/internal";
import { withIds } from "./condition.js";
import type { Connector, Store, Transaction, TransactionOptions } from "./connector.js";
import { ID_ONLY } from "./fallback/needs.js";
import { type Storage, storageOver } from "./fallback/storage.js";
import { type Column, type Layout, metaColumns, type Reference, type Table } from "./layout.js";
import type { Position, Projection, Stored } from "./query.js";

/** The two ends of a copy. */
export interface CopyOptions {
  readonly from: Connector;
  readonly to: Connector;
}

const BATCH = 1000;

/** One end of a copy: a transaction in each of its databases, begun in the layout's order. */
class End {
  readonly storage: Storage;
  readonly stores: readonly Store[];
  readonly #begun = new Map<object, Transaction>();

  constructor(connector: Connector, layout: Layout) {
    const storeOf = connector.open(layout);
    this.stores = [...new Set([...layout.tables.values()].map(storeOf))];
    this.storage = storageOver(storeOf, (store) => store.session(this.#begun.get(store.database)));
  }

  async begin(options: TransactionOptions): Promise<void> {
    for (const store of this.stores) {
      if (!this.#begun.has(store.database)) this.#begun.set(store.database, await store.begin(options));
    }
  }

  async commit(): Promise<void> {
    const failingFirst = this.stores.toSorted((a, b) => Number(b.atomic) - Number(a.atomic));
    for (const database of new Set(failingFirst.map((store) => store.database)))
      await this.#begun.get(database)?.commit();
  }

  async rollback(): Promise<void> {
    await Promise.all([...this.#begun.values()].map((transaction) => transaction.rollback()));
  }

  async *batches(table: Table, select: Projection): AsyncGenerator<Stored[]> {
    let after: Position | undefined;
    do {
      const { rows, next } = await this.storage.find(table, { where: true, select, after, limit: BATCH });
      yield rows.map((row) => row.item);
      after = next ?? undefined;
    } while (after);
  }
}

function heldBy(table: Table): Reference[] {
  return [...table.references.values()].filter((reference) => reference.storage === "column");
}

/** Each table after those that it must point at, and where possible after those that it may. */
function insertOrder(layout: Layout): Table[] {
  const left = new Set(layout.tables.values());
  const waits = (table: Table) => heldBy(table).filter(({ target }) => target !== table && left.has(target));
  return [...left].map(() => {
    const next = ([...left].find((table) => waits(table).length === 0) ??
      [...left].find((table) => !waits(table).some(({ required }) => required))) as Table;
    left.delete(next);
    return next;
  });
}

/** A file written by hand may lack `_meta`, which a database insists on. */
function completeMeta(item: Stored): void {
  for (const { keys, kind } of metaColumns) {
    if (valueAt(item, keys) !== null) continue;
    putAt(item, keys, kind === "datetime" ? new Date().toISOString() : kind === "id" ? "_system" : "system");
  }
}

async function copyItems(source: End, target: End, table: Table, later: readonly Column[]): Promise<number> {
  let count = 0;
  for await (const items of source.batches(table, { columns: [...table.columns.values()], extras: [] })) {
    for (const item of items) {
      completeMeta(item);
      for (const { keys } of later) putAt(item, keys, null);
    }
    await target.storage.insert(table, items);
    count += items.length;
  }
  return count;
}

async function copyColumn(source: End, target: End, table: Table, column: Column): Promise<void> {
  for await (const items of source.batches(table, { columns: [table.id, column], extras: [] })) {
    const holders = new Map<Json, string[]>();
    for (const item of items) {
      const value = valueAt(item, column.keys) ?? null;
      if (value !== null) holders.set(value, [...(holders.get(value) ?? []), item._id]);
    }
    for (const [value, ids] of holders) {
      await target.storage.update(table, {
        where: withIds(ids),
        set: new Map([[column, value]]),
        bump: false,
        select: ID_ONLY,
      });
    }
  }
}

/** The second side of a link changes no membership: it only puts that side's lists in their order. */
async function copyPairs(source: End, target: End, reference: Reference): Promise<void> {
  for await (const items of source.batches(reference.table, ID_ONLY)) {
    const lists = await source.storage.links(
      reference,
      items.map((item) => item._id),
    );
    await target.storage.setLinks(reference, new Map([...lists].filter(([, list]) => list.length > 0)));
  }
}

async function copyTables(source: End, target: End, layout: Layout): Promise<Record<string, number>> {
  const counts = new Map<Table, number>();
  const postponed: [Table, Column][] = [];
  for (const table of insertOrder(layout)) {
    const later = heldBy(table).flatMap(({ target, column }) =>
      counts.has(target) ? [] : [column as Column],
    );
    postponed.push(...later.map((column): [Table, Column] => [table, column]));
    counts.set(table, await copyItems(source, target, table, later));
  }
  for (const [table, column] of postponed) await copyColumn(source, target, table, column);
  for (const table of layout.tables.values()) {
    for (const reference of table.references.values()) {
      if (reference.storage === "pairs" && !reference.hidden) await copyPairs(source, target, reference);
    }
  }
  return Object.fromEntries(
    [...counts].filter(([{ name }]) => !name.startsWith("_")).map(([{ name }, count]) => [name, count]),
  );
}

/**
 * Copies all of a backoffice's items to another connector, with their ids, `_meta`, order, links and history, and
 * gives the count for each collection. No right is checked and no event fires. A failure copies nothing.
 */
export async function copy(
  backoffice: { readonly layout: Layout },
  { from, to }: CopyOptions,
): Promise<Record<string, number>> {
  const source = new End(from, backoffice.layout);
  const target = new End(to, backoffice.layout);
  for (const store of target.stores) await store.prepare();
  try {
    await target.begin({});
    await source.begin({ snapshot: true });
    const counts = await copyTables(source, target, backoffice.layout);
    await target.commit();
    return counts;
  } finally {
    await Promise.all([source.rollback(), target.rollback()]);
  }
}
