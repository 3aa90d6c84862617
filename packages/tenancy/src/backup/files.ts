import type { Cell } from "@backlot/connector-postgres/internal";
import { ModelError } from "@backlot/core";
import type { FileAddress, TenantFiles } from "@backlot/files/internal";
import type { Part } from "./parts.js";

type Sized = FileAddress & { readonly size: number };

/** A file that a row points at, and that its store does not have. */
export interface Absence {
  readonly table: string;
  readonly id: string;
  readonly file_id: string;
}

function* filesWithin(value: unknown): Generator<Sized> {
  const pending = [value];
  for (const next of pending) {
    if (typeof next !== "object" || next === null) continue;
    const { store, file_id, size } = next as Record<string, unknown>;
    const isFile = typeof store === "string" && typeof size === "number" && typeof file_id === "string";
    if (isFile && /^[\w-]{1,128}$/.test(file_id)) yield { store, file_id, size };
    else for (const inner of Object.values(next)) pending.push(inner);
  }
}

/**
 * Reads each of a tenant's files once. A store has no snapshots, so all that it lists is read before the rows'
 * snapshot is taken, and what the rows point at beyond that, which is new, is read with them.
 */
export class FileReader {
  readonly absences: Absence[] = [];
  readonly #files: TenantFiles;
  readonly #done = new Set<string>();

  constructor(files: TenantFiles) {
    this.#files = files;
  }

  async *listed(): AsyncGenerator<Part> {
    for await (const file of this.#files.list()) yield* this.#once(file);
  }

  /** It looks at the stored JSON, not the model, which may have dropped or renamed the field. */
  async *pointedAt(table: string, id: string, cells: readonly Cell[]): AsyncGenerator<Part> {
    for (const cell of cells) {
      if (!cell?.includes('"file_id"')) continue;
      for (const file of filesWithin(JSON.parse(cell))) {
        if (!(yield* this.#once(file))) this.absences.push({ table, id, file_id: file.file_id });
      }
    }
  }

  async *#once({ store, file_id, size }: Sized): AsyncGenerator<Part, boolean> {
    const key = `${store}/${file_id}`;
    if (this.#done.has(key)) return true;
    const address = { store, file_id };
    const body = await this.#files.read(address).catch((error: unknown) => {
      // The config has no such store.
      if (!(error instanceof ModelError)) throw error;
    });
    if (!body) return false;
    this.#done.add(key);
    try {
      yield { kind: "file", address, size, body };
    } finally {
      body.destroy();
    }
    return true;
  }
}
