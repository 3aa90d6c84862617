import type { Json, JsonObject } from "@backlot/schema";
import type { Condition } from "./condition.js";
import type { Column, Layout, Reference, Table } from "./layout.js";
import type { Found, Projection, Query, Row, Stored } from "./query.js";

/** A change to the rows that meet a condition. */
export interface Update {
  /** One that the session `supports`. */
  readonly where: Condition;
  readonly set: ReadonlyMap<Column, Json>;
  /** Add one to each row's `_meta.version`. */
  readonly bump: boolean;
  /** What to return of each row, as it is afterwards. Columns only. */
  readonly select: Projection;
}

/**
 * Reads and writes, inside one transaction or outside any. Calls may overlap.
 *
 * A write outside a transaction is atomic by itself. A taken id or unique value throws a ConflictError whose
 * issues name the columns; a store that cannot be reached throws an UnavailableError.
 */
export interface Session {
  /**
   * Whether `find` can answer this query by itself. If not, the fallback asks simpler ones. Every store must
   * support a query for columns alone, in creation order, with `after`, `limit` and `lock`, whose condition is
   * `true`, or `among` on `_id` or on a reference's column.
   */
  supports(table: Table, query: Query): boolean;
  find(table: Table, query: Query): Promise<Found>;
  /** For a `pairs` reference: each item's linked ids, in order. An item without any may be left out. */
  links(reference: Reference, ids: readonly string[]): Promise<Map<string, string[]>>;
  /** Stores new items, in this creation order. They have every column, may be very many, and may link to each other. */
  insert(table: Table, items: readonly Stored[]): Promise<void>;
  update(table: Table, update: Update): Promise<Row[]>;
  /**
   * For a `pairs` reference: makes these the items' lists. A new link comes last in the other side's list, and
   * one that stays keeps its place there. When the other table is in another store, that store gets its own call.
   * `before` has the lists as the caller read them. A store with several writers at once changes only what differs
   * from those, so that a link made or undone meanwhile from the other side stands.
   */
  setLinks(
    reference: Reference,
    lists: ReadonlyMap<string, readonly string[]>,
    before?: ReadonlyMap<string, readonly string[]>,
  ): Promise<void>;
  /** Removes items, with their `pairs` links. Core has cleared each column elsewhere that pointed at them. */
  delete(table: Table, ids: readonly string[]): Promise<void>;
  /** Items just as they are stored, in the order of `ids`, with the fields that the model has dropped or retyped. */
  raw(table: Table, ids: readonly string[]): Promise<JsonObject[]>;
  /** A shortcut for a derived reference to its own table: all the ids that following it again and again reaches. */
  descendants?(reference: Reference, ids: readonly string[]): Promise<string[]>;
  /**
   * For a store that also writes derived lists down: each item's list as written. It only orders the members
   * that the other side's column gives, and those that it lacks come last.
   */
  writtenOrder?(reference: Reference, ids: readonly string[]): Promise<Map<string, string[]>>;
}

/** A point in a transaction to go back to. Savepoints nest, and each ends before the one around it. */
export interface Savepoint {
  release(): Promise<void>;
  rollback(): Promise<void>;
}

/** One transaction. Once it has ended, either way, its sessions refuse all calls. */
export interface Transaction {
  savepoint(): Promise<Savepoint>;
  /** Throws if the work was not kept. */
  commit(): Promise<void>;
  /** Does nothing if the transaction has ended. */
  rollback(): Promise<void>;
}

/** How to begin a transaction. */
export interface TransactionOptions {
  /** It only reads, and sees the data as it was at one moment. */
  readonly snapshot?: boolean;
}

/** One layout's tables, in one place. */
export interface Store {
  /** The connector's name, for logs: `postgres`, `yaml`. */
  readonly name: string;
  /** Stores with the same `database` share a transaction: one may use what another began. */
  readonly database: object;
  /**
   * Whether a transaction holds back its writes until it commits, so that the commit itself may fail. When one
   * write spans stores, these commit first; the others write at once and undo their writes on a rollback.
   */
  readonly atomic: boolean;
  /** Whether the store itself refuses a column that points at no item, with a ValidationError that names it. */
  readonly foreignKeys: boolean;
  begin(options: TransactionOptions): Promise<Transaction>;
  session(transaction?: Transaction): Session;
  /** Makes what is missing, such as tables or folders. Throws if the stored data needs a data migration first. */
  prepare(): Promise<void>;
  /**
   * For a store whose `prepare` can need a data migration: does the same in this transaction, and calls `between`
   * once the new fields can be written, and before their rules are checked.
   */
  prepareIn?(transaction: Transaction, between: (isChanging: boolean) => Promise<void>): Promise<void>;
}

/** The store that holds each table. */
export interface StoreOf {
  (table: Table): Store;
  /**
   * The stores in which a transaction begins, in this order, before it uses a table. Two writes that start at
   * opposite ends of a link between stores then cannot each wait for the other.
   */
  beginFirst?(table: Table): readonly Store[];
}

/** A place to keep items. */
export interface Connector {
  /** The store that holds each table. It does no I/O, and costs the same however many tables there are. */
  open(layout: Layout): StoreOf;
  /** The same place, set apart for one tenant. A connector that cannot separate tenants leaves it out. */
  forTenant?(tenantId: string): Connector;
  /** Lets go of connections and locks. */
  close(): Promise<void>;
}
