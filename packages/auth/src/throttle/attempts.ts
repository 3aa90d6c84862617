import { randomUUID } from "node:crypto";
import type { Column, Condition, Table } from "@backlot/connector";
import { and, compare, or } from "@backlot/connector/internal";
import { field, RateLimitError, system } from "@backlot/core";
import { type Call, firstMeta, type Lifecycle } from "@backlot/core/internal";

/** How many wrong passwords are allowed in any stretch of `seconds`. */
export interface ThrottleOptions {
  /** For one login from one address. */
  readonly attempts: number;
  /** From one address, whatever the login. */
  readonly perAddress: number;
  /** For one login, from all addresses together. */
  readonly perLogin: number;
  readonly seconds: number;
}

/** The limits that hold unless others are given. */
export const defaultThrottle: ThrottleOptions = {
  attempts: 10,
  perAddress: 100,
  perLogin: 100,
  seconds: 900,
};

const TABLE = "_sign_in_attempts";
const PRUNED_AT_ONCE = 200;
const key = { ...field.string({ required: true }), kind: "id" } as const;

/** A row for each attempt that failed, or is still being judged. This is a stored format. */
export const attemptTables: NonNullable<Lifecycle["tables"]> = {
  [TABLE]: {
    fields: { account: key, client: key, expires: field.datetime({ required: true }) },
    // Every attempt prunes the table and the limits bound it, but many addresses can still make it long.
    indexes: [["account"], ["client"], ["expires"]],
  },
};

/** Whose password is tried, and by whom. */
export interface Guess {
  readonly account: string;
  readonly client: string;
}

/** One realm's recent attempts. They are kept in its storage, so that every host counts the same ones. */
export class Attempts {
  readonly #storage: Call["storage"];
  readonly #table: Table;
  readonly #limits: ThrottleOptions;

  constructor({ storage, scope }: Call, limits: ThrottleOptions) {
    this.#storage = storage;
    this.#table = scope.backoffice.layout.tables.get(TABLE) as Table;
    this.#limits = limits;
  }

  #where(path: string, op: "eq" | "gt" | "lt", value: string): Condition {
    return compare(this.#table.columns.get(path) as Column, { op, value });
  }

  async #find(where: Condition, limit?: number) {
    const select = { columns: [...this.#table.columns.values()], extras: [] };
    return (await this.#storage.find(this.#table, { where, select, limit })).rows.map(({ item }) => item);
  }

  async #remove(where: Condition, limit?: number): Promise<void> {
    const ids = (await this.#find(where, limit)).map(({ _id }) => _id);
    await this.#storage.delete(this.#table, ids);
  }

  /** Throws if a limit has been reached, not counting the attempt `own`. */
  async refuseIfSpent({ account, client }: Guess, own?: string): Promise<void> {
    const now = new Date();
    const related = or([this.#where("account", "eq", account), this.#where("client", "eq", client)]);
    const found = await this.#find(and([related, this.#where("expires", "gt", now.toISOString())]));
    const others = found.filter(({ _id }) => _id !== own);
    const freeAt = (limit: number, rows: typeof found): number =>
      rows.map(({ expires }) => Date.parse(expires as string)).sort((a, b) => b - a)[limit - 1] ?? 0;
    const ofAccount = others.filter((row) => row.account === account);
    const ofClient = others.filter((row) => row.client === client);
    const ofBoth = ofAccount.filter((row) => row.client === client);
    const { attempts, perAddress, perLogin } = this.#limits;
    const until = Math.max(
      freeAt(attempts, ofBoth),
      freeAt(perAddress, ofClient),
      freeAt(perLogin, ofAccount),
    );
    if (until === 0) return;
    const retryAfter = Math.ceil((until - now.getTime()) / 1000);
    const wait = retryAfter > 90 ? `${Math.ceil(retryAfter / 60)} minutes` : `${retryAfter} s`;
    throw new RateLimitError(`Too many wrong passwords; try again in ${wait}`, { retryAfter });
  }

  /** Counts an attempt, and drops some that have expired. */
  async record(guess: Guess): Promise<string> {
    const now = new Date();
    const expires = new Date(now.getTime() + this.#limits.seconds * 1000).toISOString();
    const _id = randomUUID();
    await this.#storage.insert(this.#table, [
      { _id, ...guess, expires, _meta: firstMeta(system, now.toISOString()) },
    ]);
    await this.#remove(this.#where("expires", "lt", now.toISOString()), PRUNED_AT_ONCE);
    return _id;
  }

  /**
   * Lets `judge` try a password if the limits allow. The attempt is stored before the others are counted, so of
   * any made at once, on whichever hosts, the later see the earlier.
   */
  async judge<T>(guess: Guess, judge: () => Promise<T | undefined>): Promise<T | undefined> {
    await this.refuseIfSpent(guess);
    const own = await this.record(guess);
    let verdict: T | undefined;
    try {
      await this.refuseIfSpent(guess, own);
      verdict = await judge();
    } catch (error) {
      // Were refusals counted, one client could use up a login's allowance for all addresses.
      await this.#storage.delete(this.#table, [own]);
      throw error;
    }
    if (verdict !== undefined) {
      await this.#remove(
        and([this.#where("account", "eq", guess.account), this.#where("client", "eq", guess.client)]),
      );
    }
    return verdict;
  }
}
