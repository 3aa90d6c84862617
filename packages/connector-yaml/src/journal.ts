import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { UnavailableError } from "@backlot/schema";
import lockfile from "proper-lockfile";
import { replaceFile } from "./files.js";

/** How long after its holder dies the lock may be taken. */
const STALE_MS = 10_000;

/**
 * The right to write a store, and the former text of each file that the open transaction has changed.
 * A journal that outlives its process is played back by the next one.
 */
export class Journal {
  readonly #root: string;
  readonly #file: string;
  readonly #noted = new Set<string>();
  #unlock: (() => void) | undefined;

  constructor(root: string) {
    this.#root = root;
    this.#file = join(root, ".backlot-journal");
  }

  /** Makes this process the writer, until `release`. Returns whether the files may have changed unseen. */
  claim(): boolean {
    const fresh = !this.#unlock;
    if (fresh && !this.#tryLock()) {
      throw new UnavailableError(
        `Another process is writing to this YAML store, and there may be only one. Stop it; if it was killed, its lock ends within ${STALE_MS / 1000} s.`,
      );
    }
    return this.rollback() || fresh;
  }

  release(): void {
    this.#unlock?.();
    this.#unlock = undefined;
  }

  /** Undoes what a dead process left half done, without staying the writer. */
  recover(): void {
    // A transaction that has lost the lock is still open, and must fail rather than go on without its writes.
    if (this.#noted.size > 0) return;
    if (this.#unlock || !existsSync(this.#file) || !this.#tryLock()) return;
    try {
      this.rollback();
    } finally {
      this.release();
    }
  }

  /** Records a file's text, or `null` if there is none, before its first change. */
  note(path: string, text: string | null): void {
    if (!this.#unlock)
      throw new UnavailableError("This process has lost its lock on the YAML store. Try again.");
    if (this.#noted.has(path)) return;
    // The leading line break sets this entry apart from one that a full disk cut short.
    appendFileSync(this.#file, `\n${JSON.stringify([relative(this.#root, path), text])}`, { flush: true });
    this.#noted.add(path);
  }

  commit(): void {
    if (this.#noted.size === 0) return;
    if (!this.#unlock)
      throw new UnavailableError("This process has lost its lock on the YAML store. Try again.");
    rmSync(this.#file);
    this.#noted.clear();
  }

  /** Puts the files back. Returns whether there were any. */
  rollback(): boolean {
    this.#noted.clear();
    if (!this.#unlock || !existsSync(this.#file)) return false;
    for (const line of readFileSync(this.#file, "utf8").split("\n")) {
      const entry = entryIn(line);
      if (entry) replaceFile(resolve(this.#root, entry[0]), entry[1]);
    }
    rmSync(this.#file);
    return true;
  }

  #tryLock(): boolean {
    mkdirSync(this.#root, { recursive: true });
    try {
      this.#unlock = lockfile.lockSync(this.#root, {
        lockfilePath: join(this.#root, ".backlot-lock"),
        stale: STALE_MS,
        update: 1000,
        onCompromised: () => {
          this.#unlock = undefined;
        },
      });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ELOCKED") return false;
      throw error;
    }
  }
}

function entryIn(line: string): [path: string, text: string | null] | undefined {
  try {
    return JSON.parse(line);
  } catch {
    // An entry that was cut short: its file had not been touched yet.
    return undefined;
  }
}
