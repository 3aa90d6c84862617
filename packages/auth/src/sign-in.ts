import { type App, AuthenticationError, logger } from "@backlot/core";
import { reading, scopeOf } from "@backlot/core/internal";
import type { Issue } from "@backlot/schema";
import { invalid, invalidAt, isPlainObject } from "@backlot/schema/internal";
import { verifyPassword } from "./password/hash.js";
import { readText } from "./password/typed.js";
import { realmOf } from "./realm.js";
import { type Account, directoryOf, findAccount } from "./session/accounts.js";
import type { Tokens } from "./session/tokens.js";
import { clientOf } from "./throttle/address.js";
import { Attempts, type ThrottleOptions } from "./throttle/attempts.js";
import { Turns } from "./turns.js";

const log = logger("auth");
const wrong = () => new AuthenticationError("The login or the password is wrong");

function readCredentials(body: unknown): { login: string; password: string } {
  if (!isPlainObject(body)) throw invalidAt("", "Send { login, password }");
  const issues: Issue[] = [];
  const login = readText(body.login, "login", issues);
  const password = readText(body.password, "password", issues);
  if (login === undefined || password === undefined) throw invalid(issues);
  return { login, password };
}

/** Judges logins and passwords. */
export class SignIn {
  readonly #tokens: Tokens;
  readonly #limits: ThrottleOptions;
  /** An attempt counts while it is judged, so one client's take turns: many right ones at once must all succeed. */
  readonly #queues = new Map<string, Turns>();

  constructor(tokens: Tokens, limits: ThrottleOptions) {
    this.#tokens = tokens;
    this.#limits = limits;
  }

  /** The account that a request's body proves. An unknown login costs the same work as a wrong password. */
  async prove(app: App, body: unknown, ip: string | undefined): Promise<Account> {
    const { login, password } = readCredentials(body);
    const scope = scopeOf(app);
    if (directoryOf(scope.backoffice).length === 0) throw wrong();
    const realm = realmOf(app);
    // People type their password into the login box, so not even that is stored as it is.
    const guess = {
      account: this.#tokens.digest(`login ${login}`),
      client: this.#tokens.digest(clientOf(ip)),
    };

    const account = await this.#inTurn(`${realm} ${guess.account} ${guess.client}`, () =>
      reading(scope, (call) =>
        new Attempts(call, this.#limits).judge(guess, async () => {
          const found = await findAccount(call, "login", login);
          if (!(await verifyPassword(password, found?.hash, realm)) || !found) return undefined;
          if ((await findAccount(call, "_id", found.id))?.source === found.source) return found;
          log.warn(
            { id: found.id },
            "A user cannot sign in: an older one in another collection has the same id",
          );
          return undefined;
        }),
      ),
    );
    log.info({ id: account?.id, ip }, account ? "signed in" : "sign-in refused");
    if (!account) throw wrong();
    return account;
  }

  async #inTurn<T>(key: string, job: () => Promise<T>): Promise<T> {
    const queue = this.#queues.get(key) ?? new Turns(1, 100);
    this.#queues.set(key, queue);
    try {
      return await queue.take(key, job);
    } finally {
      if (queue.isIdle) this.#queues.delete(key);
    }
  }
}
