import type { Connector } from "@backlot/connector";
import type { PostgresConnector } from "@backlot/connector-postgres";
import type {
  AnyBackoffice,
  Fields,
  Migration as ItemMigration,
  MigrationReport,
  OpenOptions,
} from "@backlot/core";
import type { Migration, MigrationProvider } from "kysely";
import type { Scope } from "./types.js";

/** A change to stored data. It runs once in each tenant, as `system`, in the transaction of the schema change. */
export interface DataMigration {
  /** Recorded in each tenant that has run it, so it must never change. */
  readonly name: string;
  run(scope: MigrationScope): unknown;
}

/** What a data migration is given. */
export interface MigrationScope extends Scope {
  /** Runs a function over a collection's stored items and writes the result: `app.migrate`, never as a dry run. */
  migrate(collection: string, migration: ItemMigration): Promise<MigrationReport>;
}

/** Kysely migrations for tables of your own: by name, or from a provider. They run in the order of their names. */
export type SqlMigrations = Readonly<Record<string, Migration>> | MigrationProvider;

/** A backoffice, with what it needs when it is hosted. */
export interface HostedApp {
  readonly backoffice: AnyBackoffice;
  /** In the order in which they run. A new tenant counts as having run them all. */
  readonly dataMigrations?: readonly DataMigration[];
  /** Collections that are kept outside Postgres. Each connector must separate tenants, or be `shared(…)`. */
  readonly connectors?: Readonly<Record<string, Connector>>;
}

/** What a set of tenants runs, wherever it is deployed. */
export interface TenancyConfig extends OpenOptions {
  /** What a tenant may run; the first is the default. Leave it out if tenants have only your own tables. */
  readonly apps?: readonly (AnyBackoffice | HostedApp)[];
  /** Collections that belong to no tenant, in the schema `public`. */
  readonly public?: AnyBackoffice | HostedApp;
  /** Your own fields in the registry's `tenants`. */
  readonly tenantFields?: Fields;
  /** They run in every tenant: when it is created, and in `migrate`. */
  readonly sqlMigrations?: SqlMigrations;
  /** Seeds a new tenant, as `system`, in the transaction that creates it. */
  setup?(scope: Scope): unknown;
}

/** The options of `openTenancy`. */
export interface TenancyOptions extends TenancyConfig {
  /** The pool that all tenants share. Closing the tenancy closes it. */
  readonly database: PostgresConnector;
  /** The base domain: `<tenant>.<domain>` reaches a tenant. `localhost` by default. */
  readonly domain?: string;
}
