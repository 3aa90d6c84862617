import { existsSync } from "node:fs";
import { removeBinariesCopy } from "./binaries-copy.js";
import { messageOf } from "./error.js";
import type { Folder } from "./folder.js";
import { tryLock, withLock } from "./lock.js";
import { findPostmaster, isRunning, type Postmaster, requestShutdown, shutDown } from "./postmaster.js";
import { enter, leave, present } from "./presence.js";
import { ensureRunning, type StartOptions } from "./start.js";

const WATCH_INTERVAL_MS = 250;
const RETRY_INTERVAL_MS = 2000;

/** One claim on a running Postgres. It keeps Postgres running, and the last one to go stops it. */
export class Holder {
  static readonly #open = new Set<Holder>();

  static #releaseAllNow(): void {
    for (const holder of Holder.#open) holder.#releaseNow();
  }

  readonly #folder: Folder;
  readonly #options: StartOptions;
  readonly #entry: string;
  #postmaster: Postmaster;
  #timer: NodeJS.Timeout | undefined;
  #checking: Promise<void> | undefined;
  #released: Promise<void> | undefined;
  #lastFailure: string | undefined;

  /** The caller holds the lock, so that nobody stops Postgres before this claim is recorded. */
  constructor(folder: Folder, postmaster: Postmaster, options: StartOptions) {
    this.#folder = folder;
    this.#postmaster = postmaster;
    this.#options = options;
    this.#entry = enter(folder.holders);
    if (Holder.#open.size === 0) process.on("exit", Holder.#releaseAllNow);
    Holder.#open.add(this);
    this.#checkAfter(WATCH_INTERVAL_MS);
  }

  /** Gives up the claim. Further calls return the same promise. */
  release(): Promise<void> {
    this.#released ??= this.#release().finally(() => {
      Holder.#open.delete(this);
      if (Holder.#open.size === 0) process.off("exit", Holder.#releaseAllNow);
    });
    return this.#released;
  }

  async #release(): Promise<void> {
    clearTimeout(this.#timer);
    await this.#checking;
    if (this.#folderIsGone()) return shutDown(this.#postmaster);
    await withLock(this.#folder.lock, async () => {
      const postmaster = this.#leave();
      if (postmaster) await shutDown(postmaster);
    });
  }

  /** Does what can be done without waiting, for a process that exits with the claim still open. */
  #releaseNow(): void {
    try {
      if (this.#folderIsGone()) {
        requestShutdown(this.#postmaster);
        return;
      }
      const unlock = tryLock(this.#folder.lock);
      if (!unlock) return;
      const postmaster = this.#leave();
      if (postmaster) {
        requestShutdown(postmaster);
        // A Postgres that is stopping has already loaded all that it needs.
        removeBinariesCopy(postmaster.clusterName);
      }
      unlock();
    } catch {
      // This is then no worse than a kill: the next one out stops Postgres.
    }
  }

  /** Removes the claim. If it was the last, returns the postmaster to stop. */
  #leave(): Postmaster | undefined {
    leave(this.#entry);
    if (present(this.#folder.holders).length > 0) return undefined;
    return findPostmaster(this.#folder) ?? this.#postmaster;
  }

  /** Whatever is at that path now, if anything, is not the database that was opened. */
  #folderIsGone(): boolean {
    return !existsSync(this.#entry) || !existsSync(this.#folder.cluster);
  }

  #checkAfter(delay: number): void {
    if (this.#released) return;
    this.#timer = setTimeout(() => {
      this.#checking = this.#check();
    }, delay).unref();
  }

  async #check(): Promise<void> {
    const { notify } = this.#options;
    try {
      if (!isRunning(this.#postmaster)) {
        if (this.#folderIsGone()) {
          return notify(`The embedded Postgres stopped, and ${this.#folder.root} was moved or deleted.`);
        }
        this.#postmaster = await withLock(this.#folder.lock, () =>
          ensureRunning(this.#folder, this.#options),
        );
        this.#lastFailure = undefined;
        notify("The embedded Postgres stopped unexpectedly, and is running again.");
      }
      this.#checkAfter(WATCH_INTERVAL_MS);
    } catch (error) {
      if (messageOf(error) !== this.#lastFailure) notify(`${messageOf(error)} Trying again.`);
      this.#lastFailure = messageOf(error);
      this.#checkAfter(RETRY_INTERVAL_MS);
    }
  }
}
