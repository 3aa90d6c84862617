import { stat } from "node:fs/promises";
import { BacklotError, ValidationError } from "@backlot/core";
import { type Model, type Scope, writing } from "@backlot/core/internal";
import { formatOfName } from "../formats.js";
import type { ImportCounts, ImportOptions, TransferLimits } from "../options.js";
import { openSheet } from "../read/open.js";
import { type Reading, Unreadable } from "../read/sheet.js";
import { meaningsOf } from "./columns.js";
import type { ImportFile } from "./files.js";
import type { Job, Row, Source } from "./job.js";
import { resolveWanted, waitingLinks } from "./links.js";
import { targetsFirst } from "./order.js";
import { Report } from "./report.js";
import { RowReader } from "./rows.js";
import { matchRows, upsertKeys } from "./upsert.js";
import { writeRows } from "./write.js";

/** Thrown to undo a dry run. */
class DryRun extends Error {}

function nestingIn(model: Model): Reading["nesting"] {
  return (name) => {
    const [column] = meaningsOf(model, name);
    if (!column || column.entry.keys[0] === "_meta") return undefined;
    if (column.entry.field.fields) return "dict";
    return column.beyond === undefined && model.references.get(column.entry)?.many === false
      ? "reference"
      : undefined;
  };
}

async function openSource(
  { path, name, model }: ImportFile,
  options: ImportOptions,
  limits: TransferLimits,
): Promise<Source> {
  const sheet = await openSheet(path, {
    limits,
    collection: model.name,
    format: options.format ?? formatOfName(name ?? ""),
    encoding: options.encoding,
    knows: (header) => meaningsOf(model, header).length > 0,
    nesting: nestingIn(model),
  });
  const { size } = await stat(path);
  return { model, name, sheet, size, given: new Set(), waiting: new Map(), refused: new Map() };
}

/** Reports a file that cannot be read, and passes on any other error. */
function blame(report: Report, name: string | undefined, error: unknown): undefined {
  if (error instanceof Unreadable) return void report.add(name, error.row, "", error.message);
  if (name && error instanceof BacklotError && !(error instanceof ValidationError) && error.status < 429)
    error.message = `${name}: ${error.message}`;
  throw error;
}

/** Without a key, an upsert would quietly add every row a second time. */
function requireKey({ options, report }: Job, { model, name, sheet, given }: Source): void {
  const keys = upsertKeys(model, options.upsert);
  if (keys.length === 0 || !sheet.header || keys.some((key) => given.has(key))) return;
  const columns = keys.map(({ path }) => path).join(" or ");
  report.add(name, sheet.header.row, "", `An upsert needs a column to match items by: ${columns}`);
}

async function writeBatch(
  job: Job,
  source: Source,
  rows: readonly Row[],
  counts: ImportCounts,
): Promise<void> {
  await resolveWanted(job, source, rows);
  for (let left = rows; left.length > 0; ) {
    const { now, next } = job.options.upsert ? await matchRows(job, source, left) : { now: left, next: [] };
    await writeRows(job, source, now);
    for (const { match } of now) counts[match ? "updated" : "created"]++;
    left = next;
  }
}

async function writeAll(
  job: Job,
  readers: ReadonlyMap<Source, RowReader>,
  result: Record<string, ImportCounts>,
): Promise<void> {
  const { options, report } = job;
  const sources = targetsFirst(readers.keys());
  const allBytes = sources.reduce((sum, { size }) => sum + size, 0);
  let [bytes, done] = [0, 0];
  for (const source of sources) {
    const collection = source.model.name;
    const counts = { created: 0, updated: 0 };
    result[collection] = counts;
    try {
      for await (const { rows, fraction } of (readers.get(source) as RowReader).batches()) {
        await writeBatch(job, source, rows, counts);
        done += rows.length;
        options.onProgress?.({
          collection,
          rows: done,
          fraction: allBytes ? (bytes + source.size * fraction) / allBytes : 1,
        });
      }
    } catch (error) {
      blame(report, source.name, error);
      // Every link to the unread rows would be blamed next.
      report.throwIfAny(false);
    }
    bytes += source.size;
    job.unfinished.delete(source.model);
  }
  for (const source of sources)
    for await (const rows of waitingLinks(job, source)) await writeRows(job, source, rows);
  report.throwIfAny();
  options.signal?.throwIfAborted();
}

/** Imports files on disk in one transaction, which begins only once all their headers are sound. */
export async function runImport(
  scope: Scope,
  files: readonly ImportFile[],
  options: ImportOptions,
  limits: TransferLimits,
): Promise<Record<string, ImportCounts>> {
  const report = new Report();
  const sources = new Map<Model, Source>();
  const job: Job = {
    scope,
    options,
    report,
    sources,
    unfinished: new Set(files.map(({ model }) => model)),
    singledOut: 0,
  };
  const readers = new Map<Source, RowReader>();
  for (const file of files) {
    const source = await openSource(file, options, limits).catch((error: unknown) =>
      blame(report, file.name, error),
    );
    if (!source) continue;
    sources.set(source.model, source);
    readers.set(source, new RowReader(job, source));
    requireKey(job, source);
  }
  report.throwIfAny();

  const result: Record<string, ImportCounts> = {};
  await writing(scope, async () => {
    await writeAll(job, readers, result);
    if (options.dryRun) throw new DryRun();
  }).catch((error: unknown) => {
    if (!(error instanceof DryRun)) throw error;
  });
  return result;
}
