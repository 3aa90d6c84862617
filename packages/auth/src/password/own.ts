import { RateLimitError, type User } from "@backlot/core";
import { reading, type Scope, type Storing } from "@backlot/core/internal";
import { invalidAt } from "@backlot/schema/internal";
import { realmOf } from "../realm.js";
import { directoryOf } from "../session/accounts.js";
import { Attempts, defaultThrottle, type ThrottleOptions } from "../throttle/attempts.js";
import { verifyPassword } from "./hash.js";

/** The limits of the `auth()` that signed each user in. */
export const throttles: WeakMap<User, ThrottleOptions> = new WeakMap();

/**
 * The users with a wrong guess that is not in storage yet. It cannot be written while the write's transaction,
 * which is about to be undone, holds a connection; so no further guess is judged here until it is.
 */
const unrecorded = new Set<string>();

function isOwn({ app, user, id, collection, path }: Storing): boolean {
  if (id !== user._id) return false;
  const { backoffice } = app as Scope;
  return directoryOf(backoffice).some((one) => one.model.name === collection && one.password.path === path);
}

/** Clearing one's password and then setting it would get round the need for the old one. */
export function refuseOwnClearing(storing: Storing): void {
  if (isOwn(storing)) throw invalidAt(storing.path, "is your own, so you cannot clear it");
}

/** Refuses a change of one's own password unless the old one comes with it. The item's lock makes guesses take turns. */
export async function requireCurrent(current: string | undefined, storing: Storing): Promise<void> {
  const { path, user, previous } = storing;
  if (!isOwn(storing) || previous.length === 0) {
    if (current === undefined) return;
    throw invalidAt(
      path,
      "takes { current, new } only to change your own; send the new password as a string",
    );
  }
  if (current === undefined)
    throw invalidAt(path, 'is your own, so send the old one too: { "current": "…", "new": "…" }');

  const scope = storing.app as Scope;
  const realm = realmOf(scope);
  const key = `${realm} ${user._id}`;
  if (unrecorded.has(key)) throw new RateLimitError("Try one password at a time", { retryAfter: 1 });
  // Counted apart from sign-ins, so that a stolen token cannot lock its owner out.
  const guess = { account: `own:${user._id}`, client: `own:${user._id}` };
  const limits = throttles.get(user) ?? defaultThrottle;
  const withAttempts = (work: (attempts: Attempts) => Promise<unknown>) =>
    reading(scope, async (call) => void (await work(new Attempts(call, limits))));

  await withAttempts((attempts) => attempts.refuseIfSpent(guess));
  const isRight = await verifyPassword(current, previous[0], realm);
  // The guess before this one, on another host, may have been stored only meanwhile.
  await withAttempts((attempts) => attempts.refuseIfSpent(guess));
  if (isRight) return;
  unrecorded.add(key);
  storing.onEnd(() =>
    withAttempts((attempts) => attempts.record(guess)).finally(() => unrecorded.delete(key)),
  );
  throw invalidAt(`${path}.current`, "is not your password");
}
