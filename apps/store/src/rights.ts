import type { User } from "@backlot/core";

/** May do everything. */
export const admin = (user: User): boolean => user.hasRole("ADMIN");

/** Only an administrator writes. */
export const adminWrites = { create: admin, modify: admin, delete: admin } as const;

/** Anyone who is signed in reads, and only an administrator writes. */
export const openToStaff = { read: (user: User): boolean => user.signedIn, ...adminWrites } as const;

/**
 * Grants an administrator everything, and a `SALES` user the items whose `path` leads to that user. It returns a
 * filter, so the database applies it.
 */
export function adminOrOwnSales<Path extends string>(
  path: Path,
): (user: User) => boolean | Record<Path, string> {
  return (user) => admin(user) || (user.hasRole("SALES") && ({ [path]: user._id } as Record<Path, string>));
}
