import { BacklotError, ConflictError, type Issue, LimitError } from "@backlot/core";
import { Resource } from "@backlot/core/internal";
import { putAt, removeAt, valueAt } from "@backlot/schema/internal";
import { withoutDescribedFiles } from "./described-files.js";
import type { Job, Row, Source } from "./job.js";
import { findIds, keysOf, keyText } from "./keys.js";
import { holdBack, keepWaiting, linksToRefused, noteRefused } from "./links.js";

/** Each such row costs about two more tries, so a file that has nothing else must not be gone through. */
const MAX_SINGLED_OUT = 1000;

/** Whether some row is to blame for an error, as opposed to the database or another writer. */
function isAboutRows(error: unknown): error is BacklotError {
  if (!(error instanceof BacklotError) || error.status >= 429 || error.status === 401) return false;
  if (error instanceof ConflictError) return error.cause === undefined && error.retryAfter === undefined;
  return !(error instanceof LimitError) || error.issues.length > 0;
}

/** The new rows whose id or unique value is taken. A store names only that some row's is. */
async function findTaken(job: Job, { model }: Source, rows: readonly Row[]): Promise<Issue[]> {
  const issues: Issue[] = [];
  for (const key of keysOf(model)) {
    const values = rows.map(({ input }) => valueAt(input, key.keys));
    const find = await findIds(job.scope, model, key, values);
    const firstRows = new Map<string | undefined, number>();
    for (const [place, { row }] of rows.entries()) {
      const text = keyText(key, values[place]);
      const first = firstRows.get(text);
      if (find(values[place]) !== undefined) {
        const advice = job.options.upsert ? "" : "; to change that item, import with upsert";
        issues.push({ row, path: key.path, message: `is already taken${advice}` });
      } else if (first !== undefined)
        issues.push({ row, path: key.path, message: `is already taken, by row ${first}` });
      else if (text !== undefined) firstRows.set(text, row);
    }
  }
  return issues;
}

async function attempt(job: Job, source: Source, rows: readonly Row[]): Promise<void> {
  const resource = new Resource(job.scope, source.model.name);
  await holdBack(job, source, rows);
  let ids = rows.map(({ match }) => match as string);
  if (rows[0]?.match)
    await resource.updateMany(rows.map(({ row, input, match }) => ({ row, input, id: match as string })));
  else ids = await resource.createMany(rows);
  for (const [place, row] of rows.entries()) keepWaiting(source, row, ids[place] as string);
}

/** Reports issues that each have a row, and gives the rows that have none. */
function refuse(job: Job, source: Source, rows: readonly Row[], issues: readonly Issue[]): Row[] {
  const byNumber = new Map(rows.map((row) => [row.row, row]));
  const bad = new Set<Row>();
  for (const { row: number, path, message } of issues) {
    const row = byNumber.get(number as number) as Row;
    bad.add(row);
    if (!row.excused?.includes(path) && !linksToRefused(job, source, row, path))
      job.report.add(source.name, number, path, message);
  }
  noteRefused(source, [...bad]);
  return rows.filter((row) => !bad.has(row));
}

/** Writes rows that are all new, or all matched. Past a bad one it goes on, so that the report has every one. */
async function store(job: Job, source: Source, rows: readonly Row[], isSifted = false): Promise<void> {
  const [first] = rows;
  if (!first) return;
  job.options.signal?.throwIfAborted();
  let error: BacklotError;
  try {
    return await attempt(job, source, rows);
  } catch (thrown) {
    if (!isAboutRows(thrown)) throw thrown;
    error = thrown;
  }
  const numbers = new Set<number | undefined>(rows.map(({ row }) => row));
  if (error.issues.length > 0 && error.issues.every(({ row }) => numbers.has(row)))
    return store(job, source, refuse(job, source, rows, error.issues), isSifted);
  if (error instanceof ConflictError && !first.match && !isSifted) {
    const taken = await findTaken(job, source, rows);
    if (taken.length > 0) return store(job, source, refuse(job, source, rows, taken), true);
  }
  if (rows.length > 1) {
    await store(job, source, rows.slice(0, rows.length >> 1), true);
    return store(job, source, rows.slice(rows.length >> 1), true);
  }
  const issues = error.issues.length > 0 ? error.issues : [{ path: "", message: error.message }];
  refuse(
    job,
    source,
    rows,
    issues.map((issue) => ({ ...issue, row: first.row })),
  );
  if (++job.singledOut >= MAX_SINGLED_OUT) job.report.throwIfAny(false);
}

/** Changes the matched items, and creates the others in order. */
export async function writeRows(job: Job, source: Source, rows: readonly Row[]): Promise<void> {
  const fresh = rows.filter(({ match }) => !match);
  // An empty cell is unset, which a required field cannot be: there its default is what is meant.
  for (const { keys, field } of source.model.shape.leaves) {
    if (!field.options.required || field.options.default === undefined) continue;
    for (const { input } of fresh) if (valueAt(input, keys) === null) removeAt(input, keys);
  }
  for (const { keys, field } of source.model.managed) {
    for (const { input } of fresh) {
      const value = valueAt(input, keys);
      if (Array.isArray(value)) putAt(input, keys, withoutDescribedFiles(field, value));
    }
  }
  // Changes go first, since one may free a unique value that a new row takes.
  await store(
    job,
    source,
    rows.filter(({ match }) => match),
  );
  await store(job, source, fresh);
}
