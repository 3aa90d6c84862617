import {
  type App,
  AuthenticationError,
  NotFoundError,
  RightsError,
  type User,
  ValidationError,
} from "@backlot/core";
import { Resource, scopeOf, writing } from "@backlot/core/internal";
import { invalid, invalidAt, isPlainObject, putAt } from "@backlot/schema/internal";
import { type Account, findAccount } from "./session/accounts.js";

/** Changes the user's own password by an ordinary write, so that rights and events apply. Gives the account after it. */
export async function changePassword(app: App, user: User, body: unknown): Promise<Account> {
  if (!isPlainObject(body)) throw invalidAt("", "Send { current, new }");
  const scope = scopeOf(app);
  return writing(scope, async (call) => {
    const before = await findAccount(call, "_id", user._id);
    if (!before) throw new AuthenticationError("Sign in first");
    const { model, password } = before.source;
    const changes = {};
    putAt(changes, password.keys, body);
    try {
      await new Resource(scope, model.name).update(user._id, changes, { fields: ["_id"] });
    } catch (error) {
      if (error instanceof NotFoundError) throw new RightsError("You may not change your password");
      if (!(error instanceof ValidationError) || error.issues.length === 0) throw error;
      const prefix = `${password.path}.`;
      throw invalid(
        error.issues.map((one) =>
          one.path.startsWith(prefix) ? { ...one, path: one.path.slice(prefix.length) } : one,
        ),
      );
    }
    // Still under the item's lock, so the new token cannot outlive a reset that comes right after.
    return (await findAccount(call, "_id", user._id)) ?? before;
  });
}
