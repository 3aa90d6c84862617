import type { JsonObject } from "@backlot/schema";
import type { TransactionOptions } from "../connector.js";
import type { Table } from "../layout.js";
import type { Query, Stored } from "../query.js";

/** A query as a driver sees it: its condition and its sort name only the table's own columns. */
export type DocumentQuery = Omit<Query, "select" | "lock">;

/** A driver's answer to a query. */
export interface FoundDocuments {
  readonly documents: readonly Stored[];
  /** Needed when the query asks for `total`. */
  readonly total?: number;
}

type Awaitable<T> = T | Promise<T>;

/** Reads and writes whole JSON documents. Neither side changes a document that it has handed over. */
export interface DocumentAccess {
  get(table: Table, id: string): Awaitable<Stored | undefined>;
  /** Every document of the table, in any order. */
  list(table: Table): Awaitable<Iterable<Stored>> | AsyncIterable<Stored>;
  /** Stores a document. `previous` is the one that it replaces, and is `undefined` for a new id. */
  put(table: Table, document: Stored, previous: JsonObject | undefined): Awaitable<unknown>;
  remove(table: Table, id: string): Awaitable<unknown>;
  /** Answers a query that the driver `supports`. */
  find?(table: Table, query: DocumentQuery): Promise<FoundDocuments>;
}

/** A transaction of the store's own. */
export interface DocumentTransaction {
  /** Reads and writes inside it. By default the driver's own are used. */
  readonly documents?: DocumentAccess;
  commit(): Promise<void>;
  /** Takes back all its writes. */
  rollback(): Promise<void>;
}

/** A place that keeps JSON documents. Only `name`, `get`, `list`, `put` and `remove` are needed. */
export interface DocumentDriver extends DocumentAccess {
  /** For logs and errors. */
  readonly name: string;
  /** Whether `find` can answer this query exactly. If not, it is asked simpler ones, and at last `list`. */
  supports?(table: Table, query: DocumentQuery): boolean;
  /**
   * A value that stays the same until something other than this driver changes the table. With it, the table is
   * listed once, and then read from memory.
   */
  revision?(table: Table): Awaitable<number | string>;
  /** Begins a transaction, if the store has them. Without one, a rollback writes the old documents back. */
  begin?(options: TransactionOptions): Promise<DocumentTransaction | undefined>;
  /** Its transactions hide their writes from others until they commit. */
  readonly atomic?: boolean;
  /** Write the derived side of each link into the documents too, for other programs that read them. */
  readonly writesDerived?: boolean;
  /** Makes what these tables need, such as folders or indexes. */
  prepare?(tables: readonly Table[]): Awaitable<unknown>;
  /** The same place, set apart for one tenant. It is asked once for each tenant. */
  forTenant?(tenantId: string): DocumentDriver;
  close?(): Awaitable<unknown>;
}
