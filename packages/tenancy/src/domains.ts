import { NotFoundError } from "@backlot/core";
import { quote } from "@backlot/schema/internal";
import type { Fleet } from "./fleet.js";
import { canonicalDomain } from "./names.js";
import { naming } from "./registry/naming.js";
import { findTenants, itemsIn, tenantById, tenantNamed } from "./registry/records.js";
import { changeRegistry } from "./tenants.js";
import type { DomainRecord, Domains, TenantRecord } from "./types.js";

function domainsIn(tenant: TenantRecord): DomainRecord[] {
  return tenant.domains.map((name) => ({ name, tenant: tenant.name, primary: name === tenant.host }));
}

/** The operations on domains. */
export function domainsOf(fleet: Fleet): Domains {
  const items = itemsIn(fleet, "domains");
  const recordOf = async (tenantId: string, name: string) =>
    domainsIn(await tenantById(fleet, tenantId)).find((domain) => domain.name === name) as DomainRecord;
  return {
    add: (tenant, domain, { primary = false } = {}) =>
      changeRegistry(fleet, async () => {
        const { id } = await tenantNamed(fleet, tenant);
        const name = canonicalDomain(domain);
        const owned = primary ? await items.selectOne({ filter: { name, tenant: id } }) : null;
        if (owned) await items.update(owned._id, { primary });
        else await naming("domain", name, items.create({ name, tenant: id, primary }));
        return recordOf(id, name);
      }),
    list: async (tenant) =>
      (tenant === undefined ? await findTenants(fleet) : [await tenantNamed(fleet, tenant)]).flatMap(
        domainsIn,
      ),
    remove: (domain) =>
      changeRegistry(fleet, async () => {
        const name = canonicalDomain(domain);
        const item = await items.selectOne({ filter: { name } });
        if (!item) throw new NotFoundError(`No tenant has the domain ${quote(name)}`);
        const removed = await recordOf(item.tenant as string, name);
        await item.delete();
        return removed;
      }),
  };
}
