import type { User } from "@backlot/core";

/** The roles that a user of the library may have. */
export const ROLES = ["ADMIN", "EMPLOYEE", "USER"] as const;

/** Anyone who is signed in. */
export const signedIn = (user: User): boolean => user.signedIn;

/** Those who work at the library. */
export const staff = (user: User): boolean => user.hasRole(["ADMIN", "EMPLOYEE"]);

/** Those who manage its users. */
export const admin = (user: User): boolean => user.hasRole("ADMIN");
