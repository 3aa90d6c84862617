import { type Condition, withIds } from "../condition.js";
import type { Column, Table } from "../layout.js";
import { narrow } from "../narrow.js";
import { PagePicker } from "../position.js";
import type { Position, Stored } from "../query.js";
import { type Database, listAll, type Originals } from "./database.js";
import type { DocumentAccess, DocumentQuery } from "./driver.js";
import { byCreation, type Entry, entryOf } from "./entry.js";
import { documentTest, idsNamedBy } from "./filter.js";
import { readColumn } from "./values.js";

/** The entries that answer a query. */
export interface Page {
  readonly values: Entry[];
  readonly total: number | null;
  readonly next: Position | null;
}

const GETS_AT_ONCE = 16;

/** What a page was cut from, under its `next`: a scan then lists the table once, and not once for each batch. */
const listings = new WeakMap<Position, { where: Condition; writes: number; entries: Entry[] }>();

function positionOf({ document, order }: Entry, { sort = [] }: DocumentQuery): Position {
  return sort.length === 0 ? [order] : [...sort.map(({ by }) => readColumn(document, by as Column)), order];
}

/** The documents as one reader sees them. */
export class View {
  readonly #database: Database;
  readonly #access: DocumentAccess;
  readonly #hidden: readonly Originals[];
  readonly #strict: boolean;

  /** Unless `strict`, a driver that pages by itself does so even while there are writes to hide. */
  constructor(database: Database, access: DocumentAccess, hidden: readonly Originals[] = [], strict = true) {
    this.#database = database;
    this.#access = access;
    this.#hidden = hidden;
    this.#strict = strict;
  }

  /** The documents that have these ids. */
  async byId(table: Table, ids: readonly string[]): Promise<Map<string, Stored>> {
    return new Map((await this.all(table, withIds(ids))).map((document) => [document._id, document]));
  }

  /** The documents that meet a local condition, in creation order. */
  async all(table: Table, where: Condition): Promise<Stored[]> {
    return where === false ? [] : (await this.page(table, { where })).values.map((entry) => entry.document);
  }

  async page(table: Table, query: DocumentQuery): Promise<Page> {
    const { where, after } = query;
    const shelf = await this.#database.shelf(table);
    if (shelf) return this.#cut(table, query, shelf.candidates(table, where));

    const native = idsNamedBy(where) ? undefined : await this.#nativePage(table, query);
    if (native) return native;

    const { writes } = this.#database;
    const listing = after && listings.get(after);
    const reusable = listing && listing.where === where && listing.writes === writes;
    const entries = reusable
      ? listing.entries
      : (await this.#fetch(table, where)).map(entryOf).sort(byCreation);
    const page = this.#cut(table, query, entries);
    if (page.next) listings.set(page.next, { where, writes, entries });
    return page;
  }

  async #nativePage(table: Table, query: DocumentQuery): Promise<Page | undefined> {
    const { limit } = query;
    const asked = { ...query, limit: limit ? limit + 1 : limit };
    const mustHide = (): boolean =>
      this.#strict && this.#hidden.some((originals) => originals.has(table.name));
    if (!this.#access.find || mustHide() || !this.#database.driver.supports?.(table, asked)) return undefined;
    const { documents, total = 0 } = await this.#access.find(table, asked);
    if (mustHide()) return undefined;
    const values = documents.slice(0, limit).map(entryOf);
    const last = documents.length > values.length ? values.at(-1) : undefined;
    return { values, total: query.total ? total : null, next: last ? positionOf(last, query) : null };
  }

  /** At least the documents that meet a condition, by the narrowest way that the driver offers. */
  async #fetch(table: Table, condition: Condition): Promise<readonly Stored[]> {
    const access = this.#access;
    const accepts = (where: Condition): boolean =>
      this.#database.driver.supports?.(table, { where }) ?? false;
    const ids = idsNamedBy(condition);
    if (ids && !(access.find && ids.length > 1 && accepts(withIds(ids)))) {
      const documents: (Stored | undefined)[] = [];
      for (let i = 0; i < ids.length; i += GETS_AT_ONCE) {
        documents.push(
          ...(await Promise.all(ids.slice(i, i + GETS_AT_ONCE).map((id) => access.get(table, id)))),
        );
      }
      return documents.filter((document) => document !== undefined);
    }
    const { pushed } = narrow(condition, accepts);
    if (pushed === false) return [];
    if (pushed === true || !access.find) return listAll(access, table);
    return (await access.find(table, { where: pushed })).documents;
  }

  #cut(table: Table, query: DocumentQuery, candidates: Iterable<Entry>): Page {
    const test = documentTest(query.where);
    const picker = new PagePicker<Entry>(query);
    const layers = this.#hidden.flatMap((originals) => originals.get(table.name) ?? []);
    const mayStop = !query.sort?.length && layers.length === 0;
    for (const entry of candidates) {
      if (!test(entry.document) || layers.some((layer) => layer.has(entry.document._id))) continue;
      picker.offer(entry, positionOf(entry, query));
      if (mayStop && picker.satisfied) break;
    }
    if (layers.length === 0) return picker.page();

    for (const id of idsNamedBy(query.where) ?? new Set(layers.flatMap((layer) => [...layer.keys()]))) {
      const original = layers.find((layer) => layer.has(id))?.get(id);
      if (!original || !test(original)) continue;
      const entry = entryOf(original);
      picker.offer(entry, positionOf(entry, query));
    }
    return picker.page();
  }
}
