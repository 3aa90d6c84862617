import { type App, runAs, system, type User } from "@backlot/core";
import { reading, scopeOf, userOf } from "@backlot/core/internal";
import { LRUCache } from "lru-cache";
import type { Settings } from "../options.js";
import { throttles } from "../password/own.js";
import { findAccount } from "./accounts.js";
import { epochOf, watchUsers } from "./epochs.js";
import type { Claims, Tokens } from "./tokens.js";

interface Known {
  readonly user: User;
  readonly stamp: string;
}

interface Lookup {
  readonly epoch: object;
  /** Two apps without a tenant may share a name and not their storage. */
  readonly place: App | string;
  readonly until: number;
  readonly known: Promise<Known | undefined>;
}

/** Counted from before the read, so a change made elsewhere is never missed for longer. */
const TRUSTED_MS = 1900;

/** The users behind tokens. Each is read again, by id, at most once in 2 s, and only if a request asks. */
export class Users {
  readonly #settings: Settings;
  readonly #tokens: Tokens;
  readonly #lookups = new LRUCache<string, Lookup>({ max: 10_000 });

  constructor(settings: Settings, tokens: Tokens) {
    this.#settings = settings;
    this.#tokens = tokens;
  }

  /** The user that a token stands for, unless they are gone or their password has changed since. */
  async of(app: App, { aud, sub, stamp }: Claims): Promise<User | undefined> {
    const key = `${aud} ${sub}`;
    const epoch = epochOf(aud);
    const place = app.tenant?.id ?? app;
    const cached = this.#lookups.get(key);
    if (cached?.epoch === epoch && cached.place === place && performance.now() < cached.until) {
      const known = await cached.known;
      // Otherwise the token may be the newer of the two, issued by another host.
      if (known?.stamp === stamp) return known.user;
    }
    const lookup = { epoch, place, until: performance.now() + TRUSTED_MS, known: this.#read(app, sub) };
    this.#lookups.set(key, lookup);
    try {
      const known = await lookup.known;
      return known?.stamp === stamp ? known.user : undefined;
    } catch (error) {
      this.#lookups.delete(key);
      throw error;
    }
  }

  /** Has the next request read a user again. */
  forget(realm: string, id: string): void {
    this.#lookups.delete(`${realm} ${id}`);
  }

  #read(app: App, id: string): Promise<Known | undefined> {
    const scope = scopeOf(app);
    const { user: extend, throttle } = this.#settings;
    watchUsers(scope.backoffice, extend !== undefined);
    return reading(scope, async (call) => {
      const account = await findAccount(call, "_id", id, extend !== undefined);
      if (!account?.hash || account.login === null) return undefined;
      const { login, roles, item = {}, source } = account;
      const more =
        extend && (await runAs(system, () => extend(item, { app, collection: source.model.name })));
      const user = userOf({ roles, ...more, _id: id, login } as User, app.tenant?.id ?? null);
      throttles.set(user, throttle);
      return { user, stamp: this.#tokens.stampOf(account) };
    });
  }
}
