import type {
  Found,
  Layout,
  Query,
  Reference,
  Row,
  Session,
  Stored,
  Table,
  Update,
} from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import type { JsonObject } from "@backlot/schema";
import { clearedBy, noteVisit } from "./changes/progress.js";
import { readRaw } from "./changes/raw.js";
import type { Place } from "./place.js";
import { Draft } from "./sql/draft.js";
import { descendantsSql, linksSql, setLinksSql } from "./sql/links.js";
import { countSql, lockSql, selectSql } from "./sql/select.js";
import { crossesRows, supports } from "./sql/supports.js";
import { deleteSql, insertSql, updateSql } from "./sql/write.js";

const MANY_ITEMS = 200;

/**
 * A connection keeps the plan of each foreign key's check. One made while the table was tiny reads all of it, for
 * every row, and nothing else renews that plan while an import makes the table large.
 */
const FRESH_PLANS = ["discard plans"];

/** The storage contract's reads and writes, for one layout in one schema. */
export class PostgresSession implements Session {
  constructor(
    private readonly place: Place,
    private readonly layout: Layout,
  ) {}

  supports(_table: Table, query: Query): boolean {
    return supports(this.layout, query);
  }

  async find(table: Table, query: Query): Promise<Found> {
    if (query.limit === 0) return { rows: [], total: await this.#total(table, query), next: null };
    const { lock, select, sort, total, skip, where } = query;
    if (lock && (select.extras.length > 0 || sort?.length || total || skip || crossesRows(where))) {
      return this.#lockThenFind(table, query, lock);
    }
    const { statement, read } = selectSql(this.#draft(), table, query);
    const found = read(await this.place.rows(statement));
    if (lock) noteVisit(this.place, table, found.rows.length);
    return found;
  }

  /** A statement that has waited for a lock sees the locked row as it is now, but all others as they were. */
  async #lockThenFind(table: Table, query: Query, lock: NonNullable<Query["lock"]>): Promise<Found> {
    const locked = await this.place.rows(lockSql(this.#draft(), table, query, lock));
    const where = and([withIds(locked.map(([id]) => id as string)), query.where]);
    const found = await this.find(table, {
      where,
      select: query.select,
      sort: query.sort,
      limit: query.limit,
    });
    noteVisit(this.place, table, found.rows.length);
    return { ...found, total: await this.#total(table, query) };
  }

  async #total(table: Table, query: Query): Promise<number | null> {
    return query.total
      ? Number((await this.place.rows(countSql(this.#draft(), table, query)))[0]?.[0])
      : null;
  }

  async links(reference: Reference, ids: readonly string[]): Promise<Map<string, string[]>> {
    const rows = await this.place.rows(linksSql(this.#draft(), reference, ids));
    return new Map(rows.map(([id, list]) => [id as string, JSON.parse(list as string)]));
  }

  async insert(table: Table, items: readonly Stored[]): Promise<void> {
    const statement = insertSql(this.#draft(), table, items);
    const isBulk = items.length >= MANY_ITEMS;
    await this.place.rows(isBulk ? { ...statement, before: FRESH_PLANS } : statement, { is: "write", table });
  }

  async update(table: Table, update: Update): Promise<Row[]> {
    const { statement, read } = updateSql(this.#draft(), table, update, clearedBy(this.place, table, update));
    return read(await this.place.rows(statement, { is: "write", table }));
  }

  async setLinks(
    reference: Reference,
    lists: ReadonlyMap<string, readonly string[]>,
    before?: ReadonlyMap<string, readonly string[]>,
  ): Promise<void> {
    await this.place.rows(setLinksSql(this.#draft(), reference, lists, before), { is: "link", reference });
  }

  async delete(table: Table, ids: readonly string[]): Promise<void> {
    await this.place.rows(deleteSql(this.#draft(), table, ids), { is: "delete", table });
  }

  raw(table: Table, ids: readonly string[]): Promise<JsonObject[]> {
    return readRaw(this.place, this.layout, table, ids);
  }

  async descendants(reference: Reference, ids: readonly string[]): Promise<string[]> {
    const rows = await this.place.rows(descendantsSql(this.#draft(), reference, ids));
    return rows.map(([id]) => id as string);
  }

  #draft(): Draft {
    return new Draft(this.place.quotedSchema);
  }
}
