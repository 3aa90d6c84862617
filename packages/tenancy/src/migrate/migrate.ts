import type { Transaction } from "@backlot/connector";
import { inFrame, withNewContext } from "@backlot/core/internal";
import pMap from "p-map";
import { messageOf } from "../errors.js";
import type { Fleet } from "../fleet.js";
import { prepareElsewhere } from "../hosted.js";
import { PUBLIC } from "../names.js";
import { findTenants, noTenant, tenantNamed } from "../registry/records.js";
import { type Site, siteOf } from "../site.js";
import type { MigrateTenantsOptions, MigrationStep, TenantMigration, TenantRecord } from "../types.js";
import { pendingIn } from "./ledger.js";
import { stepOf, upgrade } from "./upgrade.js";

type Outcome = Omit<TenantMigration, "tenant">;

const DEFAULT_CONCURRENCY = 4;

function applyIn(fleet: Fleet, site: Site): Promise<MigrationStep[]> {
  return inFrame(async () => {
    const transaction = (await site.transaction()) as Transaction;
    await site.admin.lock(transaction);
    const { tenant } = site.scope;
    // Applying would bring back the schema of a tenant that was deleted meanwhile.
    if (tenant && (await findTenants(fleet, { _id: tenant.id })).length === 0) throw noTenant(tenant.name);
    return upgrade(site, transaction);
  });
}

async function migrateSite(
  fleet: Fleet,
  site: Site,
  apply: MigrateTenantsOptions["apply"],
): Promise<Outcome> {
  const { admin, layout } = site;
  const isCurrent = (await admin.status(layout)) === "current";
  const pending = await pendingIn(site);
  if (isCurrent && pending.length === 0) {
    if (apply) await prepareElsewhere(site.hosted, site.connector);
    return { state: "current", steps: [] };
  }
  if (apply !== true) {
    const changes = (await admin.plan(layout)).map(
      ({ description, safe }): MigrationStep => ({ kind: "schema", description, needsDataMigration: !safe }),
    );
    const steps = [...changes, ...pending.map(stepOf)];
    // A data migration expects the schema change that it was written for, so the two go together.
    const isSafe = pending.length === 0 && !changes.some(({ needsDataMigration }) => needsDataMigration);
    if (!apply || !isSafe) return { state: steps.length > 0 ? "pending" : "current", steps };
  }
  const steps = await applyIn(fleet, site);
  return { state: steps.length > 0 ? "migrated" : "current", steps };
}

/** The tenants to migrate, and `null` for the public scope. */
async function targetsOf(
  fleet: Fleet,
  names: readonly string[] | undefined,
): Promise<(TenantRecord | null)[]> {
  const wanted = new Set(names?.map((name) => name.toLowerCase()));
  const hasPublic = (wanted.delete(PUBLIC) || !names) && fleet.hasPublic;
  const tenants = names
    ? await pMap(wanted, (name) => tenantNamed(fleet, name), { concurrency: 1 })
    : await findTenants(fleet);
  return hasPublic ? [null, ...tenants] : tenants;
}

/** Plans or applies the migrations of many tenants. One that fails is left as it was, and the others go on. */
export function migrateFleet(fleet: Fleet, options: MigrateTenantsOptions = {}): Promise<TenantMigration[]> {
  const { apply, signal, concurrency = DEFAULT_CONCURRENCY } = options;
  return withNewContext({}, async () => {
    const targets = await targetsOf(fleet, options.tenants);
    let done = 0;
    const migrateOne = async (tenant: TenantRecord | null): Promise<TenantMigration[]> => {
      if (signal?.aborted) return [];
      let outcome: Outcome;
      try {
        outcome = await migrateSite(fleet, tenant ? siteOf(fleet, tenant) : fleet.publicSite, apply);
      } catch (error) {
        outcome = {
          state: "failed",
          steps: [],
          error: error instanceof Error ? error : new Error(messageOf(error)),
        };
      }
      const named = { tenant: tenant?.name ?? PUBLIC, ...outcome };
      options.onProgress?.(named, ++done, targets.length);
      return [named];
    };
    // Tenants' migrations may read the public collections, so those go first.
    const first = targets[0] === null ? await migrateOne(null) : [];
    const rest = await pMap(
      targets.filter((tenant) => tenant !== null),
      migrateOne,
      { concurrency },
    );
    return [...first, ...rest.flat()];
  });
}
