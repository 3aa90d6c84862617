import { randomUUID } from "node:crypto";
import { LimitError, logger } from "@backlot/core";
import type { Arriving, Place, Storing } from "@backlot/core/internal";
import { type Acceptance, inspect } from "../content/inspect.js";
import { Shelf } from "../stores/shelf.js";
import type { StoredFile } from "./stored.js";
import { type FileJson, Handle, summaryOf } from "./value.js";

/** No write takes a file that began to arrive longer ago than this, so a sweep of older ones races with none. */
export const UPLOAD_HOURS = 12;

const log = logger("files");

/** A file's bytes in one store, under a note that stays until it is known whether an item points at them. */
class Copy {
  readonly shelf: Shelf;
  readonly fileId: string = randomUUID();
  readonly #note: string;
  #noted: Place | undefined;

  constructor(shelf: Shelf) {
    this.shelf = shelf;
    this.#note = shelf.newNote();
  }

  async note(place: Place): Promise<void> {
    const { collection, path } = place;
    if (this.#noted?.collection === collection && this.#noted.path === path) return;
    await this.shelf.writeNote(this.#note, [{ file_id: this.fileId, collection, path }]);
    this.#noted = place;
  }

  async write(place: Place, content: AsyncIterable<Uint8Array>): Promise<this> {
    try {
      await this.note(place);
      await this.shelf.write(this.fileId, content);
      return this;
    } catch (error) {
      await this.remove();
      throw error;
    }
  }

  keep(): Promise<void> {
    return this.shelf.removeNote(this.#note);
  }

  async remove(): Promise<void> {
    try {
      await this.shelf.remove(this.fileId);
      await this.shelf.removeNote(this.#note);
    } catch (err) {
      log.warn({ err }, "An unused file could not be removed, and is left to a sweep");
    }
  }
}

/** A file that is in a store, and that no item points at yet. */
export class Upload extends Handle {
  readonly #where: { copy: Copy };
  readonly #began: number;
  #isTaken = false;
  #isDiscarded = false;

  private constructor(summary: FileJson, copy: Copy, began: number) {
    const where = { copy };
    super(summary, (range) => where.copy.shelf.read(where.copy.fileId, range));
    this.#where = where;
    this.#began = began;
  }

  /** Judges a file, and streams it into a store. If that fails, nothing is left there. */
  static async receive(
    arriving: Arriving,
    acceptance: Acceptance,
    store: string,
    place: Place,
  ): Promise<Upload> {
    const [began, copy] = [Date.now(), new Copy(new Shelf(place.app, store))];
    const { filename, content_type, content, size } = await inspect(arriving, acceptance, place.path);
    await copy.write(place, content);
    return new Upload({ filename, content_type, size: size(), file_id: copy.fileId }, copy, began);
  }

  /** Whether an item may have these very bytes. No two share them, since either may be deleted first. */
  isFreeFor({ app }: Place): boolean {
    return !this.#isTaken && !this.#isDiscarded && this.#where.copy.shelf.isOf(app);
  }

  /** Moves it to a store, unless it is there. */
  async moveTo(store: string, place: Place): Promise<void> {
    const from = this.#where.copy;
    if (from.shelf.name === store) return;
    this.#where.copy = await new Copy(new Shelf(place.app, store)).write(place, this.chunks());
    await from.remove();
  }

  /** Hands it to a write. If that write is undone, it is free again. */
  async giveTo(store: string, storing: Storing): Promise<StoredFile> {
    this.#isTaken = true;
    storing.onRollback(async () => {
      this.#isTaken = false;
      if (this.#isDiscarded) await this.#where.copy.remove();
    });
    await this.moveTo(store, storing);
    if (Date.now() - this.#began > UPLOAD_HOURS * 3_600_000)
      throw new LimitError(`An upload may take at most ${UPLOAD_HOURS} hours`);
    const { copy } = this.#where;
    await copy.note(storing);
    storing.onCommit(() => copy.keep());
    return { ...summaryOf(this), file_id: copy.fileId, store };
  }

  /** Removes it, now or when the write that has taken it is undone. */
  async discard(): Promise<void> {
    if (this.#isDiscarded) return;
    this.#isDiscarded = true;
    if (!this.#isTaken) await this.#where.copy.remove();
  }
}
