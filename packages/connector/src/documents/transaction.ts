import { UnavailableError } from "@backlot/schema";
import type { Savepoint, Transaction, TransactionOptions } from "../connector.js";
import type { Table } from "../layout.js";
import type { Stored } from "../query.js";
import type { Database, Originals } from "./database.js";
import type { DocumentAccess, DocumentTransaction } from "./driver.js";
import { View } from "./view.js";

/** One document's step from `before` to `after`; `undefined` where it does not exist. */
export interface Change {
  readonly table: Table;
  readonly id: string;
  readonly before: Stored | undefined;
  readonly after: Stored | undefined;
}

/** A transaction over a driver: its calls take turns, and a log of its changes lets it go back. */
export class LoggedTransaction implements Transaction {
  readonly view: View;
  readonly #database: Database;
  readonly #native: DocumentTransaction | undefined;
  readonly #access: DocumentAccess;
  /** Set in a snapshot, which holds no lock. */
  readonly #hidden: Originals[] | undefined;
  readonly #originals: Originals = new Map();
  readonly #log: Change[] = [];
  #turn: Promise<unknown> = Promise.resolve();
  #ended = false;
  /** Why going back to a savepoint failed. The transaction then cannot commit. */
  #damage: unknown;

  static async begin(database: Database, options: TransactionOptions): Promise<LoggedTransaction> {
    if (!options.snapshot) await database.lock.take();
    try {
      return new LoggedTransaction(database, options, await database.driver.begin?.(options));
    } catch (error) {
      if (!options.snapshot) database.lock.release();
      throw error;
    }
  }

  private constructor(
    database: Database,
    options: TransactionOptions,
    native: DocumentTransaction | undefined,
  ) {
    this.#database = database;
    this.#native = native;
    this.#access = native?.documents ?? database.driver;
    this.#hidden = options.snapshot ? database.beginRead() : undefined;
    if (!options.snapshot && !(native && database.driver.atomic)) database.hide(this.#originals);
    this.view = new View(database, this.#access, this.#hidden);
  }

  /** Runs a call when those before it have ended. */
  inTurn<T>(call: () => Promise<T>): Promise<T> {
    if (this.#ended) return Promise.reject(new Error("This transaction has ended."));
    const result = this.#turn.then(call);
    this.#turn = result.catch(() => {});
    return result;
  }

  /** Runs a write in its turn, and keeps all of it or none. */
  write<T>(call: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      if (this.#hidden) throw new Error("A snapshot only reads.");
      const mark = this.#log.length;
      try {
        return await call();
      } catch (error) {
        // The first error says what went wrong. A failed undo is reported when the transaction ends.
        await this.#undoTo(mark).catch(() => {});
        throw error;
      }
    });
  }

  /** Sends a change to the driver. For use inside `write`. */
  async apply(change: Change): Promise<void> {
    const { table, id, before } = change;
    const originals = this.#originals.get(table.name) ?? new Map<string, Stored | undefined>();
    this.#originals.set(table.name, originals);
    if (!originals.has(id)) originals.set(id, before);
    try {
      await this.#send(change);
    } catch (error) {
      // A store that did not answer may have taken the write all the same.
      if (error instanceof UnavailableError && !this.#native) this.#log.push(change);
      throw error;
    }
    this.#log.push(change);
  }

  savepoint(): Promise<Savepoint> {
    return this.inTurn(async () => {
      const mark = this.#log.length;
      return { release: async () => {}, rollback: () => this.inTurn(() => this.#undoTo(mark)) };
    });
  }

  commit(): Promise<void> {
    return this.#end(async () => {
      try {
        if (this.#damage) throw this.#damage;
        await this.#native?.commit();
      } catch (error) {
        await this.#takeBack().catch(() => {});
        throw error;
      }
    });
  }

  async rollback(): Promise<void> {
    if (!this.#ended) await this.#end(() => this.#takeBack());
  }

  #end(finish: () => Promise<void>): Promise<void> {
    const result = this.inTurn(async () => {
      try {
        await finish();
      } finally {
        if (this.#hidden) this.#database.endRead(this.#hidden);
        else {
          this.#database.reveal();
          this.#database.lock.release();
        }
      }
    });
    this.#ended = true;
    return result;
  }

  async #takeBack(): Promise<void> {
    if (!this.#native) {
      await this.#undoTo(0);
      if (this.#damage) throw this.#damage;
      return;
    }
    try {
      await this.#native.rollback();
    } finally {
      for (const name of this.#originals.keys()) this.#database.forget(name);
    }
  }

  async #send({ table, id, before, after }: Change): Promise<void> {
    await (after ? this.#access.put(table, after, before) : this.#access.remove(table, id));
    await this.#database.wrote(table, id, after);
  }

  /** Undoes all that it can, and then throws if anything is left. */
  async #undoTo(mark: number): Promise<void> {
    const left: string[] = [];
    let cause: unknown;
    for (const change of this.#log.splice(mark).reverse()) {
      try {
        await this.#send({ ...change, before: change.after, after: change.before });
      } catch (error) {
        cause ??= error;
        left.push(`${change.table.name}/${change.id}`);
      }
    }
    if (left.length === 0) return;
    const items = left.slice(0, 10).join(", ") + (left.length > 10 ? ` and ${left.length - 10} more` : "");
    const message = `A failed write could not be undone in the ${this.#database.driver.name} store. Check ${items}.`;
    // An atomic store keeps none of this transaction, so there is nothing to check.
    this.#damage =
      this.#native && this.#database.driver.atomic ? cause : new UnavailableError(message, { cause });
    throw this.#damage;
  }
}
