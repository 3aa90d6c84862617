import { logger } from "@backlot/core";
import type { Outcome, Place } from "@backlot/core/internal";
import { type Doubt, Shelf } from "../stores/shelf.js";
import type { StoredFile } from "./stored.js";

const AT_ONCE = 16;
const log = logger("files");

/** A delete may drop thousands of files, so those of one write and one store share a note. */
const batches = new WeakMap<Outcome, { shelf: Shelf; files: Doubt[] }[]>();

function schedule(shelf: Shelf, files: readonly Doubt[], outcome: Outcome): void {
  const note = shelf.newNote();
  let isNoted = false;
  outcome.beforeCommit(async () => {
    try {
      await shelf.writeNote(note, files);
      isNoted = true;
    } catch (err) {
      // Deleting is how a full disk is emptied, so it must work without room for the note.
      log.warn({ err }, "Files about to be removed could not be noted");
    }
  });
  outcome.onRollback(() => (isNoted ? shelf.removeNote(note) : undefined));
  outcome.onCommit(async () => {
    for (let i = 0; i < files.length; i += AT_ONCE)
      await Promise.all(files.slice(i, i + AT_ONCE).map(({ file_id }) => shelf.remove(file_id)));
    await shelf.removeNote(note);
  });
}

/** Has a file removed once the write that drops it has committed. */
export function releaseFile(
  { store, file_id }: StoredFile,
  { app, collection, path }: Place,
  outcome: Outcome,
): void {
  if (store === undefined) return;
  const known = batches.get(outcome) ?? [];
  let batch = known.find(({ shelf }) => shelf.name === store && shelf.isOf(app));
  if (!batch) {
    batch = { shelf: new Shelf(app, store), files: [] };
    batches.set(outcome, [...known, batch]);
    schedule(batch.shelf, batch.files, outcome);
  }
  batch.files.push({ file_id, collection, path });
}
