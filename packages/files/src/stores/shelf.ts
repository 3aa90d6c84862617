import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { UnavailableError } from "@backlot/core";
import type { FieldContext } from "@backlot/core/internal";
import { fileKey, notesPrefix } from "./keys.js";
import { filesOf, storeNamed } from "./named.js";
import type { ByteRange, FileStore } from "./store.js";

/** A file that an item may or may not point at, depending on how a write ends. */
export interface Doubt {
  readonly file_id: string;
  /** `null` when no item is meant to hold it. */
  readonly collection: string | null;
  readonly path: string;
}

/** Written before a file is added or dropped, and removed afterwards, so one that stays marks a crash. */
export interface Note {
  readonly format: 1;
  readonly backoffice: string;
  readonly files: readonly Doubt[];
}

function unavailable(cause: unknown): UnavailableError {
  const isFull = ["ENOSPC", "EDQUOT"].includes((cause as NodeJS.ErrnoException)?.code ?? "");
  return new UnavailableError(isFull ? "The file store is full" : "The file store failed", {
    cause,
    retryAfter: 5,
  });
}

/** One app's place in one store. Whatever goes wrong in the store comes out as an UnavailableError. */
export class Shelf {
  readonly name: string;
  readonly #app: FieldContext;
  readonly #tenantId: string | null;
  readonly #store: FileStore;

  constructor(app: FieldContext, name: string) {
    this.name = name;
    this.#app = app;
    this.#tenantId = app.tenant?.id ?? null;
    this.#store = storeNamed(filesOf(app), name, app.tenant !== null);
  }

  /** Whether this is a place of that same app. */
  isOf(app: FieldContext): boolean {
    const isSameOwner = app.name === this.#app.name && (app.tenant?.id ?? null) === this.#tenantId;
    return isSameOwner && filesOf(app) === filesOf(this.#app);
  }

  async #use<T>(work: (store: FileStore) => Promise<T>): Promise<T> {
    try {
      return await work(this.#store);
    } catch (cause) {
      throw unavailable(cause);
    }
  }

  /** An error of the content itself, such as a size past the limit, comes out as it is. */
  async write(fileId: string, content: AsyncIterable<Uint8Array>): Promise<void> {
    const faults: unknown[] = [];
    async function* watched() {
      const chunks = content[Symbol.asyncIterator]();
      const noteFault = (fault: unknown): never => {
        faults.push(fault);
        throw fault;
      };
      try {
        for (
          let step = await chunks.next().catch(noteFault);
          !step.done;
          step = await chunks.next().catch(noteFault)
        )
          yield step.value;
      } finally {
        await chunks.return?.();
      }
    }
    await this.#use((store) => store.write(fileKey(this.#tenantId, fileId), watched())).catch((error) =>
      faults.push(error),
    );
    if (faults.length > 0) throw faults[0];
  }

  read(fileId: string, range?: ByteRange): Promise<Readable | undefined> {
    return this.#use((store) => store.read(fileKey(this.#tenantId, fileId), range));
  }

  remove(fileId: string): Promise<void> {
    return this.#use((store) => store.remove(fileKey(this.#tenantId, fileId)));
  }

  /** The key for a new note. */
  newNote(): string {
    return notesPrefix(this.#tenantId) + randomUUID();
  }

  writeNote(key: string, files: readonly Doubt[]): Promise<void> {
    const note: Note = { format: 1, backoffice: this.#app.name, files };
    return this.#use((store) => store.write(key, Readable.from(Buffer.from(JSON.stringify(note)))));
  }

  removeNote(key: string): Promise<void> {
    return this.#use((store) => store.remove(key));
  }
}
