import { runAs, system } from "@backlot/core";
import { invalidAt } from "@backlot/schema/internal";
import { failure, SchemaRenameError } from "./errors.js";
import type { Fleet } from "./fleet.js";
import { naming } from "./registry/naming.js";
import { findTenants, itemsIn, tenantById, tenantNamed } from "./registry/records.js";
import type { NewTenant, TenantRecord, Tenants } from "./types.js";

/** Runs a change to the registry as `system`, in one transaction. */
export function changeRegistry<T>(fleet: Fleet, change: () => Promise<T>): Promise<T> {
  return runAs(system, () => fleet.platform.transaction(change));
}

function checkedFields(fields: Readonly<Record<string, unknown>> = {}): Readonly<Record<string, unknown>> {
  // The registry would pass over some of these without a word.
  const fixed = ["_id", "id", "schema", "host", "ctime", "mtime", "primary_domain", "domains"].find(
    (key) => key in fields,
  );
  if (fixed) throw invalidAt(fixed, "cannot be set as a field of a tenant");
  return fields;
}

/** Adds a tenant and its domains to the registry, inside the running transaction, and gives its id. */
export async function registerTenant(
  fleet: Fleet,
  { name, app, admin, fields, domains = [] }: NewTenant,
): Promise<string> {
  const twice = ["name", "app"].find((key) => fields && key in fields);
  if (twice) throw invalidAt(twice, "cannot be set among the fields of a new tenant");
  const values = {
    ...checkedFields(fields),
    name,
    ...(app !== undefined && { app }),
    ...(admin && { admin }),
  };
  const { _id } = await naming("name", name, itemsIn(fleet, "tenants").create(values));
  for (const domain of domains)
    await naming("domain", domain, itemsIn(fleet, "domains").create({ name: domain, tenant: _id }));
  return _id;
}

/** The operations on tenants. They write to the registry, whose listeners do the rest, just as its API does. */
export function tenantsOf(fleet: Fleet): Tenants {
  const change = ({ id }: TenantRecord, values: Readonly<Record<string, unknown>>) =>
    changeRegistry(fleet, async () => {
      await itemsIn(fleet, "tenants").update(id, values);
      return tenantById(fleet, id);
    });
  const update: Tenants["update"] = async (name, fields) =>
    change(await tenantNamed(fleet, name), checkedFields(fields));
  return {
    update,
    create: (tenant) =>
      changeRegistry(fleet, async () => tenantById(fleet, await registerTenant(fleet, tenant))),
    list: () => findTenants(fleet),
    get: (name) => tenantNamed(fleet, name),
    deactivate: (name) => update(name, { deactivated: true }),
    activate: (name) => update(name, { deactivated: false }),
    async rename(name, newName) {
      const tenant = await tenantNamed(fleet, name);
      return change(tenant, { name: newName }).catch((cause: unknown) => {
        throw failure(SchemaRenameError, `The tenant ${tenant.name} could not be renamed`, cause);
      });
    },
    delete: (name) =>
      changeRegistry(fleet, async () => {
        const tenant = await tenantNamed(fleet, name);
        await itemsIn(fleet, "tenants").delete(tenant.id);
        return tenant;
      }),
  };
}
