import type { Savepoint, Transaction, TransactionOptions } from "@backlot/connector";
import type pg from "pg";
import { explain } from "../errors.js";
import { quoted } from "../storage/names.js";
import type { Connection } from "./connection.js";
import type { Pool } from "./pool.js";
import type { Result, Statement } from "./statement.js";

/** How to begin a transaction in Postgres. */
export interface BeginOptions extends TransactionOptions {
  /** As SQL spells them. They must ride with BEGIN, since behind a pooler a query follows it at once. */
  readonly modes?: readonly string[];
}

/** A transaction, on a connection that it holds until it ends. Calls that overlap run in the order made. */
export class PostgresTransaction implements Transaction {
  /** Its statement timeout has been lifted. */
  patient = false;
  /** What is still to be sent ahead of the first statement, which saves a round trip. */
  #opening: readonly string[];
  #tail: Promise<unknown> = Promise.resolve();
  #ended = false;
  #failure: unknown;
  #savepoints = 0;
  #searchPath: string | undefined;

  private constructor(
    readonly pool: Pool,
    private readonly schema: string,
    private readonly connection: Connection,
    { snapshot, modes = [] }: BeginOptions,
  ) {
    const begin = `begin isolation level ${snapshot ? "repeatable read, read only" : "read committed"}`;
    this.#opening = [[begin, ...modes].join(", "), ...connection.preamble];
  }

  /** Begins a transaction, which counts against this schema's share of the pool. */
  static async begin(pool: Pool, schema: string, options: BeginOptions): Promise<PostgresTransaction> {
    const transaction = new PostgresTransaction(pool, schema, await pool.acquire(schema), options);
    if (options.snapshot) {
      // The first query fixes the moment that a snapshot shows.
      await transaction.#control("select").catch(async (error: unknown) => {
        await transaction.rollback();
        throw error;
      });
    }
    return transaction;
  }

  /** Narrows the contract's type to this connector's. */
  static of(transaction: Transaction, pool: Pool): PostgresTransaction {
    if (transaction instanceof PostgresTransaction && transaction.pool === pool) return transaction;
    throw new TypeError("This transaction was begun by another connector");
  }

  run(statement: Statement): Promise<Result> {
    return this.#inTurn(() => this.#send(statement));
  }

  /** Runs a user's own SQL, in which a name without a schema means one in `schema`. */
  query(schema: string, text: string, values: readonly unknown[]): Promise<pg.QueryResult> {
    return this.#inTurn(async () => {
      if (this.#searchPath !== schema)
        await this.#send({ text: `set local search_path to ${quoted(schema)}` });
      this.#searchPath = schema;
      return this.connection.query(text, values);
    });
  }

  async savepoint(): Promise<Savepoint> {
    const name = `s${++this.#savepoints}`;
    await this.#control(`savepoint ${name}`);
    const release = `release savepoint ${name}`;
    return {
      release: () => this.#control(release),
      rollback: async () => {
        await this.#inTurn(() => {
          this.#searchPath = undefined;
          this.#failure = undefined;
          return this.#send({ text: release, before: [`rollback to savepoint ${name}`] });
        }).catch(explained);
      },
    };
  }

  async commit(): Promise<void> {
    const tag = await this.#end("commit").catch(explained);
    if (tag === "ROLLBACK") {
      const cause = explain(this.#failure);
      throw new Error("Nothing was kept, because a statement in the transaction had failed", { cause });
    }
  }

  async rollback(): Promise<void> {
    // If this fails the connection is closed, which rolls back too.
    if (!this.#ended) await this.#end("rollback").catch(() => {});
  }

  #end(text: string): Promise<string> {
    const ending = this.#inTurn(async () => {
      try {
        return this.#opening.length > 0 ? "" : (await this.#send({ text })).tag;
      } catch (error) {
        this.connection.retired = true;
        throw error;
      } finally {
        this.pool.release(this.schema, this.connection);
      }
    });
    this.#ended = true;
    return ending;
  }

  async #control(text: string): Promise<void> {
    await this.run({ text }).catch(explained);
  }

  #send(statement: Statement): Promise<Result> {
    const opening = this.#opening;
    this.#opening = [];
    return this.connection.run(statement, opening, this.patient);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    if (this.#ended) return Promise.reject(new Error("This transaction has ended; await all work inside it"));
    const result = this.#tail.then(work);
    this.#tail = result.catch((error: unknown) => {
      this.#failure ??= error;
    });
    return result;
  }
}

function explained(error: unknown): never {
  throw explain(error);
}
