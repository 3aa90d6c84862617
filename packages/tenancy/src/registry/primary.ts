import { runAs, system } from "@backlot/core";
import { currentFrame } from "@backlot/core/internal";
import type { Fleet } from "../fleet.js";
import { itemsIn } from "./records.js";

/** A domain whose `primary` a write has just set. */
interface Asked {
  readonly id: string;
  readonly primary: boolean;
}

/** After a change to a tenant's domains, sees to it that exactly one of them, if it has any, is primary. */
export async function settlePrimary(fleet: Fleet, tenantId: string, asked?: Asked): Promise<void> {
  const { admin, query } = fleet.registry;
  currentFrame()?.onCommit(() => fleet.directory.forget(tenantId));
  // The lock makes two changes to one tenant's domains take turns.
  const [tenant] = await query(
    `select primary_domain from ${admin.qualified("tenants")} where _id = $1 for no key update`,
    [tenantId],
  );
  if (!tenant) return;
  const rows = await query(
    `select _id, name, "primary" from ${admin.qualified("domains")} where tenant = $1 order by _order`,
    [tenantId],
  );
  const domains = rows.map(([id, name, primary]) => ({ id: id as string, name, primary: primary === "t" }));
  const marked = domains.filter(({ primary }) => primary);
  const chosen =
    marked.find(({ id }) => id === asked?.id) ??
    marked.find(({ name }) => name === tenant[0]) ??
    marked[0] ??
    domains.find(({ id }) => id !== asked?.id) ??
    domains[0];
  await runAs(system, async () => {
    const name = chosen?.name ?? null;
    if (name !== tenant[0]) await itemsIn(fleet, "tenants").update(tenantId, { primary_domain: name });
    for (const domain of domains) {
      if (domain.primary !== (domain === chosen))
        await itemsIn(fleet, "domains").update(domain.id, { primary: domain === chosen });
    }
  });
}
