import { type Items, type JsonObject, runAs, system } from "@backlot/core";
import { quote } from "@backlot/schema/internal";
import { TenantActivationError, TenantNotFoundError } from "../errors.js";
import type { Fleet } from "../fleet.js";
import { nameFault } from "../names.js";
import type { TenantRecord } from "../types.js";

const PAGE = 1000;

/** One of the registry's collections. */
export function itemsIn(fleet: Fleet, name: "tenants" | "domains"): Items {
  return fleet.platform.collection(name);
}

function recordOf(item: JsonObject): TenantRecord {
  const { _id, _meta, admin: _admin, primary_domain, domains, ...fields } = item;
  const { ctime, mtime } = _meta as JsonObject;
  const names = (domains as JsonObject[]).map(({ name }) => name);
  const ordered = [
    ...names.filter((name) => name === primary_domain),
    ...names.filter((name) => name !== primary_domain),
  ];
  return Object.freeze({ id: _id, ...fields, domains: ordered, ctime, mtime }) as unknown as TenantRecord;
}

/** The tenants that a filter finds, by name. */
export function findTenants(
  fleet: Fleet,
  filter: Readonly<Record<string, unknown>> = {},
): Promise<TenantRecord[]> {
  const query = { filter, sort: ["name"], expand: ["domains"], view: "save", total: false };
  const page = Math.min(PAGE, fleet.services.limits?.pageSize ?? PAGE);
  return runAs(system, async () => {
    const records: TenantRecord[] = [];
    let after: string | undefined;
    do {
      const { result, _next } = await itemsIn(fleet, "tenants").list({ ...query, page, after } as never);
      records.push(...result.map(recordOf));
      after = _next ?? undefined;
    } while (after);
    return records;
  });
}

/** The error for a name that no tenant has. */
export function noTenant(name: string): TenantNotFoundError {
  return new TenantNotFoundError(`There is no tenant named ${quote(name)}`);
}

/** The error for a tenant that is deactivated. */
export function inactive({ name }: TenantRecord): TenantActivationError {
  return new TenantActivationError(`The tenant ${name} is deactivated`);
}

/** The tenant of a name, if there is one, read afresh. */
export async function findTenant(fleet: Fleet, name: string): Promise<TenantRecord | undefined> {
  const lower = name.toLowerCase();
  return nameFault(lower) ? undefined : (await findTenants(fleet, { name: lower }))[0];
}

/** The tenant of a name, read afresh. */
export async function tenantNamed(fleet: Fleet, name: string): Promise<TenantRecord> {
  const tenant = await findTenant(fleet, name);
  if (!tenant) throw noTenant(name);
  return tenant;
}

/** A tenant that the running transaction has just written. */
export async function tenantById(fleet: Fleet, id: string): Promise<TenantRecord> {
  return (await findTenants(fleet, { _id: id }))[0] as TenantRecord;
}
