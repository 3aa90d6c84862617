import { type Connector, type Layout, mix, type Store } from "@backlot/connector";
import type { PostgresConnector } from "@backlot/connector-postgres";
import { type AnyBackoffice, backoffice, type Issue } from "@backlot/core";
import { modelsOf } from "@backlot/core/internal";
import { brokenModel, refuseUnknownKeys } from "@backlot/schema/internal";
import type { Migration } from "kysely";
import type { DataMigration, HostedApp, SqlMigrations } from "./options.js";

/** A hosted app, checked and worked out once for all its tenants. */
export interface Hosted {
  readonly backoffice: AnyBackoffice;
  /** The part of it that Postgres keeps. */
  readonly layout: Layout;
  /** For the whole app; `forTenant` narrows it. */
  readonly connector: Connector;
  /** The collections that other connectors keep. */
  readonly elsewhere: Readonly<Record<string, Connector>>;
  readonly dataMigrations: readonly DataMigration[];
  /** By name, in order. */
  readonly sqlMigrations: ReadonlyMap<string, Migration>;
}

/** What tenants run when they have only the user's own tables. */
export const NO_COLLECTIONS: AnyBackoffice = backoffice("default", []);

/** Loads Kysely migrations, and puts them in the order in which Kysely runs them. */
export async function loadSqlMigrations(given: SqlMigrations = {}): Promise<Map<string, Migration>> {
  const all = typeof given.getMigrations === "function" ? await given.getMigrations() : given;
  const entries = Object.entries(all as Record<string, Migration>).sort(([a], [b]) => (a < b ? -1 : 1));
  const faults = entries
    .filter(([, migration]) => typeof migration?.up !== "function")
    .map(([path]) => ({ path, message: "needs an up function" }));
  if (faults.length > 0) throw brokenModel("The option sqlMigrations", faults);
  return new Map(entries);
}

function faultsOf({ dataMigrations = [], connectors = {} }: HostedApp, isPublic: boolean): Issue[] {
  const faults: Issue[] = [];
  for (const [place, { name, run }] of dataMigrations.entries()) {
    const path = `dataMigrations.${place}`;
    if (typeof name !== "string" || name === "" || typeof run !== "function")
      faults.push({ path, message: "needs a name and a run function" });
    else if (dataMigrations.findIndex((other) => other.name === name) < place)
      faults.push({ path, message: `has the name of an earlier one, ${name}` });
  }
  for (const [name, connector] of Object.entries(connectors)) {
    if (isPublic || connector.forTenant) continue;
    faults.push({
      path: `connectors.${name}`,
      message: "cannot separate tenants; if all tenants are to have the same items, wrap it in shared()",
    });
  }
  return faults;
}

/** Checks an app of the config. A `database` in the schema `public` makes it the public scope's. */
export function hostedOf(
  given: AnyBackoffice | HostedApp,
  database: PostgresConnector,
  { isPublic, sqlMigrations }: { isPublic: boolean; sqlMigrations: Hosted["sqlMigrations"] },
): Hosted {
  const app = typeof given === "object" && given && "backoffice" in given ? given : { backoffice: given };
  const { name, layout } = modelsOf(app.backoffice);
  refuseUnknownKeys(`The hosted app ${name}`, app, ["backoffice", "dataMigrations", "connectors"]);
  const faults = faultsOf(app, isPublic);
  if (faults.length > 0) throw brokenModel(`The hosted app ${name}`, faults);
  const { connectors: elsewhere = {}, dataMigrations = [] } = app as HostedApp;
  const shared = { backoffice: app.backoffice, elsewhere, dataMigrations, sqlMigrations };
  if (Object.keys(elsewhere).length === 0) return { ...shared, layout, connector: database };
  const tables = new Map([...layout.tables].filter(([table]) => !Object.hasOwn(elsewhere, table)));
  const connector = mix(database, elsewhere);
  // This refuses a name that is no collection.
  connector.open(layout);
  return { ...shared, connector, layout: { name, tables } };
}

/** Makes what the app's other connectors lack for one tenant, or for the public scope. */
export async function prepareElsewhere(hosted: Hosted, connector: Connector): Promise<void> {
  const { layout } = hosted.backoffice;
  const storeOf = connector.open(layout);
  const stores = new Set<Store>();
  for (const [name, table] of layout.tables)
    if (Object.hasOwn(hosted.elsewhere, name)) stores.add(storeOf(table));
  for (const store of stores) await store.prepare();
}
