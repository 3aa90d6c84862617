import { RateLimitError, UnavailableError } from "@backlot/schema";
import pg from "pg";
import type { Settings } from "../options.js";
import { Connection } from "./connection.js";
import { SHORT_USE, type Slot, Slots } from "./slots.js";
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
  readonly since: number;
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
 * Connections, shared fairly among schemas. Some are kept back from any single schema, and a freed one goes to the
 * waiting schema that holds the fewest. `pg.Pool` serves a single queue, so one tenant could fill it.
 */
export class Pool {
  readonly #slots: Slots;
  /** Like `#waiting`, it has an entry only while a schema is active. */
  readonly #held = new Map<string, number>();
  readonly #waiting = new Map<string, Waiter[]>();
  readonly #share: number;
  #busy = 0;
  #sweeper: NodeJS.Timeout | undefined;
  #nextLook: NodeJS.Timeout | undefined;
  #closed: Promise<void> | undefined;
  #onDrained: (() => void) | undefined;

  constructor(readonly settings: Settings) {
    this.#slots = new Slots(settings.poolSize, settings.schemasPerConnection);
    this.#share = Math.max(1, settings.poolSize - Math.ceil(settings.poolSize / 10));
  }

  acquire(schema: string): Connection | Promise<Connection> {
    if (this.#closed) return Promise.reject(unavailable("The database connector is closed"));
    const { queueLimit, poolTimeout } = this.settings;
    const since = performance.now();
    const queue = this.#waiting.get(schema) ?? [];
    const held = this.#held.get(schema) ?? 0;
    if (queue.length === 0 && held < this.#share) {
      const slot = this.#slots.choose(schema, held, since, since);
      if (slot) return this.#take(slot, schema, since);
    }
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
      const waiter = { resolve, reject, since, timer };
      queue.push(waiter);
      this.#serveWaiting();
    });
  }

  release(schema: string, connection: Connection): void {
    const slot = this.#slots.all.find((one) => one.connection === connection) as Slot;
    this.#slots.served(slot, connection, schema);
    if (connection.broken || connection.retired) this.#empty(slot);
    else connection.keepProcessAlive(false);
    this.#free(slot, schema);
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
    const idle = this.#slots.all.filter(({ connection, since }) => connection && since === undefined).length;
    return { size: this.settings.poolSize, busy: this.#busy, idle, waiting };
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
    clearTimeout(this.#nextLook);
    await Promise.all(this.#slots.all.map(({ connection }) => connection?.close()));
  }

  #take(slot: Slot, schema: string, now: number): Connection | Promise<Connection> {
    this.#busy++;
    this.#held.set(schema, (this.#held.get(schema) ?? 0) + 1);
    slot.since = now;
    slot.connection?.keepProcessAlive(true);
    return (
      slot.connection ?? this.#connect(slot).catch((cause: unknown) => this.#failed(slot, schema, cause))
    );
  }

  async #connect(slot: Slot): Promise<Connection> {
    this.#sweeper ??= setInterval(() => {
      for (const { connection } of this.#slots.all) connection?.cutIfSilent(performance.now());
    }, SWEEP_INTERVAL).unref();
    const connection = new Connection(this.settings, () => {
      // One that is in use is dealt with when it is released.
      if (slot.connection === connection && slot.since === undefined) this.#empty(slot);
    });
    slot.connection = connection;
    await connection.open();
    return connection;
  }

  #failed(slot: Slot, schema: string, cause: unknown): never {
    const error = unreachable(cause);
    this.#empty(slot);
    // With no connection left that works, each waiting call would only fail in its turn.
    if (!this.#slots.all.some(({ connection }) => connection?.ready && !connection.broken))
      this.#refuseWaiting(error);
    this.#free(slot, schema);
    throw error;
  }

  #empty(slot: Slot): void {
    void slot.connection?.close();
    slot.connection = undefined;
    slot.schemas.clear();
  }

  #free(slot: Slot, schema: string): void {
    slot.since = undefined;
    const held = (this.#held.get(schema) ?? 1) - 1;
    if (held === 0) this.#held.delete(schema);
    else this.#held.set(schema, held);
    if (--this.#busy === 0) this.#onDrained?.();
    this.#serveWaiting();
  }

  #serveWaiting(): void {
    const { poolSize } = this.settings;
    while (this.#waiting.size > 0 && this.#busy < poolSize && this.#serveNext());
  }

  #serveNext(): boolean {
    const now = performance.now();
    let next: { schema: string; queue: Waiter[]; slot: Slot } | undefined;
    let fewest = this.#share;
    for (const [schema, queue] of this.#waiting) {
      const held = this.#held.get(schema) ?? 0;
      if (held >= fewest) continue;
      const slot = this.#slots.choose(schema, held + queue.length - 1, (queue[0] as Waiter).since, now);
      if (slot) [next, fewest] = [{ schema, queue, slot }, held];
      else this.#lookAgainSoon();
      if (fewest === 0) break;
    }
    if (!next) return false;
    const { schema, queue, slot } = next;
    const waiter = queue.shift() as Waiter;
    // Going to the back of the map makes schemas that hold equally many take turns.
    this.#waiting.delete(schema);
    if (queue.length > 0) this.#waiting.set(schema, queue);
    clearTimeout(waiter.timer);
    waiter.resolve(this.#take(slot, schema, now));
    return true;
  }

  /** A call waits for its home connection, and should take another if that one stays in use. */
  #lookAgainSoon(): void {
    this.#nextLook ??= setTimeout(() => {
      this.#nextLook = undefined;
      this.#serveWaiting();
    }, SHORT_USE / 2);
  }

  #refuseWaiting(error: Error): void {
    for (const waiter of [...this.#waiting.values()].flat()) {
      clearTimeout(waiter.timer);
      waiter.reject(error);
    }
    this.#waiting.clear();
  }
}
