import type { Connector, Layout, Store, Table, Transaction } from "@backlot/connector";
import type { PostgresConnector } from "@backlot/connector-postgres";
import { administer, type Cell, type SchemaAdmin } from "@backlot/connector-postgres/internal";
import {
  type AnyBackoffice,
  type App,
  currentTenant,
  type OpenOptions,
  UnavailableError,
} from "@backlot/core";
import { bind, currentFrame } from "@backlot/core/internal";
import { type Fleet, fleetOf } from "./fleet.js";
import type { Hosted } from "./hosted.js";
import { sqlHandle } from "./sql-handle.js";
import type { Scope, Tenancy, TenantRecord } from "./types.js";

/** One schema, and the app in it. Making one does no I/O, and costs the same whatever the model's size. */
export interface Site {
  readonly hosted: Hosted;
  readonly connector: Connector;
  readonly admin: SchemaAdmin;
  /** The part of the app that Postgres keeps. */
  readonly layout: Layout;
  /** The collections that other connectors keep. */
  readonly elsewhere: readonly string[];
  readonly app: App;
  readonly scope: Scope;
  /** The transaction that is running, begun in Postgres if need be; none outside one. */
  transaction(): Promise<Transaction | undefined>;
  /** Runs one statement, in the transaction that is running if there is one. */
  query(text: string, values?: readonly Cell[]): Promise<Cell[][]>;
}

/** The site of a tenant, or with `null` one in the public scope. */
export function makeSite(
  hosted: Hosted,
  schema: PostgresConnector,
  tenant: TenantRecord | null,
  services: OpenOptions,
): Site {
  const { layout } = hosted;
  const connector = tenant ? (hosted.connector.forTenant?.(tenant.id) as Connector) : hosted.connector;
  const admin = administer(schema);
  const app = bind(hosted.backoffice, connector, { ...services, tenant });
  // Postgres has one store for all tables, and an app may have none.
  const store: Store = schema.open(layout)(undefined as unknown as Table);
  const transaction = async () => currentFrame()?.transactionIn(store);
  return {
    hosted,
    connector,
    admin,
    layout,
    app,
    transaction,
    elsewhere: Object.keys(hosted.elsewhere),
    scope: Object.freeze({ tenant, app, db: sqlHandle<Backlot.Tables>(admin, transaction) }),
    query: async (text, values) => admin.query(text, values, await transaction()),
  };
}

const homes = new WeakMap<object, { readonly fleet: Fleet; readonly site: Site }>();

/** The fleets that are open in this process. */
export const openFleets: Set<Fleet> = new Set();

/** A tenant's site. */
export function siteOf(fleet: Fleet, tenant: TenantRecord): Site {
  const hosted = fleet.apps.get(tenant.app);
  if (!hosted) {
    throw new UnavailableError(
      `The tenant ${tenant.name} runs the app ${tenant.app}, which is not among the config's apps`,
      { retryAfter: 60 },
    );
  }
  const site = makeSite(hosted, fleet.database.forTenant(tenant.id), tenant, fleet.services);
  homes.set(tenant, { fleet, site });
  return site;
}

/** A tenant's schema and app, whatever state they are in. */
export function storageOf(tenancy: Tenancy, tenant: TenantRecord): Site {
  return siteOf(fleetOf(tenancy), tenant);
}

/**
 * The opened app of a definition, typed: the current tenant's if it runs that one, or the public collections.
 * It works wherever `currentTenant()` does, listeners and actions included.
 */
export function appOf<B extends AnyBackoffice>(definition: B): App<B> {
  const tenant = currentTenant();
  const home = tenant ? homes.get(tenant) : undefined;
  if (home?.site.hosted.backoffice === definition) return home.site.app as App<B>;
  const found = (home ? [home.fleet] : [...openFleets]).filter(
    ({ publicSite }) => publicSite.hosted.backoffice === definition,
  );
  if (found.length === 1) return (found[0] as Fleet).publicSite.app as App<B>;
  const where = tenant ? `the app of the tenant ${tenant.name}` : "a tenant's app here, outside withTenant()";
  throw new TypeError(
    found.length > 1
      ? `Several open tenancies have the public app ${definition.name}; use the one in tenancy.public`
      : `${definition.name} is neither the public app nor ${where}`,
  );
}
