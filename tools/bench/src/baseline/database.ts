import pg from "pg";

/** With it, the baseline prepares its statements, remembers tokens and sends no ETag. */
export const isTuned: boolean = process.env.TUNED === "true";

/** The one schema that the baseline serves, quoted. */
export const schema: string = process.env.SCHEMA as string;

pg.types.setTypeParser(pg.types.builtins.INT8, Number);
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 10, idleTimeoutMillis: 0 });
const names = new Map<string, string>();

/** A row, by column. */
export type Row = Record<string, unknown>;

/** Runs one statement. */
export async function query(text: string, values: unknown[]): Promise<Row[]> {
  if (isTuned && !names.has(text)) names.set(text, `s${names.size}`);
  return (await (isTuned ? pool.query({ name: names.get(text), text, values }) : pool.query(text, values)))
    .rows;
}

/** The `_meta` of a row. */
export function metaOf(row: Row): object {
  return {
    ctime: row._meta__ctime,
    mtime: row._meta__mtime,
    version: row._meta__version,
    created_by: { _id: row._meta__created_by___id, login: row._meta__created_by__login },
    modified_by: { _id: row._meta__modified_by___id, login: row._meta__modified_by__login },
  };
}
