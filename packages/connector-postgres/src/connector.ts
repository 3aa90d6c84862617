import type { Connector, Layout, Store } from "@backlot/connector";
import { isStorableText, quote } from "@backlot/schema/internal";
import { apply } from "./changes/apply.js";
import { prepare } from "./changes/prepare.js";
import { type PostgresOptions, settingsOf } from "./options.js";
import { Place } from "./place.js";
import { Pool, type PoolStats } from "./pool/pool.js";
import { PostgresTransaction } from "./pool/transaction.js";
import { PostgresSession } from "./session.js";
import { MAX_NAME_BYTES, tenantSchema } from "./storage/names.js";

/** Keeps collections in one schema of a Postgres database. */
export interface PostgresConnector extends Connector {
  /** The schema that holds the tables. */
  readonly schema: string;
  /** The schema `t_<tenantId>`, on the same pool. */
  forTenant(tenantId: string): PostgresConnector;
  /** Another schema, on the same pool. */
  inSchema(name: string): PostgresConnector;
  /** How the pool is being used. */
  stats(): PoolStats;
  /** Resolves if the database answers, and throws an UnavailableError if not. */
  ping(): Promise<void>;
  /** Closes the pool, for every schema that shares it. */
  close(): Promise<void>;
}

class SchemaConnector implements PostgresConnector {
  readonly #place: Place;

  constructor(
    pool: Pool,
    readonly schema: string,
  ) {
    // Postgres would cut a longer name short, and two tenants could then share a schema.
    const fits = schema !== "" && Buffer.byteLength(schema) <= MAX_NAME_BYTES && isStorableText(schema);
    if (!fits || schema.startsWith("pg_")) {
      throw new TypeError(
        `${quote(schema)} cannot name a schema: use 1 to ${MAX_NAME_BYTES} bytes, not starting with pg_`,
      );
    }
    this.#place = new Place(pool, schema);
  }

  static placeOf(connector: PostgresConnector): Place {
    if (#place in connector) return connector.#place;
    throw new TypeError("This needs a connector made by postgres()");
  }

  open(layout: Layout): () => Store {
    const place = this.#place;
    const outside = new PostgresSession(place, layout);
    const store: Store = {
      name: "postgres",
      database: place.pool,
      atomic: true,
      foreignKeys: true,
      begin: (options) => PostgresTransaction.begin(place.pool, place.schema, options),
      session: (transaction) =>
        transaction ? new PostgresSession(place.within(transaction), layout) : outside,
      prepare: () => prepare(place, layout),
      prepareIn: async (transaction, between) =>
        void (await apply(place.within(transaction), layout, between)),
    };
    return () => store;
  }

  forTenant(tenantId: string): PostgresConnector {
    return this.inSchema(tenantSchema(tenantId));
  }

  inSchema(name: string): PostgresConnector {
    return new SchemaConnector(this.#place.pool, name);
  }

  stats(): PoolStats {
    return this.#place.pool.stats();
  }

  async ping(): Promise<void> {
    // No schema has this name, so a busy one does not make the database look down.
    await new Place(this.#place.pool, "").rows({ text: "select" });
  }

  close(): Promise<void> {
    return this.#place.pool.close();
  }
}

/** A connector for Postgres 15 or later. It connects when first used. */
export function postgres(options: PostgresOptions): PostgresConnector {
  return new SchemaConnector(new Pool(settingsOf(options)), options.schema ?? "public");
}

/** Whether a connector was made by `postgres()`. */
export function isPostgres(connector: Connector): connector is PostgresConnector {
  return connector instanceof SchemaConnector;
}

/** The schema and pool behind a connector. */
export function placeOf(connector: PostgresConnector): Place {
  return SchemaConnector.placeOf(connector);
}
