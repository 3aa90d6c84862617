import { withContext } from "@backlot/core/internal";
import pMap from "p-map";
import { messageOf } from "./errors.js";
import type { Fleet } from "./fleet.js";
import { requireCurrent } from "./migrate/standing.js";
import { nameFault, PUBLIC } from "./names.js";
import { findTenants, noTenant } from "./registry/records.js";
import { siteOf } from "./site.js";
import type { EnterOptions, ForEachOptions, Scope, TenantRecord } from "./types.js";

const NAMED_FAILURES = 10;

/** The public scope. Without public collections, its app is the registry. */
export function publicScope({ hasPublic, publicSite, platform }: Fleet): Scope {
  return hasPublic ? publicSite.scope : Object.freeze({ ...publicSite.scope, app: platform });
}

/** Runs a function in the tenant of a name, or in the public scope. */
export async function enter<T>(
  fleet: Fleet,
  name: string,
  run: (scope: Scope) => T | Promise<T>,
  options: EnterOptions = {},
): Promise<T> {
  const value = name.toLowerCase();
  if (value === PUBLIC) {
    await fleet.directory.requirePublic();
    return withContext({ tenant: null }, () => run(publicScope(fleet)));
  }
  const site = nameFault(value)
    ? undefined
    : await fleet.directory.find({ is: "name", value }, options.includeDeactivated);
  if (!site) throw noTenant(name);
  return withContext({ tenant: site.scope.tenant }, () => run(site.scope));
}

/** Runs a function in each tenant, and gives the results by name. */
export async function enterEach<T>(
  fleet: Fleet,
  run: (scope: Scope & { readonly tenant: TenantRecord }) => T | Promise<T>,
  { app, includeDeactivated, concurrency = 1 }: ForEachOptions = {},
): Promise<Map<string, T>> {
  const tenants = await findTenants(fleet, {
    ...(app !== undefined && { app }),
    ...(!includeDeactivated && { deactivated: false }),
  });
  const failures: Error[] = [];
  const visit = async (tenant: TenantRecord): Promise<[string, T][]> => {
    try {
      const site = siteOf(fleet, tenant);
      await requireCurrent(site);
      return [[tenant.name, await withContext({ tenant }, () => run({ ...site.scope, tenant }))]];
    } catch (cause) {
      failures.push(new Error(`${tenant.name}: ${messageOf(cause)}`, { cause }));
      return [];
    }
  };
  const results = new Map((await pMap(tenants, visit, { concurrency })).flat());
  if (failures.length === 0) return results;
  const lines = failures.slice(0, NAMED_FAILURES).map(({ message }) => `\n  ${message}`);
  throw new AggregateError(
    failures,
    `The work failed in ${failures.length} of ${tenants.length} tenants:${lines.join("")}`,
  );
}
