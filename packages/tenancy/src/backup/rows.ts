import { arrayOf, type Cell, quoted } from "@backlot/connector-postgres/internal";
import { damaged } from "./damaged.js";
import type { ArchivedTable } from "./manifest.js";
import type { OpenSchema, Tables } from "./tables.js";

const BATCH_BYTES = 2 ** 20;
const MAX_BATCH_ROWS = 1_000;
const FIRST_BATCH_ROWS = 16;

/** A table's rows in batches of about a megabyte. Values are in Postgres's text form. */
export async function* readRows(
  schema: OpenSchema,
  { name, columns }: ArchivedTable,
): AsyncGenerator<Cell[][]> {
  const table = schema.admin.qualified(name);
  // `only` keeps out the rows of tables that inherit from this one, but a partitioned table has none of its own.
  const [[kind] = []] = await schema.query("select relkind from pg_class where oid = $1::regclass", [table]);
  const select = `select ${columns.map(quoted).join(", ")} from ${kind === "p" ? "" : "only "}${table}`;
  await schema.query(`declare backlot_rows no scroll cursor for ${select}`);
  for (let count = FIRST_BATCH_ROWS; ; ) {
    const rows = await schema.query(`fetch forward ${count} from backlot_rows`);
    if (rows.length > 0) yield rows;
    if (rows.length < count) break;
    const bytes = rows.flat().reduce((sum, cell) => sum + (cell?.length ?? 0), 1);
    count = Math.min(Math.ceil((count * BATCH_BYTES) / bytes), count * 4, MAX_BATCH_ROWS);
  }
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
