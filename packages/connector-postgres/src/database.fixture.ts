import { randomBytes } from "node:crypto";
import type { Column, Layout, Query, Reference, Session, Store, Stored, Table } from "@backlot/connector";
import type { Json, JsonObject } from "@backlot/schema";
import { putAt, valueAt } from "@backlot/schema/internal";
import { afterAll, beforeAll } from "vitest";
import { freshDatabase, type TestDatabase } from "../../../test/support/database.js";
import { administer, type SchemaAdmin } from "./admin.js";
import { type PostgresConnector, postgres } from "./connector.js";
import type { PostgresOptions } from "./options.js";

const citusUrl = process.env.BACKLOT_TEST_CITUS_URL;

/** A cluster's database is set up on every node, so tests share it, and remove only their own schemas. */
function sharedCitus(url: string, prefix: string): TestDatabase {
  return {
    url,
    async drop() {
      const connector = postgres({ url });
      const admin = administer(connector);
      const schemas = await admin.query("select nspname from pg_namespace where starts_with(nspname, $1)", [
        prefix,
      ]);
      for (const [name] of schemas) await admin.query(`drop schema ${name} cascade`);
      await connector.close();
    },
  };
}

/**
 * A database for one test file: the Citus cluster at BACKLOT_TEST_CITUS_URL if that is set, and else a new one.
 * Each connector that it gives has a tenant's schema of its own.
 */
export function useDatabase() {
  let database: TestDatabase;
  let schemas = 0;
  const prefix = `t_${randomBytes(4).toString("hex")}_`;
  const connectors: PostgresConnector[] = [];
  beforeAll(async () => {
    database = citusUrl ? sharedCitus(citusUrl, prefix) : await freshDatabase();
  });
  afterAll(async () => {
    await Promise.all(connectors.map((connector) => connector.close()));
    await database.drop();
  });
  const newSchema = () => `${prefix}${schemas++}`;
  return {
    url: () => database.url,
    newSchema,
    connect(options: Partial<PostgresOptions> = {}): PostgresConnector {
      const connector = postgres({ url: database.url, schema: newSchema(), ...options });
      connectors.push(connector);
      return connector;
    },
  };
}

/** One layout on one connector, with short ways to read and write it. */
export class Bench {
  readonly store: Store;
  readonly session: Session;
  readonly admin: SchemaAdmin;

  constructor(
    readonly connector: PostgresConnector,
    readonly layout: Layout,
  ) {
    this.store = connector.open(layout)([...layout.tables.values()][0] as Table);
    this.session = this.store.session();
    this.admin = administer(connector);
  }

  static async prepared(connector: PostgresConnector, layout: Layout): Promise<Bench> {
    const bench = new Bench(connector, layout);
    await bench.store.prepare();
    return bench;
  }

  table(name: string): Table {
    return this.layout.tables.get(name) as Table;
  }

  column(table: string, path: string): Column {
    return this.table(table).columns.get(path) as Column;
  }

  reference(table: string, path: string): Reference {
    return this.table(table).references.get(path) as Reference;
  }

  insert(name: string, items: readonly JsonObject[], session = this.session): Promise<void> {
    const table = this.table(name);
    const whole = items.map((given) => {
      const item = {};
      for (const { keys } of table.columns.values()) putAt(item, keys, valueAt(given, keys) ?? null);
      return item as Stored;
    });
    return session.insert(table, whole);
  }

  find(name: string, query: Partial<Query> = {}, session = this.session) {
    const table = this.table(name);
    return session.find(table, {
      where: true,
      select: { columns: [...table.columns.values()], extras: [] },
      ...query,
    });
  }

  async values(name: string, path: string, query: Partial<Query> = {}): Promise<Json[]> {
    return (await this.find(name, query)).rows.map(({ item }) => valueAt(item, path.split(".")) as Json);
  }

  set(name: string, id: string, path: string, value: Json, session = this.session) {
    const table = this.table(name);
    return session.update(table, {
      where: { is: "compare", column: table.id, steps: [], kind: "id", comparison: { op: "eq", value: id } },
      set: new Map([[this.column(name, path), value]]),
      bump: true,
      select: { columns: [table.id], extras: [] },
    });
  }

  /** Applies the layout around a data migration, and keeps nothing if that fails. */
  async migrate(migration?: (session: Session) => Promise<unknown>): Promise<void> {
    const transaction = await this.admin.begin();
    try {
      await this.admin.apply(
        this.layout,
        transaction,
        async () => void (await migration?.(this.store.session(transaction))),
      );
      await transaction.commit();
    } finally {
      await transaction.rollback();
    }
  }
}
