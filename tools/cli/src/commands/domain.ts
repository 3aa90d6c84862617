import { answer, say } from "../terminal/output.js";
import { table } from "../terminal/table.js";
import { type CommonOptions, withHost } from "../with-host.js";

/** `domain add`. */
export async function add(
  tenant: string,
  name: string,
  options: CommonOptions & { readonly primary?: boolean },
): Promise<void> {
  const { primary = false } = options;
  const domain = await withHost(options, ({ tenancy }) => tenancy.domains.add(tenant, name, { primary }));
  say(`${domain.name} now reaches ${domain.tenant}${domain.primary ? ", as its primary domain" : ""}.`);
  answer(options, domain);
}

/** `domain list`. */
export async function list(tenant: string | undefined, options: CommonOptions): Promise<void> {
  const domains = await withHost(options, ({ tenancy }) => tenancy.domains.list(tenant));
  if (domains.length === 0)
    say("There are no domains yet. Add one with: backlot domain add <tenant> <domain>");
  const rows = domains.map((domain) => [domain.name, domain.tenant, domain.primary ? "yes" : "no"]);
  answer(options, domains, rows.length > 0 ? () => table(["domain", "tenant", "primary"], rows) : undefined);
}

/** `domain remove`. */
export async function remove(name: string, options: CommonOptions): Promise<void> {
  const domain = await withHost(options, ({ tenancy }) => tenancy.domains.remove(name));
  say(`${domain.name} no longer reaches ${domain.tenant}.`);
  answer(options, domain);
}
