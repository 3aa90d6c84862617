import type { Session, Store, Table, TransactionOptions } from "@backlot/connector";
import { type Storage, storageOver } from "@backlot/connector/internal";
import { UnavailableError, type User } from "@backlot/schema";
import { Access, type Setting } from "../access.js";
import { currentContext, withContext } from "../context/context.js";
import { currentFrame, type Frame, inFrame } from "../context/frame.js";
import { userIn } from "../context/user.js";
import type { Compiled } from "../model/model.js";
import { logged } from "./logged-session.js";
import type { App } from "./types.js";

/** A backoffice bound to one tenant's storage. */
export interface Scope extends Setting {
  readonly backoffice: Compiled;
  readonly app: App;
  /** Set when several calls make one answer, as in a batch: what expanding has added to it so far. */
  readonly expanded?: { items: number };
  storeOf(table: Table): Store;
}

/** One call into core: for whom, and in which transaction. */
export class Call {
  readonly scope: Scope;
  readonly user: User;
  readonly access: Access;
  readonly frame: Frame | undefined;
  readonly storage: Storage;
  #alone = false;

  constructor(scope: Scope, frame: Frame | undefined) {
    this.scope = scope;
    this.frame = frame;
    this.user = userIn(currentContext().user, scope.tenant?.id ?? null);
    this.access = new Access(scope, this.user);
    this.storage = storageOver(scope.storeOf, (store) => this.#sessionOf(store));
  }

  #sessionOf(store: Store): Session | Promise<Session> {
    if (!this.frame || this.#alone) return logged(store, store.session());
    return this.frame.transactionIn(store).then((transaction) => logged(store, store.session(transaction)));
  }

  /** Runs one write that is all this call has to store. It needs no transaction if none has begun. */
  async alone<T>(write: () => Promise<T>): Promise<T> {
    this.#alone = this.frame?.isUntouched === true;
    try {
      return await write();
    } finally {
      this.#alone = false;
    }
  }

  /** Runs the user's code, and gives up on it past the limit, so that it cannot hold a transaction for ever. */
  async hook<T>(what: string, run: () => T | Promise<T>): Promise<T> {
    const result = run();
    if (typeof (result as Promise<T> | undefined)?.then !== "function") return result;
    const { hookSeconds } = this.scope.limits;
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_resolve, reject) => {
      const fail = () =>
        reject(new UnavailableError(`${what} took more than ${hookSeconds} s`, { retryAfter: 1 }));
      timer = setTimeout(fail, Math.min(hookSeconds * 1000, 2 ** 31 - 1));
    });
    return Promise.race([result, late]).finally(() => clearTimeout(timer));
  }
}

/** A call that writes, and so has a frame. */
export type WriteCall = Call & { readonly frame: Frame };

/** The model's functions may ask for the current tenant and user, which must be those of the app they run in. */
function inTenant<T>({ tenant }: Scope, run: () => T): T {
  return currentContext().tenant?.id === tenant?.id ? run() : withContext({ tenant }, run);
}

/** Runs a read, in the transaction that is running if there is one. */
export function reading<T>(scope: Scope, work: (call: Call) => Promise<T>): Promise<T> {
  return inTenant(scope, async () => work(new Call(scope, currentFrame())));
}

/** Runs a write, all or nothing. */
export function writing<T>(
  scope: Scope,
  work: (call: WriteCall) => Promise<T>,
  options?: TransactionOptions,
): Promise<T> {
  return inTenant(scope, () => inFrame((frame) => work(new Call(scope, frame) as WriteCall), options));
}
