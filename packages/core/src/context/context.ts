import { AsyncLocalStorage } from "node:async_hooks";
import type { User } from "@backlot/schema";
import type { Frame } from "./frame.js";
import { claimProcess } from "./one-copy.js";
import { anonymous, type UserDetails, userIn, userOf } from "./user.js";

/** A customer with data of its own. The id never changes; the name may. */
export interface Tenant {
  readonly id: string;
  readonly name: string;
}

/** What follows a piece of work through its promises and timers. */
export interface Context {
  readonly user: User;
  readonly tenant: Tenant | null;
  readonly requestId: string | undefined;
  readonly frame: Frame | undefined;
}

claimProcess(import.meta.url);

const outside: Context = { user: anonymous, tenant: null, requestId: undefined, frame: undefined };
const contexts = new AsyncLocalStorage<Context>();

/** The context of the running code. */
export function currentContext(): Context {
  return contexts.getStore() ?? outside;
}

/** Runs a function with part of the context changed. */
export function withContext<T>(changes: Partial<Context>, run: () => T): T {
  return contexts.run({ ...currentContext(), ...changes }, run);
}

/** Runs a function in a context that inherits nothing, as each request must. */
export function withNewContext<T>(context: Partial<Context>, run: () => T): T {
  return contexts.run({ ...outside, ...context }, run);
}

/** Who the code is running for. Outside a request and `runAs`, and in any tenant but their own, anonymous. */
export function currentUser(): User {
  const { user, tenant } = currentContext();
  return userIn(user, tenant?.id ?? null);
}

/** The tenant that the code is running for, or `null` in the public scope. */
export function currentTenant(): Tenant | null {
  return currentContext().tenant;
}

/** Runs a function, and all that it starts, as a user of the current tenant. */
export function runAs<T>(user: UserDetails, run: () => T): T {
  return withContext({ user: userOf(user, currentTenant()?.id ?? null) }, run);
}
