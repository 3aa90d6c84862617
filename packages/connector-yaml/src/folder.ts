import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Stored, Table } from "@backlot/connector";
import { taken } from "@backlot/connector/internal";
import { ConflictError } from "@backlot/schema";
import { isId, quote } from "@backlot/schema/internal";
import { fileNameOf } from "./file-name.js";
import { replaceFile, stampOf } from "./files.js";
import type { Journal } from "./journal.js";
import { broken, parseItem, printItem } from "./text.js";

interface ItemFile {
  readonly name: string;
  readonly stamp: string;
  readonly text: string;
  readonly item: Stored;
}

/** A file that is edited in place leaves its folder's time alone, so all files are looked at this often. */
const SWEEP_MS = 1000;

/** One collection's files. Each is parsed once, and again when it changes. */
export class Folder {
  readonly #path: string;
  readonly #journal: Journal;
  #files = new Map<string, ItemFile>();
  #revision = 0;
  #stamp = "";
  #sweepAt = 0;

  constructor(path: string, journal: Journal) {
    this.#path = path;
    this.#journal = journal;
  }

  /** Has the next read look at every file. */
  distrust(): void {
    this.#sweepAt = 0;
  }

  /** Counts the changes that were not made through this object. */
  revision(table: Table): number {
    if (performance.now() >= this.#sweepAt || stampOf(this.#path) !== this.#stamp) this.#sweep(table);
    return this.#revision;
  }

  get(table: Table, id: string): Stored | undefined {
    this.revision(table);
    return this.#files.get(id)?.item;
  }

  list(table: Table): Stored[] {
    this.revision(table);
    return [...this.#files.values()].map((file) => file.item);
  }

  /** Writes an item's file, or with `undefined` removes it. */
  write(table: Table, id: string, item: Stored | undefined): void {
    const old = this.#files.get(id);
    const name = old?.name ?? fileNameOf(id);
    const path = join(this.#path, name);
    if (stampOf(path) !== (old?.stamp ?? "")) {
      this.distrust();
      // Where file names ignore case, "A" finds the file of "a".
      if (!old) throw taken(table, [table.id]);
      throw new ConflictError(`${this.#label(name)} has just been changed by another program. Try again.`);
    }
    const text = item ? printItem(item, old) : null;
    const wasCurrent = stampOf(this.#path) === this.#stamp;
    this.#journal.note(path, old?.text ?? null);
    replaceFile(path, text);
    if (item && text) this.#files.set(id, { name, stamp: stampOf(path), text, item });
    else this.#files.delete(id);
    if (wasCurrent) this.#stamp = stampOf(this.#path);
  }

  #sweep(table: Table): void {
    this.distrust();
    this.#journal.recover();
    const stamp = stampOf(this.#path);
    const known = new Map([...this.#files.values()].map((file) => [file.name, file]));
    const files = new Map<string, ItemFile>();
    let changed = false;
    for (const name of stamp ? readdirSync(this.#path) : []) {
      if (!name.endsWith(".yml") || name.startsWith(".")) continue;
      const old = known.get(name);
      const now = stampOf(join(this.#path, name));
      const file = old?.stamp === now ? old : this.#read(table, name, now);
      if (file !== old) changed = true;
      if (file) files.set(file.item._id, file);
    }
    if (changed || files.size !== this.#files.size) this.#revision++;
    this.#files = files;
    this.#stamp = stamp;
    this.#sweepAt = performance.now() + SWEEP_MS;
  }

  #read(table: Table, name: string, stamp: string): ItemFile | undefined {
    const label = this.#label(name);
    let text: string;
    try {
      text = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(
        readFileSync(join(this.#path, name)),
      );
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return undefined;
      throw broken(label, 1, `it cannot be read as UTF-8 text (${code})`);
    }
    const fields = parseItem(text, table, label);
    const stem = basename(name, ".yml");
    const id = fields._id ?? stem;
    if (!isId(id) || (id !== stem && fileNameOf(id) !== name)) {
      const line = text.split("\n").findIndex((one) => one.startsWith("_id")) + 1 || 1;
      throw broken(
        label,
        line,
        `its _id, ${quote(String(id))}, must be a valid id and match the file's name`,
      );
    }
    return { name, stamp, text, item: { ...fields, _id: id } };
  }

  /** Errors reach clients, so they leave out where the store is. */
  #label(name: string): string {
    return `${basename(this.#path)}/${name}`;
  }
}
