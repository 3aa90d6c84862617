import type { Transaction } from "@backlot/connector";
import { administer, quoted } from "@backlot/connector-postgres/internal";
import { runAs, system, type Tenant, ValidationError } from "@backlot/core";
import { currentFrame, type Frame, withContext } from "@backlot/core/internal";
import { tenantFiles } from "@backlot/files/internal";
import { invalid } from "@backlot/schema/internal";
import { failure, SchemaCreationError, SchemaDropError, TableCreationError } from "./errors.js";
import type { Fleet } from "./fleet.js";
import { prepareElsewhere } from "./hosted.js";
import { record, runSql } from "./migrate/ledger.js";
import { tenantById } from "./registry/records.js";
import { type Site, siteOf } from "./site.js";
import type { TenantRecord } from "./types.js";
import { createUser } from "./users.js";

interface FirstAdmin {
  readonly login: string | null;
  readonly password: string | null;
}

/** The frames whose new tenant gets its schema from the caller, as a restored one does. */
export const filledByCaller: WeakSet<Frame> = new WeakSet();

/** Runs a function as `system` in a site's tenant. */
export function inSite<T>(site: Site, run: () => T): T {
  return withContext({ tenant: site.scope.tenant }, () => runAs(system, run));
}

async function createSchema(
  { admin, layout }: Site,
  { name, schema }: TenantRecord,
  transaction: Transaction,
): Promise<void> {
  const start = await transaction.savepoint();
  try {
    await admin.create(layout, transaction);
  } catch (cause) {
    // The schema and its tables go in one round trip, so only a second try tells which was refused.
    const tryAlone = async () => {
      await start.rollback();
      await admin.query(`create schema ${quoted(schema)}`, [], transaction);
    };
    throw await tryAlone().then(
      () => failure(TableCreationError, `The tables of ${name} could not be made`, cause),
      () => failure(SchemaCreationError, `The schema of ${name} could not be made`, cause),
    );
  }
}

async function createFirstAdmin(site: Site, { login, password }: FirstAdmin): Promise<void> {
  if (!login && !password) return;
  if (!login || !password)
    throw invalid([
      { path: login ? "admin.password" : "admin.login", message: "is required for a first administrator" },
    ]);
  try {
    await createUser(site.app, { login, password, roles: ["ADMIN"] });
  } catch (error) {
    if (!(error instanceof ValidationError) || error.issues.length === 0) throw error;
    throw invalid(error.issues.map(({ path, message }) => ({ path: `admin.${path}`, message })));
  }
}

/** Gives a tenant that has just entered the registry its schema, tables and first data, in the same transaction. */
export async function provision(fleet: Fleet, tenantId: string, firstAdmin: FirstAdmin): Promise<void> {
  const { parent } = currentFrame() as Frame;
  if (parent && filledByCaller.has(parent)) return;
  const tenant = await tenantById(fleet, tenantId);
  const site = siteOf(fleet, tenant);
  const { hosted, admin } = site;
  const transaction = (await site.transaction()) as Transaction;
  await createSchema(site, tenant, transaction);
  await inSite(site, async () => {
    try {
      await prepareElsewhere(hosted, site.connector);
      await runSql(site, [...hosted.sqlMigrations.keys()], transaction);
      // New tables are already what the data migrations lead to.
      await record(
        admin,
        hosted.dataMigrations.map(({ name }) => ({ kind: "data", name })),
        transaction,
      );
    } catch (cause) {
      throw failure(TableCreationError, `The tables of ${tenant.name} could not be made`, cause);
    }
    await createFirstAdmin(site, firstAdmin);
    try {
      await fleet.setup?.(site.scope);
    } catch (cause) {
      throw failure(SchemaCreationError, `The set-up of ${tenant.name} failed`, cause);
    }
  });
}

/** Drops the schema of a tenant that has just left the registry, in the same transaction, and then its files. */
export async function dropTenant(fleet: Fleet, tenant: Tenant): Promise<void> {
  try {
    await administer(fleet.database.forTenant(tenant.id)).drop(
      (await fleet.registry.transaction()) as Transaction,
    );
  } catch (cause) {
    throw failure(SchemaDropError, `The schema of ${tenant.name} could not be dropped`, cause);
  }
  currentFrame()?.onCommit(() => tenantFiles(fleet.services.files, tenant.id).removeAll());
}
