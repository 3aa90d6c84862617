import type { Transaction } from "@backlot/connector";
import { SchemaChangeError } from "@backlot/connector-postgres";
import { isPostgres } from "@backlot/connector-postgres/internal";
import { inFrame, withNewContext } from "@backlot/core/internal";
import { checkHostedFiles } from "@backlot/files/internal";
import { brokenModel, refuseUnknownKeys } from "@backlot/schema/internal";
import { Directory } from "./directory.js";
import { domainsOf } from "./domains.js";
import { enter, enterEach } from "./enter.js";
import { type Fleet, fleets } from "./fleet.js";
import { type Hosted, hostedOf, loadSqlMigrations, NO_COLLECTIONS, prepareElsewhere } from "./hosted.js";
import { middlewareOf } from "./middleware.js";
import { record } from "./migrate/ledger.js";
import { migrateFleet } from "./migrate/migrate.js";
import { canonicalDomain, hostNameFault } from "./names.js";
import type { TenancyOptions } from "./options.js";
import { definePlatform } from "./registry/platform.js";
import { makeSite, openFleets, type Site } from "./site.js";
import { tenantsOf } from "./tenants.js";
import type { Tenancy } from "./types.js";
import { usersOf } from "./users.js";

/** The keys of a `TenancyConfig`. */
export const CONFIG_KEYS: readonly string[] = [
  "apps",
  "public",
  "tenantFields",
  "sqlMigrations",
  "setup",
  "limits",
  "files",
];

const REGISTRY_SCHEMA = "backlot";

/** The registry's listeners make tables and run `setup`, which may take far longer than a tenant's own. */
const PROVISION_SECONDS = 600;

function refuse(path: string, message: string): never {
  throw brokenModel("The tenancy's config", [{ path, message }]);
}

async function fleetFor(options: TenancyOptions): Promise<Fleet> {
  refuseUnknownKeys("The tenancy's config", options, [...CONFIG_KEYS, "database", "domain"]);
  const {
    database,
    domain: base = "localhost",
    apps: listed = [],
    public: shared,
    tenantFields = {},
    sqlMigrations: sql,
    setup,
    ...services
  } = options;
  if (!isPostgres(database)) refuse("database", "must be made by postgres()");
  const domain = canonicalDomain(base);
  const fault = hostNameFault(domain);
  if (fault) refuse("domain", fault);

  const sqlMigrations = await loadSqlMigrations(sql);
  const apps = new Map<string, Hosted>();
  for (const given of listed.length > 0 ? listed : [NO_COLLECTIONS]) {
    const hosted = hostedOf(given, database, { isPublic: false, sqlMigrations });
    if (apps.has(hosted.backoffice.name)) refuse("apps", `has two apps named ${hosted.backoffice.name}`);
    apps.set(hosted.backoffice.name, hosted);
  }
  checkHostedFiles(
    services.files,
    [...apps.values()].map(({ backoffice }) => backoffice),
  );
  const siteIn = (name: string, app: Parameters<typeof hostedOf>[0], given: typeof services): Site => {
    const schema = database.inSchema(name);
    return makeSite(hostedOf(app, schema, { isPublic: true, sqlMigrations: new Map() }), schema, null, given);
  };
  const publicSite = siteIn("public", shared ?? NO_COLLECTIONS, services);

  // The registry's listeners and the directory need the fleet, of which they are part.
  const fleet = {
    database,
    domain,
    apps,
    services,
    setup,
    publicSite,
    hasPublic: shared !== undefined,
  } as unknown as Fleet;
  const limits = {
    ...services.limits,
    hookSeconds: Math.max(PROVISION_SECONDS, services.limits?.hookSeconds ?? 0),
  };
  const registry = siteIn(REGISTRY_SCHEMA, definePlatform(fleet, tenantFields), { ...services, limits });
  return Object.assign(fleet, { registry, platform: registry.app, directory: new Directory(fleet) });
}

/** Makes the registry, or adds to it what this version and the user's own fields need. */
async function prepareRegistry({ admin, layout, transaction }: Site): Promise<void> {
  const status = await admin.status(layout);
  if (status === "newer")
    throw new SchemaChangeError("The registry is in the format of a later Backlot; upgrade Backlot");
  if (status === "behind" || status === "missing")
    await inFrame(async () => admin.apply(layout, (await transaction()) as Transaction));
}

/** Makes the public collections the first time. From then on they are migrated as a tenant is. */
async function preparePublic(site: Site): Promise<void> {
  const { admin, layout, hosted } = site;
  if ((await admin.status(layout)) !== "missing") return;
  await prepareElsewhere(hosted, site.connector);
  await inFrame(async () => {
    const transaction = (await site.transaction()) as Transaction;
    await admin.apply(layout, transaction);
    await record(
      admin,
      hosted.dataMigrations.map(({ name }) => ({ kind: "data", name })),
      transaction,
    );
  });
}

/** Opens the registry, and makes it the first time. It touches no tenant, so it is as quick with thousands as with one. */
export async function openTenancy(options: TenancyOptions): Promise<Tenancy> {
  const fleet = await fleetFor(options);
  await withNewContext({}, async () => {
    await prepareRegistry(fleet.registry);
    if (fleet.hasPublic) await preparePublic(fleet.publicSite);
  });
  const tenancy: Tenancy = {
    domain: fleet.domain,
    platform: fleet.platform,
    public: fleet.hasPublic ? fleet.publicSite.app : undefined,
    tenants: {
      ...tenantsOf(fleet),
      // Loaded when first needed, which in a server is never.
      backup: async (...given) => (await import("./backup/backups.js")).backup(tenancy, ...given),
      restore: async (...given) => (await import("./backup/backups.js")).restore(tenancy, ...given),
      clone: async (...given) => (await import("./backup/backups.js")).clone(tenancy, ...given),
    },
    domains: domainsOf(fleet),
    users: usersOf(fleet),
    middleware: () => middlewareOf(fleet),
    withTenant: (name, run, given) => enter(fleet, name, run, given),
    forEachTenant: (run, given) => enterEach(fleet, run, given),
    migrate: (given) => migrateFleet(fleet, given),
    async close() {
      openFleets.delete(fleet);
      const others = [...fleet.apps.values(), fleet.publicSite.hosted].flatMap(({ elsewhere }) =>
        Object.values(elsewhere),
      );
      await Promise.all([fleet.database, ...new Set(others)].map((connector) => connector.close()));
    },
  };
  fleets.set(tenancy, fleet);
  openFleets.add(fleet);
  return tenancy;
}
