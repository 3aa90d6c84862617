import type { Transaction } from "@backlot/connector";
import { arrayOf, type SchemaAdmin } from "@backlot/connector-postgres/internal";
import { messageOf } from "../errors.js";
import type { Site } from "../site.js";

/** The table in which a schema notes the user's migrations that it has run. It is made with its first row. */
export const LEDGER_TABLE = "_backlot_migrations";

/** One of the user's migrations: a Kysely migration, or a data migration. */
export interface Applied {
  readonly kind: "sql" | "data";
  readonly name: string;
}

async function hasLedger(admin: SchemaAdmin, transaction: Transaction): Promise<boolean> {
  // `to_regclass` will not do: its cache may predate a wait for a lock.
  const text = `select from pg_class c join pg_namespace n on n.oid = c.relnamespace
    where relname = $2 and nspname = (parse_ident($1))[1]::name`;
  return (await admin.query(text, [admin.qualified(LEDGER_TABLE), LEDGER_TABLE], transaction)).length > 0;
}

/** The migrations that a schema has run. Outside a transaction this is one statement. */
export async function readLedger(admin: SchemaAdmin, transaction?: Transaction): Promise<Applied[]> {
  // An error would end a transaction.
  if (transaction && !(await hasLedger(admin, transaction))) return [];
  try {
    const text = `select kind, name from ${admin.qualified(LEDGER_TABLE)} order by applied_at, kind, name`;
    return (await admin.query(text, [], transaction)).map(([kind, name]) => ({ kind, name }) as Applied);
  } catch (error) {
    const { code } = ((error as Error).cause ?? {}) as { code?: string };
    if (code === "42P01" || code === "3F000") return [];
    throw error;
  }
}

/** Notes migrations as run. */
export async function record(
  admin: SchemaAdmin,
  applied: readonly Applied[],
  transaction: Transaction,
): Promise<void> {
  if (applied.length === 0) return;
  const table = admin.qualified(LEDGER_TABLE);
  if (!(await hasLedger(admin, transaction))) {
    const columns = `kind text, name text, applied_at timestamptz not null, constraint "${LEDGER_TABLE}$pkey" primary key (kind, name)`;
    await admin.query(`create table ${table} (${columns})`, [], transaction);
  }
  await admin.query(
    `insert into ${table} select kind, name, now() from unnest($1::text[], $2::text[]) as given (kind, name) on conflict do nothing`,
    [arrayOf(applied.map(({ kind }) => kind)), arrayOf(applied.map(({ name }) => name))],
    transaction,
  );
}

/** The migrations that a site has yet to run, in order: Kysely's first. It reads nothing if the app has none. */
export async function pendingIn({ admin, hosted }: Site, transaction?: Transaction): Promise<Applied[]> {
  const all = [
    ...[...hosted.sqlMigrations.keys()].map((name): Applied => ({ kind: "sql", name })),
    ...hosted.dataMigrations.map(({ name }): Applied => ({ kind: "data", name })),
  ];
  const done = all.length > 0 ? await readLedger(admin, transaction) : [];
  return all.filter(({ kind, name }) => !done.some((one) => one.kind === kind && one.name === name));
}

/** Runs one of the user's migrations, so that a failure names it. */
export async function attempt(name: string, run: () => unknown): Promise<void> {
  try {
    await run();
  } catch (cause) {
    throw new Error(`The migration ${name} failed: ${messageOf(cause)}`, { cause });
  }
}

/** Runs Kysely migrations, and notes them. */
export async function runSql(
  { admin, hosted }: Site,
  names: readonly string[],
  transaction: Transaction,
): Promise<void> {
  for (const name of names) {
    const migration = hosted.sqlMigrations.get(name);
    if (!migration) throw new Error(`The config has no Kysely migration named ${name}`);
    await attempt(name, () => migration.up(admin.kysely(transaction)));
  }
  await record(
    admin,
    names.map((name) => ({ kind: "sql", name })),
    transaction,
  );
}
