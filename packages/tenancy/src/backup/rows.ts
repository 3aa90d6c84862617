import { arrayOf, type Cell, quoted } from "@backlot/connector-postgres/internal";
import { damaged } from "./damaged.js";
import type { ArchivedTable } from "./manifest.js";
import type { OpenSchema, Tables } from "./tables.js";

const BATCH_BYTES = 2 ** 20;
const MAX_BATCH_ROWS = 5_000;

/** How many rows to fetch each time. A second cursor reads their sizes first, since one row may hold megabytes. */
async function* batchesOf(schema: OpenSchema, from: string): AsyncGenerator<number> {
  await schema.query(
    `declare backlot_sizes no scroll cursor for select octet_length("$row"::text) from ${from}`,
  );
  for (let left = true; left; ) {
    const sizes = await schema.query(`fetch forward ${MAX_BATCH_ROWS} from backlot_sizes`);
    let [count, bytes] = [0, 0];
    for (const [size] of sizes) {
      count++;
      bytes += Number(size);
      if (bytes < BATCH_BYTES) continue;
      yield count;
      [count, bytes] = [0, 0];
    }
    if (count > 0) yield count;
    left = sizes.length === MAX_BATCH_ROWS;
  }
  await schema.query("close backlot_sizes");
}

/** A table's rows in batches of about a megabyte, in Postgres's text form. It needs a snapshot. */
export async function* readRows(
  schema: OpenSchema,
  { name, columns }: ArchivedTable,
): AsyncGenerator<Cell[][]> {
  const table = schema.admin.qualified(name);
  // `only` keeps out the rows of tables that inherit from this one, but a partitioned table has none of its own.
  const [[kind] = []] = await schema.query("select relkind from pg_class where oid = $1::regclass", [table]);
  const from = `${kind === "p" ? "" : "only "}${table} as "$row"`;
  // Both cursors must start at the table's first row.
  await schema.query("set local synchronize_seqscans = off");
  await schema.query(
    `declare backlot_rows no scroll cursor for select ${columns.map(quoted).join(", ")} from ${from}`,
  );
  for await (const count of batchesOf(schema, from))
    yield await schema.query(`fetch forward ${count} from backlot_rows`);
  if ((await schema.query("fetch next from backlot_rows")).length > 0)
    throw new Error(`The rows of ${name} changed within one snapshot`);
  await schema.query("close backlot_rows");
}

/** The rows of one batch, a JSON array a line, each checked to have a text or a null for every column. */
export function parseRows(text: string, { name, columns }: ArchivedTable): Cell[][] {
  const fault = () => damaged(`a row of ${JSON.stringify(name)} does not match its columns`);
  if (!text.endsWith("\n")) throw fault();
  return text
    .slice(0, -1)
    .split("\n")
    .map((line) => {
      let row: unknown;
      try {
        row = JSON.parse(line);
      } catch {
        throw fault();
      }
      if (!Array.isArray(row) || row.length !== columns.length) throw fault();
      if (row.some((cell) => cell !== null && typeof cell !== "string")) throw fault();
      return row;
    });
}

/** Inserts rows. Their values are parameters, and their types are those of the table here, not the archive's. */
export async function writeRows(
  schema: OpenSchema,
  tables: Tables,
  { name, columns }: ArchivedTable,
  rows: readonly Cell[][],
): Promise<void> {
  const table = schema.admin.qualified(name);
  if (columns.length === 0) {
    await schema.query(`insert into ${table} select from generate_series(1, ${rows.length})`);
    return;
  }
  const types = tables.get(name);
  const each = (part: (column: string, at: number) => string) => columns.map(part).join(", ");
  await schema.query(
    `insert into ${table} (${each(quoted)}) overriding system value
      select ${each((column, at) => `c${at}::${types?.get(column)}`)}
      from unnest(${each((_column, at) => `$${at + 1}::text[]`)}) as given (${each((_column, at) => `c${at}`)})`,
    columns.map((_column, at) => arrayOf(rows.map((row) => row[at] ?? null))),
  );
}
