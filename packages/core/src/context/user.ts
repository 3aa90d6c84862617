import type { User } from "@backlot/schema";

/** What it takes to act as a user: who they are, and any properties that you added to `Backlot.User`. */
export type UserDetails = Omit<User, "roles" | "signedIn" | "hasRole"> & {
  readonly roles?: readonly string[];
};

/** The id of the tenant that each user belongs to, or `null` for the public scope. */
const homes = new WeakMap<object, string | null>();

function build(details: UserDetails, signedIn: boolean): User {
  const roles = Object.freeze([...(details.roles ?? [])]);
  const hasRole: User["hasRole"] = (wanted) =>
    typeof wanted === "string" ? roles.includes(wanted) : wanted.some((role) => roles.includes(role));
  return Object.freeze({ ...details, roles, signedIn, hasRole });
}

// No item's id starts with "_", so a filter such as `{ owner: user._id }` finds nothing for these.

/** The user of code that has not said who it runs as. */
export const anonymous: User = build({ _id: "_anonymous", login: "anonymous" } as UserDetails, false);

/** Anonymous behind `authenticate`, and so kept out of every collection that is not declared public. */
export const guest: User = build(anonymous, false);

/** The only user that skips rights: `runAs(system, …)`. */
export const system: User = build({ _id: "_system", login: "system" } as UserDetails, true);

/** Makes a user of one tenant. One that was made before keeps the tenant it has. */
export function userOf(details: UserDetails, tenantId: string | null): User {
  if (details === system || details === anonymous || details === guest || homes.has(details))
    return details as User;
  if (
    typeof details?._id !== "string" ||
    typeof details.login !== "string" ||
    typeof details.roles === "string"
  ) {
    throw new TypeError("A user needs an _id and a login, both strings, and roles as a list");
  }
  const user = build(details, true);
  homes.set(user, tenantId);
  return user;
}

/** Who a user is in a tenant: themselves at home, and anonymous anywhere else. */
export function userIn(user: User, tenantId: string | null): User {
  const home = homes.get(user);
  return home === undefined || home === tenantId ? user : anonymous;
}
