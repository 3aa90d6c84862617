import { settings } from "../api/settings.js";
import type { Collection, Item } from "../model/types.js";

/** Whether this is the public scope. No user's app may be named `platform`. */
export const IS_CONSOLE = settings.app === "platform" && settings.tenant === null;

/** Whether this is the registry's list of tenants, the one collection that has controls of its own. */
export function isTenants(collection: Collection): boolean {
  return IS_CONSOLE && collection.name === "tenants";
}

/** The address of a tenant's admin UI, which is reached by the same scheme and port as the console. */
export function tenantUrl({ host }: Item): string | undefined {
  if (typeof host !== "string") return undefined;
  return `${location.protocol}//${host}${location.port && `:${location.port}`}${settings.prefix}/admin`;
}
