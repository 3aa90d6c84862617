import { runAs, system, ValidationError } from "@backlot/core";
import { hasLifecycle, type Model, scopeOf } from "@backlot/core/internal";
import { quote } from "@backlot/schema/internal";
import type { Fleet } from "../fleet.js";
import { domainFault } from "../names.js";
import { findTenant, itemsIn } from "../registry/records.js";
import type { NewTenant } from "../types.js";
import type { Header } from "./manifest.js";
import type { RestoreOptions } from "./types.js";

type Warn = (warning: string) => void;

/** What the registry keeps for itself, whatever an archive says. */
const NOT_CARRIED = ["name", "app", "admin", "domains", "primary_domain"];

function fieldsFor(fleet: Fleet, archived: Header["tenant"]["fields"], warn: Warn): Record<string, unknown> {
  const { spec } = scopeOf(fleet.platform).backoffice.models.get("tenants") as Model;
  const known = new Map(Object.entries(spec.fields).filter(([key]) => !NOT_CARRIED.includes(key)));
  return Object.fromEntries(
    Object.entries(archived).flatMap(([key, value]) => {
      const field = known.get(key);
      if (field?.computed) return [];
      if (field && !hasLifecycle(field)) return [[key, value]];
      const reason = field
        ? "a file in the registry is not part of a tenant"
        : "the registry has no such field";
      if (value !== null) warn(`The field ${quote(key)} was not carried over: ${reason}`);
      return field ? [[key, null]] : [];
    }),
  );
}

async function domainsFor(fleet: Fleet, archived: readonly string[], warn: Warn): Promise<string[]> {
  const free: string[] = [];
  for (const name of archived) {
    const isTaken = (await runAs(system, () => itemsIn(fleet, "domains").count({ filter: { name } }))) > 0;
    const fault = domainFault(name, fleet.domain) ?? (isTaken ? "belongs to another tenant" : undefined);
    if (fault) warn(`The domain ${quote(name)} was not carried over: it ${fault}`);
    else free.push(name);
  }
  return free;
}

/** What the registry is to hold of a copy. Only one under the original's own name gets its domains. */
export async function registrationOf(
  fleet: Fleet,
  name: string,
  { tenant: original }: Header,
  options: RestoreOptions,
  warn: Warn,
): Promise<NewTenant> {
  const { app } = original;
  if (!fleet.apps.has(app))
    throw new ValidationError(
      `The archived tenant runs the app ${quote(app)}, which is not among the config's apps`,
    );
  const fields = { ...fieldsFor(fleet, original.fields, warn), ...options.fields };
  const isReturning = name.toLowerCase() === original.name && !(await findTenant(fleet, name));
  return {
    name,
    app,
    fields,
    domains: isReturning ? await domainsFor(fleet, original.domains, warn) : undefined,
  };
}
