import type { Table } from "../layout.js";
import type { Stored } from "../query.js";
import type { DocumentAccess, DocumentDriver } from "./driver.js";
import { Shelf } from "./shelf.js";
import { WritersLock } from "./writers-lock.js";

/** By table name and id, each document as it was before one transaction wrote it; `undefined` if it is new. */
export type Originals = Map<string, Map<string, Stored | undefined>>;

/** Keeps two processes that write in the same millisecond from giving the same serial. */
const OFFSET = Math.floor(Math.random() * 500);

interface Cached {
  readonly revision: number | string;
  readonly shelf: Promise<Shelf>;
}

/** Every document of a table. */
export async function listAll(access: DocumentAccess, table: Table): Promise<Stored[]> {
  const listed = await access.list(table);
  if (Symbol.iterator in listed) return [...listed];
  const documents: Stored[] = [];
  for await (const document of listed) documents.push(document);
  return documents;
}

/**
 * What all users of one driver share. Writes reach the driver at once, and each reader lays the originals of the
 * transactions that it must not see over what it reads.
 */
export class Database {
  readonly driver: DocumentDriver;
  readonly lock: WritersLock;
  /** Counts writes, so that a scan can tell whether what it listed is still good. */
  writes = 0;
  readonly #cache = new Map<string, Cached>();
  readonly #readers = new Set<Originals[]>();
  #uncommitted: Originals | undefined;
  #serial = 0;

  constructor(driver: DocumentDriver, lockTimeout: number) {
    this.driver = driver;
    this.lock = new WritersLock(driver.name, lockTimeout);
  }

  /** The table in memory, if the driver allows that. */
  async shelf(table: Table): Promise<Shelf | undefined> {
    if (!this.driver.revision || this.driver.atomic) return undefined;
    const revision = await this.driver.revision(table);
    let cached = this.#cache.get(table.name);
    if (cached?.revision !== revision) {
      cached = { revision, shelf: this.#load(table) };
      this.#cache.set(table.name, cached);
    }
    try {
      return await cached.shelf;
    } catch (error) {
      this.forget(table.name);
      throw error;
    }
  }

  async #load(table: Table): Promise<Shelf> {
    const shelf = new Shelf();
    for (const document of await listAll(this.driver, table)) shelf.set(document._id, document);
    this.#serial = Math.max(this.#serial, shelf.serial);
    return shelf;
  }

  /** Has the table listed again when it is next read. */
  forget(tableName: string): void {
    this.writes++;
    this.#cache.delete(tableName);
  }

  /** Notes what the driver has just stored or removed. */
  async wrote(table: Table, id: string, document: Stored | undefined): Promise<void> {
    this.writes++;
    const shelf = await this.#cache.get(table.name)?.shelf.catch(() => undefined);
    shelf?.set(id, document);
  }

  /** A serial above all that this process has given or seen. The clock orders it among other processes'. */
  nextSerial(): number {
    this.#serial = Math.max(this.#serial + 1, Date.now() * 1000 + OFFSET);
    return this.#serial;
  }

  /** Starts hiding a transaction's writes from readers. */
  hide(originals: Originals): void {
    this.#uncommitted = originals;
    for (const reader of this.#readers) reader.push(originals);
  }

  /** Lets readers that start from now on see what the driver holds. */
  reveal(): void {
    this.#uncommitted = undefined;
  }

  /** The originals that keep the data as it is committed now, oldest first. The list grows until `endRead`. */
  beginRead(): Originals[] {
    const hidden = this.#uncommitted ? [this.#uncommitted] : [];
    this.#readers.add(hidden);
    return hidden;
  }

  endRead(hidden: Originals[]): void {
    this.#readers.delete(hidden);
  }
}
