import type { JsonObject } from "@backlot/schema";
import { among, type Condition, withIds } from "../condition.js";
import type { Session, Store, StoreOf, Update } from "../connector.js";
import type { Column, Reference, Table } from "../layout.js";
import type { Found, Query, Row, Stored } from "../query.js";
import { evaluate } from "./evaluate.js";
import { setLinksAcross } from "./far-side.js";
import { findInParts } from "./find.js";
import { ID_ONLY } from "./needs.js";
import type { Reader } from "./reader.js";

/** Every store behind one session that answers any query, and takes any condition in an update. */
export interface Storage extends Omit<Session, "supports" | "descendants"> {
  /** For a derived reference to its own table: all the ids that following it again and again reaches. */
  descendants(reference: Reference, ids: readonly string[]): Promise<string[]>;
  /**
   * Whether each item meets a condition as it is given, stored or not. A list of ids at a reference's path
   * stands for its stored links; all that lies beyond the item is read from storage.
   */
  matching(table: Table, items: readonly Stored[], where: Condition): Promise<boolean[]>;
}

type SessionOf = (store: Store) => Session | Promise<Session>;

class Fallback implements Storage, Reader {
  readonly #storeOf: StoreOf;
  readonly #sessionOf: SessionOf;

  constructor(storeOf: StoreOf, sessionOf: SessionOf) {
    this.#storeOf = storeOf;
    this.#sessionOf = sessionOf;
  }

  session(table: Table): Session | Promise<Session> {
    const first = this.#storeOf.beginFirst?.(table);
    return first?.length ? this.#sessionAfter(first, table) : this.#sessionOf(this.#storeOf(table));
  }

  async #sessionAfter(first: readonly Store[], table: Table): Promise<Session> {
    for (const store of first) await this.#sessionOf(store);
    return this.#sessionOf(this.#storeOf(table));
  }

  async find(table: Table, query: Query): Promise<Found> {
    if (query.where === false) return { rows: [], total: query.total ? 0 : null, next: null };
    const session = await this.session(table);
    return session.supports(table, query)
      ? session.find(table, query)
      : findInParts(this, session, table, query);
  }

  matching(_table: Table, items: readonly Stored[], where: Condition): Promise<boolean[]> {
    const rows = items.map((item, order) => ({ item, order, extras: [] }));
    return evaluate({ reader: this, asGiven: true }, rows, where);
  }

  async links(reference: Reference, ids: readonly string[]): Promise<Map<string, string[]>> {
    return ids.length === 0 ? new Map() : (await this.session(reference.table)).links(reference, ids);
  }

  async raw(table: Table, ids: readonly string[]): Promise<JsonObject[]> {
    return ids.length === 0 ? [] : (await this.session(table)).raw(table, ids);
  }

  async descendants(reference: Reference, ids: readonly string[]): Promise<string[]> {
    if (ids.length === 0) return [];
    const session = await this.session(reference.table);
    if (session.descendants) return session.descendants(reference, ids);
    const reached = new Set<string>();
    for (let level = ids; level.length > 0; ) {
      const where = among(reference.reverse.column as Column, level);
      const { rows } = await this.find(reference.target, { where, select: ID_ONLY });
      level = rows.map((row) => row.item._id).filter((id) => !reached.has(id));
      for (const id of level) reached.add(id);
    }
    return [...reached];
  }

  async insert(table: Table, items: readonly Stored[]): Promise<void> {
    if (items.length > 0) await (await this.session(table)).insert(table, items);
  }

  async update(table: Table, update: Update): Promise<Row[]> {
    const { where, select } = update;
    if (where === false) return [];
    const session = await this.session(table);
    if (session.supports(table, { where, select })) return session.update(table, update);
    const { rows } = await this.find(table, { where, select: ID_ONLY, lock: "change" });
    if (rows.length === 0) return [];
    return session.update(table, { ...update, where: withIds(rows.map((row) => row.item._id)) });
  }

  async setLinks(
    reference: Reference,
    lists: ReadonlyMap<string, readonly string[]>,
    before?: ReadonlyMap<string, readonly string[]>,
  ): Promise<void> {
    if (lists.size === 0) return;
    const near = await this.session(reference.table);
    if (!this.#spansStores(reference)) return near.setLinks(reference, lists, before);
    return setLinksAcross(near, await this.session(reference.target), reference, lists);
  }

  async delete(table: Table, ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    for (const reference of table.references.values()) {
      if (reference.storage !== "pairs" || !this.#spansStores(reference)) continue;
      await this.setLinks(reference, new Map(ids.map((id) => [id, []])));
    }
    await (await this.session(table)).delete(table, ids);
  }

  #spansStores(reference: Reference): boolean {
    return this.#storeOf(reference.table) !== this.#storeOf(reference.target);
  }
}

/**
 * The shared fallback. What a session supports goes straight to it; the rest is worked out from simpler queries.
 * `sessionOf` is asked at every call, so it should remember what it began.
 */
export function storageOver(storeOf: StoreOf, sessionOf: SessionOf): Storage {
  return new Fallback(storeOf, sessionOf);
}
