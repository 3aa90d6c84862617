import type { Savepoint, Store, Transaction, TransactionOptions } from "@backlot/connector";
import { LimitError } from "@backlot/schema";
import { logger } from "../log.js";
import { currentContext, withContext } from "./context.js";

type Task = () => void | Promise<void>;

interface Begun {
  readonly atomic: boolean;
  readonly transaction: Promise<Transaction>;
}

const MAX_DEPTH = 50;
const AFTER_END = "A task after a transaction failed";
const log = logger("transaction");

/**
 * One level of a transaction. The outermost begins a transaction in each database that it touches, when it first
 * does. One inside it takes a savepoint, so that a write which fails, and is caught, still keeps nothing.
 */
export class Frame {
  readonly parent: Frame | undefined;
  readonly options: TransactionOptions;
  state: "open" | "kept" | "failed" = "open";
  /** How many frames have been started inside this one. */
  nested = 0;
  readonly #depth: number;
  readonly #begun: Map<object, Begun>;
  readonly #savepoints = new Map<object, Promise<Savepoint>>();
  readonly #beforeCommit: Task[] = [];
  readonly #onCommit: Task[] = [];
  readonly #onRollback: Task[] = [];
  readonly #onEnd: Task[] = [];
  /** Savepoints cannot interleave, so the frames inside this one take turns. */
  #turns: Promise<unknown> | undefined;
  #committing = false;

  constructor(parent: Frame | undefined, options: TransactionOptions) {
    this.parent = parent;
    this.options = parent?.options ?? options;
    this.#begun = parent ? parent.#begun : new Map();
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (this.#depth > MAX_DEPTH) {
      throw new LimitError(
        `Writes may nest ${MAX_DEPTH} deep at most; does an event save the item that fired it?`,
      );
    }
  }

  /** Whether this is the outermost frame, and has touched no store yet. */
  get isUntouched(): boolean {
    return !this.parent && this.#begun.size === 0;
  }

  /** What has become of this frame's work: one that was kept shares the fate of the frame around it. */
  get fate(): Frame["state"] {
    return this.state === "kept" && this.parent ? this.parent.fate : this.state;
  }

  /** The transaction in a store's database, begun if need be. */
  async transactionIn(store: Store): Promise<Transaction> {
    if (this.state !== "open") throw new Error("The transaction that this call belongs to has ended");
    const { database, atomic } = store;
    if (!this.parent) {
      if (!this.#begun.has(database))
        this.#begun.set(database, { atomic, transaction: store.begin(this.options) });
      return (this.#begun.get(database) as Begun).transaction;
    }
    const transaction = await this.parent.transactionIn(store);
    if (!this.#savepoints.has(database)) this.#savepoints.set(database, transaction.savepoint());
    await this.#savepoints.get(database);
    return transaction;
  }

  /** Runs a task just before the outermost frame commits. If it throws, nothing is kept. */
  beforeCommit(task: Task): void {
    this.#beforeCommit.push(task);
  }

  /** Runs a task once the outermost frame has committed. A failure is logged, since the write stands. */
  onCommit(task: Task): void {
    this.#onCommit.push(task);
  }

  /** Runs a task if this frame's work is undone. */
  onRollback(task: Task): void {
    this.#onRollback.push(task);
  }

  /** Runs a task once the outermost frame has ended, either way, and so holds no connection. */
  onEnd(task: Task): void {
    if (this.parent) this.parent.onEnd(task);
    else if (this.state === "open") this.#onEnd.push(task);
    else void runTasks([task], AFTER_END);
  }

  /** Runs work in a frame inside this one, when the one before it has ended. */
  nest<T>(work: (frame: Frame) => Promise<T>): Promise<T> {
    this.nested++;
    const start = () => new Frame(this, this.options).run(work);
    const result = (this.#turns ?? Promise.resolve()).then(start);
    this.#turns = result.catch(() => undefined);
    return result;
  }

  /** Runs work, then keeps all of it or none. */
  async run<T>(work: (frame: Frame) => Promise<T>): Promise<T> {
    let result: T;
    try {
      result = await withContext({ frame: this }, () => work(this));
      // A write that was started and not awaited still belongs to this transaction.
      for (let waited: unknown; waited !== this.#turns; ) {
        waited = this.#turns;
        await waited;
      }
      if (!this.parent) for (const task of this.#beforeCommit) await task();
      this.state = "kept";
      if (this.#begun.size > 0) await this.#keep();
    } catch (error) {
      this.state = "failed";
      await this.#undo(error);
      throw error;
    } finally {
      if (this.#onEnd.length > 0) await runTasks(this.#onEnd, AFTER_END);
    }
    if (this.parent) {
      for (const task of this.#beforeCommit) this.parent.beforeCommit(task);
      for (const task of this.#onCommit) this.parent.onCommit(task);
      for (const task of this.#onRollback) this.parent.onRollback(task);
    } else if (this.#onCommit.length > 0) await runTasks(this.#onCommit, "A task after a commit failed");
    return result;
  }

  async #keep(): Promise<void> {
    if (this.parent) {
      for (const savepoint of this.#savepoints.values()) await (await savepoint).release();
      return;
    }
    // Those that can still fail go first, while the others can still be undone.
    const begun = [...this.#begun.values()].sort((a, b) => Number(b.atomic) - Number(a.atomic));
    for (const { transaction } of begun) {
      const pending = await transaction;
      this.#committing = true;
      await pending.commit();
    }
    log.debug("committed");
  }

  async #undo(error: unknown): Promise<void> {
    const points = this.parent
      ? [...this.#savepoints.values()]
      : [...this.#begun.values()].map((one) => one.transaction);
    for (const point of points) {
      const reached = await point.catch(() => undefined);
      await reached?.rollback().catch((err: unknown) => log.error({ err }, "A rollback failed"));
    }
    log.debug({ reason: (error as Error | undefined)?.name }, "rolled back");
    // A commit that failed may have been kept all the same, so what its items point at must stay.
    if (!this.#committing) await runTasks(this.#onRollback.reverse(), "A task after a rollback failed");
  }
}

async function runTasks(tasks: readonly Task[], failure: string): Promise<void> {
  for (const task of tasks) {
    try {
      await withContext({ frame: undefined }, task);
    } catch (err) {
      log.error({ err }, failure);
    }
  }
}

/** The frame that running code belongs to. Code that outlives a failed one gets it still, and so cannot write. */
export function currentFrame(): Frame | undefined {
  let { frame } = currentContext();
  while (frame?.state === "kept") frame = frame.parent;
  return frame;
}

/** Runs work in a transaction of its own, or inside the one that is running. */
export function inFrame<T>(work: (frame: Frame) => Promise<T>, options: TransactionOptions = {}): Promise<T> {
  const parent = currentFrame();
  return parent ? parent.nest(work) : new Frame(undefined, options).run(work);
}
