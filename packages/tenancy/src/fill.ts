import type { Transaction } from "@backlot/connector";
import { runAs, system } from "@backlot/core";
import { inFrame } from "@backlot/core/internal";
import { tenantFiles } from "@backlot/files/internal";
import { fleetOf } from "./fleet.js";
import { type Applied, record, runSql } from "./migrate/ledger.js";
import { upgrade } from "./migrate/upgrade.js";
import { filledByCaller, inSite } from "./provision.js";
import { findTenant, itemsIn, tenantById } from "./registry/records.js";
import { type Site, siteOf } from "./site.js";
import { registerTenant } from "./tenants.js";
import type { NewTenant, Tenancy, TenantRecord } from "./types.js";

/** A tenant that is in the registry, and has no schema yet. */
export interface Filling extends Omit<Site, "transaction"> {
  readonly tenant: TenantRecord;
  readonly transaction: Transaction;
  /** Notes migrations as run, without running them. */
  record(applied: readonly Applied[]): Promise<void>;
  /** Runs these Kysely migrations of the config, and notes them. */
  runSql(names: readonly string[]): Promise<void>;
}

/** The values of the user's own fields in a tenant's record. */
export function ownFieldsOf(tenant: TenantRecord): Record<string, unknown> {
  const ours = ["id", "name", "app", "schema", "host", "deactivated", "domains", "ctime", "mtime"];
  return Object.fromEntries(Object.entries(tenant).filter(([key]) => !ours.includes(key)));
}

/**
 * Creates a tenant whose schema `fill` makes, and then brings that up to date, all in one transaction. With
 * `replace` it takes the place, the domains and the fields of the tenant of that name, though not its id.
 */
export function fillTenant(
  tenancy: Tenancy,
  { replace, ...given }: Omit<NewTenant, "admin"> & { readonly replace?: boolean | undefined },
  fill: (filling: Filling) => Promise<void>,
): Promise<TenantRecord> {
  const fleet = fleetOf(tenancy);
  return runAs(system, () =>
    inFrame(async (frame) => {
      const old = replace ? await findTenant(fleet, given.name) : undefined;
      if (old) await itemsIn(fleet, "tenants").delete(old.id);
      const kept = old && { ...ownFieldsOf(old), deactivated: old.deactivated };
      filledByCaller.add(frame);
      const id = await registerTenant(fleet, {
        ...given,
        domains: given.domains ?? old?.domains,
        fields: { ...kept, ...given.fields },
      });
      filledByCaller.delete(frame);
      frame.onRollback(() => tenantFiles(fleet.services.files, id).removeAll());

      const tenant = await tenantById(fleet, id);
      const site = siteOf(fleet, tenant);
      const transaction = (await site.transaction()) as Transaction;
      await inSite(site, () =>
        fill({
          ...site,
          tenant,
          transaction,
          record: (applied) => record(site.admin, applied, transaction),
          runSql: (names) => runSql(site, names, transaction),
        }),
      );
      await upgrade(site, transaction);
      return tenant;
    }),
  );
}
