import type { Transaction } from "@backlot/connector";
import { CATALOG_TABLE, type Cell, type SchemaAdmin } from "@backlot/connector-postgres/internal";

/** One tenant's schema, inside a transaction. */
export interface OpenSchema {
  readonly name: string;
  readonly admin: SchemaAdmin;
  readonly transaction: Transaction;
  query(text: string, values?: readonly Cell[]): Promise<Cell[][]>;
}

/** Joins a schema to a transaction. */
export function openSchema(name: string, admin: SchemaAdmin, transaction: Transaction): OpenSchema {
  return { name, admin, transaction, query: (text, values) => admin.query(text, values, transaction) };
}

/** The SQL type of each column, by table and column. */
export type Tables = Map<string, Map<string, string>>;

/**
 * Every table that holds rows, as Postgres itself lists them, so that none can be overlooked. Left out are
 * partitions, whose rows their parent gives, and generated columns.
 */
export async function tablesIn(schema: OpenSchema): Promise<Tables> {
  const rows = await schema.query(
    `select relname, attname, format_type(atttypid, atttypmod)
      from pg_class c join pg_namespace n on n.oid = relnamespace
      left join pg_attribute on attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
      where nspname = $1 and relkind in ('r', 'p') and not relispartition and relname <> $2
      order by relname, attnum`,
    [schema.name, CATALOG_TABLE],
  );
  const tables: Tables = new Map();
  for (const [table, column, type] of rows as [string, Cell, Cell][]) {
    const columns = tables.get(table) ?? new Map<string, string>();
    tables.set(table, column && type ? columns.set(column, type) : columns);
  }
  return tables;
}

/** The last value that each sequence has given; `null` for one that has given none. */
export async function sequencesIn(schema: OpenSchema): Promise<Map<string, Cell>> {
  const text = `select relname, pg_sequence_last_value(c.oid) from pg_class c
    join pg_namespace n on n.oid = relnamespace where nspname = $1 and relkind = 'S' order by relname`;
  return new Map((await schema.query(text, [schema.name])) as [string, Cell][]);
}

/** For a sequence that was restarted and not used since, the value from which it would come to the same next one. */
export async function beforeRestart(schema: OpenSchema, name: string): Promise<Cell> {
  const sequence = schema.admin.qualified(name);
  const text = `select last_value - seqincrement from ${sequence}, pg_sequence
    where seqrelid = $1::regclass and not is_called and last_value <> seqstart
      and last_value::numeric - seqincrement between seqmin and seqmax`;
  return (await schema.query(text, [sequence]))[0]?.[0] ?? null;
}

/** A table that has had its storage replaced since the snapshot began, which then shows it as empty. */
export async function rewrittenIn(schema: OpenSchema): Promise<Cell> {
  const text = `select relname from pg_class c join pg_namespace n on n.oid = relnamespace
    where nspname = $1 and relkind = 'r' and relfilenode <> pg_relation_filenode(c.oid) limit 1`;
  return (await schema.query(text, [schema.name]))[0]?.[0] ?? null;
}

/** The tables, and the columns of other tables, that `tables` lacks. */
export function lackedBy(
  tables: ReadonlyMap<string, { has(column: string): boolean }>,
  wanted: readonly { readonly name: string; readonly columns: readonly string[] }[],
): string[] {
  return wanted.flatMap(({ name, columns }) => {
    const found = tables.get(name);
    return found ? columns.filter((one) => !found.has(one)).map((one) => `${name}.${one}`) : [name];
  });
}
