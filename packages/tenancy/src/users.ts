import {
  type App,
  type Item,
  type Items,
  NotFoundError,
  runAs,
  system,
  ValidationError,
} from "@backlot/core";
import { scopeOf } from "@backlot/core/internal";
import { quote } from "@backlot/schema/internal";
import { enter } from "./enter.js";
import type { Fleet } from "./fleet.js";
import { PUBLIC } from "./names.js";
import type { UserRecord, Users } from "./types.js";

/** The collection that an app's users sign in from, and the names of its fields. */
function accountsOf(app: App): { items: Items; password: string } {
  for (const { name, shape } of scopeOf(app).backoffice.models.values()) {
    const password = shape.leaves.find(({ field }) => field.type === "password");
    if (password && shape.byPath.has("login"))
      return { items: app.collection(name), password: password.path };
  }
  throw new ValidationError(
    `The app ${app.name} has no users: none of its collections has a login and a password`,
  );
}

function recordOf({ _id, login, roles }: Item): UserRecord {
  return { _id, login: login as string, roles: (roles as string[] | undefined) ?? [] };
}

/** Adds a user to an app, with the caller's rights. */
export async function createUser(
  app: App,
  { login, password, roles = [] }: Parameters<Users["create"]>[1],
): Promise<UserRecord> {
  const accounts = accountsOf(app);
  return recordOf(
    await accounts.items.create({ login, [accounts.password]: password, ...(roles.length > 0 && { roles }) }),
  );
}

/** The operations on users. */
export function usersOf(fleet: Fleet): Users {
  const inApp = <T>(tenant: string, run: (app: App) => Promise<T>): Promise<T> =>
    runAs(system, () =>
      tenant.toLowerCase() === PUBLIC
        ? run(fleet.platform)
        : enter(fleet, tenant, ({ app }) => run(app), { includeDeactivated: true }),
    );
  return {
    create: (tenant, user) => inApp(tenant, (app) => createUser(app, user)),
    setPassword: (tenant, login, password) =>
      inApp(tenant, async (app) => {
        const accounts = accountsOf(app);
        const user = await accounts.items.selectOne({ filter: { login } });
        if (!user) throw new NotFoundError(`${tenant} has no user ${quote(login)}`);
        return recordOf(await accounts.items.update(user._id, { [accounts.password]: password }));
      }),
  };
}
