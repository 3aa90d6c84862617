import type { TenantRecord } from "@backlot/tenancy";
import type { Assignments } from "../arguments.js";
import { markFailed } from "../exit.js";
import { fieldsFrom } from "../registry-fields.js";
import { confirmLoss } from "../terminal/confirm.js";
import { explain, UsageError } from "../terminal/failure.js";
import { answer, say } from "../terminal/output.js";
import { showProgress } from "../terminal/progress.js";
import { counted, table } from "../terminal/table.js";
import { type CommonOptions, withHost } from "../with-host.js";

interface CreateOptions extends CommonOptions {
  readonly app?: string;
  readonly domain?: readonly string[];
  readonly set?: Assignments;
}

function tableOf(tenants: readonly TenantRecord[]): string {
  return table(
    ["name", "app", "state", "host", "created"],
    tenants.map(({ name, app, deactivated, host, ctime }) => {
      return [name, app, deactivated ? "deactivated" : "active", host, ctime.slice(0, 10)];
    }),
  );
}

/** `tenant create`. Each tenant is its own transaction, and one that fails does not stop the rest. */
export async function create(names: readonly string[], options: CreateOptions): Promise<void> {
  const { app, domain: domains, set = [] } = options;
  if (domains && names.length > 1)
    throw new UsageError("A domain belongs to one tenant; give --domain one name");
  await withHost(options, async (host, stop) => {
    const fields = fieldsFrom(set, host);
    const created: TenantRecord[] = [];
    for (const [done, name] of names.entries()) {
      stop.throwIfAborted();
      if (names.length > 1) showProgress(`Creating ${name}`, done, names.length);
      try {
        created.push(await host.tenancy.tenants.create({ name, app, domains, fields }));
      } catch (error) {
        if (names.length === 1) throw error;
        say(`error: ${name}: ${explain(error)}`);
        markFailed();
      }
    }
    say(`Created ${counted(created.length, "tenant")}.`);
    answer(options, created, created.length > 0 ? () => tableOf(created) : undefined);
  });
}

/** `tenant list`. */
export async function list(options: CommonOptions): Promise<void> {
  const tenants = await withHost(options, ({ tenancy }) => tenancy.tenants.list());
  if (tenants.length === 0) say("There are no tenants yet. Create one with: backlot tenant create <name>");
  answer(options, tenants, tenants.length > 0 ? () => tableOf(tenants) : undefined);
}

/** `tenant show`. */
export async function show(name: string, options: CommonOptions): Promise<void> {
  const tenant = await withHost(options, ({ tenancy }) => tenancy.tenants.get(name));
  answer(options, tenant, () => table(null, Object.entries(tenant)));
}

/** `tenant update`. */
export async function update(
  name: string,
  options: CommonOptions & { readonly set: Assignments },
): Promise<void> {
  const tenant = await withHost(options, (host) =>
    host.tenancy.tenants.update(name, fieldsFrom(options.set, host)),
  );
  say(`Updated ${tenant.name}.`);
  answer(options, tenant);
}

/** `tenant rename`. */
export async function rename(name: string, newName: string, options: CommonOptions): Promise<void> {
  const tenant = await withHost(options, ({ tenancy }) => tenancy.tenants.rename(name, newName));
  say(`Renamed ${name} to ${tenant.name}, which is served at ${tenant.host}.`);
  answer(options, tenant);
}

/** `tenant deactivate`. */
export async function deactivate(name: string, options: CommonOptions): Promise<void> {
  const tenant = await withHost(options, ({ tenancy }) => tenancy.tenants.deactivate(name));
  say(`Deactivated ${tenant.name}. Its data is kept.`);
  answer(options, tenant);
}

/** `tenant activate`. */
export async function activate(name: string, options: CommonOptions): Promise<void> {
  const tenant = await withHost(options, ({ tenancy }) => tenancy.tenants.activate(name));
  say(`Activated ${tenant.name}.`);
  answer(options, tenant);
}

/** `tenant delete`. */
export async function remove(
  name: string,
  options: CommonOptions & { readonly yes?: boolean },
): Promise<void> {
  const tenant = await withHost(options, async ({ tenancy }) => {
    const found = await tenancy.tenants.get(name);
    await confirmLoss(`This deletes ${found.name} with all its data and files, for good.`, options.yes);
    return tenancy.tenants.delete(name);
  });
  say(`Deleted ${tenant.name}.`);
  answer(options, tenant);
}
