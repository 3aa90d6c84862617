import type { Tenant } from "@backlot/core";

/** Names the place where a user exists: an app in one tenant, or in the public scope. It is a token's audience. */
export function realmOf({ tenant, name }: { readonly tenant: Tenant | null; readonly name: string }): string {
  return tenant ? `tenant:${tenant.id}:${name}` : `public:${name}`;
}
