import type { Layout, Transaction } from "@backlot/connector";
import type { Kysely } from "kysely";
import { apply } from "./changes/apply.js";
import { readCatalog, refuseNewer } from "./changes/catalog.js";
import { type Holdings, needsOf } from "./changes/holdings.js";
import { createSchema, dropSchema, liftTimeout, lockSchema } from "./changes/lifecycle.js";
import { type PlannedStep, planOf, type SchemaStatus, statusOf } from "./changes/status.js";
import { type PostgresConnector, placeOf } from "./connector.js";
import { kyselyOn } from "./kysely.js";
import type { Cell } from "./pool/statement.js";
import { type BeginOptions, PostgresTransaction } from "./pool/transaction.js";

/** What can be done to a connector's schema as a whole. After a method throws, roll its transaction back. */
export interface SchemaAdmin {
  /** Begins a transaction that every store and schema on the same pool can use. */
  begin(options?: BeginOptions): Promise<Transaction>;
  /** How the schema stands to a layout. Outside a transaction this is one statement. */
  status(layout: Layout, transaction?: Transaction): Promise<SchemaStatus>;
  /** The steps that `apply` would take; none if the schema is current. It changes nothing. */
  plan(layout: Layout, transaction?: Transaction): Promise<PlannedStep[]>;
  /** Makes the schema, which must not exist, with a layout's tables. */
  create(layout: Layout, transaction: Transaction): Promise<void>;
  /** Drops the schema and all that is in it. */
  drop(transaction: Transaction): Promise<void>;
  /** Keeps other changes of this schema out until the transaction ends. `apply` and `drop` do this themselves. */
  lock(transaction: Transaction): Promise<void>;
  /**
   * Makes the schema current, and returns the steps taken. `migrateData` runs under the lock, even if there are
   * none, between adding columns and checking their rules. Throws a SchemaChangeError that names a field at fault.
   */
  apply(layout: Layout, transaction: Transaction, migrateData?: () => Promise<void>): Promise<string[]>;
  /** The tables, columns and join tables that the schema holds for a backoffice, dropped fields included. */
  holdings(backoffice: string, transaction?: Transaction): Promise<Holdings | undefined>;
  /**
   * Makes the schema just as `holdings` describes it. `fill` inserts the rows, in any order and with their `_order`;
   * then come indexes, keys and the identity counters. `apply` can bring the result up to date.
   */
  restore(
    backoffice: string,
    holdings: Holdings,
    transaction: Transaction,
    fill: () => Promise<void>,
  ): Promise<void>;
  /** Lets a transaction's statements take as long as they need. */
  liftTimeout(transaction: Transaction): Promise<void>;
  /** Runs one statement. Values go and come in Postgres's text form, which no server setting changes here. */
  query(text: string, values?: readonly Cell[], transaction?: Transaction): Promise<Cell[][]>;
  /** The name of a table in this schema, quoted for SQL. */
  qualified(name: string): string;
  /** A handle for the user's own SQL, with this schema alone as its search path. Its errors are the driver's. */
  kysely<Database>(transaction: Transaction): Kysely<Database>;
}

/** Administers a connector's schema. This costs a constant, and does no I/O. */
export function administer(connector: PostgresConnector): SchemaAdmin {
  const place = placeOf(connector);
  const { pool, schema } = place;
  return {
    begin: (options = {}) => PostgresTransaction.begin(pool, schema, options),
    status: (layout, transaction) => statusOf(place.within(transaction), layout),
    plan: (layout, transaction) => planOf(place.within(transaction), layout),
    create: (layout, transaction) =>
      createSchema(place.within(transaction), layout.name, needsOf(layout).holdings),
    drop: (transaction) => dropSchema(place.within(transaction)),
    lock: (transaction) => lockSchema(place.within(transaction)),
    apply: (layout, transaction, migrateData) => apply(place.within(transaction), layout, migrateData),
    async holdings(backoffice, transaction) {
      const entries = await readCatalog(place.within(transaction));
      refuseNewer(place, entries);
      return entries?.find((entry) => entry.backoffice === backoffice)?.holdings;
    },
    restore: (backoffice, holdings, transaction, fill) =>
      createSchema(place.within(transaction), backoffice, holdings, fill),
    liftTimeout: (transaction) => liftTimeout(place.within(transaction)),
    query: (text, values, transaction) => place.within(transaction).rows({ text, values }),
    qualified: (name) => place.qualified(name),
    kysely: (transaction) => kyselyOn(PostgresTransaction.of(transaction, pool), schema),
  };
}
