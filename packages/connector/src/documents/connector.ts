import type { Connector, Store } from "../connector.js";
import type { Layout } from "../layout.js";
import { Database } from "./database.js";
import type { DocumentDriver } from "./driver.js";
import { DocumentSession } from "./session.js";
import { LoggedTransaction } from "./transaction.js";

/** Options of every connector that is made from a document driver. */
export interface DocumentOptions {
  /** How long a write waits for the one before it to end, in milliseconds. 10,000 by default. */
  readonly lockTimeout?: number;
}

const LOCK_TIMEOUT = 10_000;

function storeOf(database: Database, layout: Layout): Store {
  const { driver } = database;
  return {
    name: driver.name,
    database,
    // A driver may learn this only once it has connected.
    get atomic() {
      return driver.atomic ?? false;
    },
    foreignKeys: false,
    begin: (options) => LoggedTransaction.begin(database, options),
    session: (transaction) =>
      new DocumentSession(database, layout, transaction as LoggedTransaction | undefined),
    async prepare() {
      await driver.prepare?.([...layout.tables.values()]);
    },
  };
}

/** Makes a full connector of a driver: it adds queries, links, unique indexes, creation order and transactions. */
export function documentConnector(driver: DocumentDriver, options: DocumentOptions = {}): Connector {
  const database = new Database(driver, options.lockTimeout ?? LOCK_TIMEOUT);
  // A tenant's writers must share one lock, so each tenant has one connector.
  const tenants = new Map<string, Connector>();
  const connector: Connector = {
    open(layout) {
      const store = storeOf(database, layout);
      return () => store;
    },
    async close() {
      await Promise.all([...tenants.values()].map((tenant) => tenant.close()));
      await driver.close?.();
    },
  };
  const driverFor = driver.forTenant?.bind(driver);
  if (driverFor) {
    connector.forTenant = (tenantId) => {
      const tenant = tenants.get(tenantId) ?? documentConnector(driverFor(tenantId), options);
      tenants.set(tenantId, tenant);
      return tenant;
    };
  }
  return connector;
}
