import { RateLimitError, UnavailableError } from "@backlot/schema";
import pg from "pg";
import type { Settings } from "../options.js";
import { Connection } from "./connection.js";
import type { Result, Statement } from "./statement.js";

/** How the pool is being used at this moment. */
export interface PoolStats {
  /** The most connections that it will open. */
  readonly size: number;
  readonly busy: number;
  readonly idle: number;
  /** Calls that wait for a connection. */
  readonly waiting: number;
}

interface Waiter {
  resolve(connection: Connection | Promise<Connection>): void;
  reject(error: Error): void;
  readonly timer: NodeJS.Timeout;
}

const SWEEP_INTERVAL = 1_000;

const unavailable = (message: string, cause?: unknown): UnavailableError =>
  new UnavailableError(message, { cause, retryAfter: 1 });

function unreachable(error: unknown): UnavailableError {
  const code = (error as { code?: string }).code ?? "";
  const why = code.startsWith("28")
    ? "it refused the user or password"
    : code === "3D000"
      ? "it has no database of that name"
      : code || "no answer";
  return unavailable(`The database cannot be reached (${why})`, code.startsWith("ERR_") ? undefined : error);
}

/**
 * Connections, shared fairly among schemas. One is kept back from any single schema, and a freed one goes to the
 * waiting schema that holds the fewest. `pg.Pool` serves a single queue, so one tenant could fill it.
 */
export class Pool {
  readonly #all = new Set<Connection>();
  readonly #idle: Connection[] = [];
  /** Like `#waiting`, it has an entry only while a schema is active. */
  readonly #held = new Map<string, number>();
  readonly #waiting = new Map<string, Waiter[]>();
  readonly #share: number;
  #busy = 0;
  #sweeper: NodeJS.Timeout | undefined;
  #closed: Promise<void> | undefined;
  #onDrained: (() => void) | undefined;

  constructor(readonly settings: Settings) {
    this.#share = Math.max(1, settings.poolSize - Math.ceil(settings.poolSize / 10));
  }

  acquire(schema: string): Connection | Promise<Connection> {
    if (this.#closed) return Promise.reject(unavailable("The database connector is closed"));
    const { poolSize, queueLimit, poolTimeout } = this.settings;
    if (this.#busy < poolSize && (this.#held.get(schema) ?? 0) < this.#share) return this.#take(schema);

    const queue = this.#waiting.get(schema) ?? [];
    if (queue.length >= queueLimit) {
      const message = `Too many requests wait for the database: the limit is ${queueLimit}`;
      return Promise.reject(new RateLimitError(message, { retryAfter: 1 }));
    }
    this.#waiting.set(schema, queue);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        queue.splice(queue.indexOf(waiter), 1);
        if (queue.length === 0) this.#waiting.delete(schema);
        reject(unavailable(`No database connection came free within ${poolTimeout} ms`));
      }, poolTimeout);
      const waiter = { resolve, reject, timer };
      queue.push(waiter);
    });
  }

  release(schema: string, connection: Connection): void {
    if (connection.broken || connection.retired) this.#discard(connection);
    else this.#idle.push(connection);
    this.#free(schema);
  }

  /** Runs one statement as a transaction of its own. */
  async run(schema: string, statement: Statement): Promise<Result> {
    const connection = await this.acquire(schema);
    try {
      return await connection.run(statement, connection.preamble, false);
    } catch (error) {
      const outdated = error instanceof pg.DatabaseError && error.routine === "RevalidateCachedQuery";
      if (outdated) return await connection.run(statement, connection.preamble, false);
      throw error;
    } finally {
      this.release(schema, connection);
    }
  }

  stats(): PoolStats {
    let waiting = 0;
    for (const queue of this.#waiting.values()) waiting += queue.length;
    return { size: this.settings.poolSize, busy: this.#busy, idle: this.#idle.length, waiting };
  }

  /** Refuses new work, and gives running work as long as a call may wait for a connection. */
  close(): Promise<void> {
    this.#closed ??= this.#drain();
    return this.#closed;
  }

  async #drain(): Promise<void> {
    this.#refuseWaiting(unavailable("The database connector is closed"));
    if (this.#busy > 0) {
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, this.settings.poolTimeout);
        this.#onDrained = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    clearInterval(this.#sweeper);
    this.#idle.length = 0;
    await Promise.all([...this.#all].map((connection) => connection.close()));
  }

  #take(schema: string): Connection | Promise<Connection> {
    this.#busy++;
    this.#held.set(schema, (this.#held.get(schema) ?? 0) + 1);
    return this.#idle.pop() ?? this.#connect(schema);
  }

  async #connect(schema: string): Promise<Connection> {
    this.#sweeper ??= setInterval(() => {
      for (const connection of this.#all) connection.cutIfSilent(performance.now());
    }, SWEEP_INTERVAL).unref();
    let connection: Connection | undefined;
    try {
      connection = new Connection(this.settings, (lost) => this.#discard(lost));
      this.#all.add(connection);
      await connection.open();
      return connection;
    } catch (cause) {
      await undefined; // A bad URL throws at once, and `#free` must not run inside itself.
      if (connection) this.#discard(connection);
      const error = unreachable(cause);
      // With no connection left that works, each waiting call would only fail in its turn.
      if (![...this.#all].some((other) => other.ready)) this.#refuseWaiting(error);
      this.#free(schema);
      throw error;
    }
  }

  #discard(connection: Connection): void {
    if (!this.#all.delete(connection)) return;
    const place = this.#idle.indexOf(connection);
    if (place >= 0) this.#idle.splice(place, 1);
    void connection.close();
  }

  #free(schema: string): void {
    const held = (this.#held.get(schema) ?? 1) - 1;
    if (held === 0) this.#held.delete(schema);
    else this.#held.set(schema, held);
    if (--this.#busy === 0) this.#onDrained?.();
    this.#serveNext();
  }

  #serveNext(): void {
    let next: string | undefined;
    let fewest = this.#share;
    for (const schema of this.#waiting.keys()) {
      const held = this.#held.get(schema) ?? 0;
      if (held < fewest) [next, fewest] = [schema, held];
      if (fewest === 0) break;
    }
    if (next === undefined) return;
    const queue = this.#waiting.get(next) as Waiter[];
    const waiter = queue.shift() as Waiter;
    // Going to the back of the map makes schemas that hold equally many take turns.
    this.#waiting.delete(next);
    if (queue.length > 0) this.#waiting.set(next, queue);
    clearTimeout(waiter.timer);
    waiter.resolve(this.#take(next));
  }

  #refuseWaiting(error: Error): void {
    for (const waiter of [...this.#waiting.values()].flat()) {
      clearTimeout(waiter.timer);
      waiter.reject(error);
    }
    this.#waiting.clear();
  }
}
