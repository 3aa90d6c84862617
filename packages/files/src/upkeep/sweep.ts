import { text } from "node:stream/consumers";
import { type App, logger } from "@backlot/core";
import { type Scope, scopeOf, storedValues } from "@backlot/core/internal";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import { UPLOAD_HOURS } from "../field/upload.js";
import { fileKey, notesPrefix, tenantPrefix } from "../stores/keys.js";
import { filesOf, namedStores } from "../stores/named.js";
import type { Doubt, Note } from "../stores/shelf.js";
import type { FileStore } from "../stores/store.js";

/** The options of `sweepFiles`. */
export interface SweepOptions {
  /** Leaves alone all that is newer; 24 by default. Go below 13 only while nothing else writes. */
  readonly olderThanHours?: number;
}

/** What a sweep did. */
export interface SweepReport {
  /** Files that no item pointed at. */
  readonly removed: number;
  /** Files left in doubt, since the model no longer has the field that they were for. */
  readonly undecided: number;
}

const log = logger("files");

async function readNote(store: FileStore, key: string): Promise<Note | undefined> {
  const content = await store.read(key);
  const json = content && (await text(content));
  try {
    const note = JSON.parse(json ?? "") as Note;
    return note.format === 1 && Array.isArray(note.files) ? note : undefined;
  } catch {
    return undefined;
  }
}

/** Looks through the stored JSON itself, so a file counts even under a key that the model has dropped from a list. */
async function pointedAt(scope: Scope, wanted: ReadonlySet<string>): Promise<Set<string>> {
  const found = new Set<string>();
  const visit = (value: unknown): void => {
    if (typeof value === "string" && wanted.has(value)) found.add(value);
    else if (typeof value === "object" && value !== null)
      for (const inner of Object.values(value)) visit(inner);
  };
  for (const model of scope.backoffice.models.values())
    for await (const value of storedValues(scope, model)) visit(value);
  return found;
}

/** Whether the search above has covered the field that the file was for. */
function wasSearched({ backoffice }: Scope, { collection, path }: Doubt): boolean {
  const fields = backoffice.models.get(collection ?? "")?.managed ?? [];
  return collection === null || fields.some((entry) => `${path}.`.startsWith(`${entry.path}.`));
}

/**
 * Removes the files that a crash left behind. It looks only at those that an unfinished write had noted, so it
 * asks the database nothing when there are none, and never touches a file that was saved in the usual way.
 */
export async function sweepFiles(app: App, options: SweepOptions = {}): Promise<SweepReport> {
  refuseUnknownKeys("The call to sweepFiles()", options, ["olderThanHours"]);
  const { olderThanHours = 2 * UPLOAD_HOURS } = options;
  if (!(olderThanHours >= 0)) throw new RangeError("olderThanHours must be a number, 0 or more");
  const scope = scopeOf(app);
  const tenantId = scope.tenant?.id ?? null;
  // A store's clock may be ahead of this one, and 0 must mean everything.
  const before = new Date(olderThanHours === 0 ? 8.64e15 : Date.now() - olderThanHours * 3_600_000);

  const notes: { store: FileStore; key: string; files: readonly Doubt[] }[] = [];
  for (const store of new Set(namedStores(filesOf(scope)).values())) {
    await store.removeUnfinished?.(tenantPrefix(tenantId), before);
    for await (const { key, modified } of store.list?.(notesPrefix(tenantId)) ?? []) {
      const note = modified <= before ? await readNote(store, key) : undefined;
      if (note?.backoffice === scope.name) notes.push({ store, key, files: note.files });
    }
  }
  const report = { removed: 0, undecided: 0 };
  if (notes.length === 0) return report;

  const kept = await pointedAt(
    scope,
    new Set(notes.flatMap(({ files }) => files.map(({ file_id }) => file_id))),
  );
  for (const { store, key, files } of notes) {
    const unclaimed = files.filter(({ file_id }) => !kept.has(file_id));
    const orphans = unclaimed.filter((doubt) => wasSearched(scope, doubt));
    for (const { file_id } of orphans) await store.remove(fileKey(tenantId, file_id));
    if (orphans.length === unclaimed.length) await store.remove(key);
    report.removed += orphans.length;
    report.undecided += unclaimed.length - orphans.length;
  }
  log.info(report, "swept");
  return report;
}
