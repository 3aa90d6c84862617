import { randomUUID } from "node:crypto";
import { ORDER_COLUMN, tenantSchema } from "@backlot/connector-postgres/internal";
import { ConflictError } from "@backlot/core";
import type { Fleet } from "../fleet.js";
import { LEDGER_TABLE, runSql } from "../migrate/ledger.js";
import { inSite } from "../provision.js";
import { type Site, siteOf } from "../site.js";
import type { TenantRecord } from "../types.js";
import type { ArchivedSchema } from "./manifest.js";
import { lackedBy, type OpenSchema, openSchema, sequencesIn, type Tables, tablesIn } from "./tables.js";

// An archive holds no SQL. The user's own tables come back by running the config's Kysely migrations again.

/** The Kysely migrations that the archived tenant had run, and that the config still has. */
export function replayable({ hosted }: Pick<Site, "hosted">, { migrations }: ArchivedSchema): string[] {
  const ran = new Set(migrations.filter(({ kind }) => kind === "sql").map(({ name }) => name));
  return [...hosted.sqlMigrations.keys()].filter((name) => ran.has(name));
}

/** The tables that may take archived rows. It throws unless each archived table and column is among them. */
export async function tablesFor(schema: OpenSchema, archived: ArchivedSchema): Promise<Tables> {
  const tables = await tablesIn(schema);
  tables.delete(LEDGER_TABLE);
  const lacking = lackedBy(tables, archived.tables);
  if (lacking.length === 0) return tables;
  throw new ConflictError(
    `No copy can hold ${lacking.join(", ")}, which neither the model nor the Kysely migrations that the tenant has run would make; add a migration to sqlMigrations that does, and run it`,
  );
}

/** Throws unless a restore would have a place for every table. If the user has any, it tries, and rolls back. */
export async function requireRestorable(
  fleet: Fleet,
  tenant: TenantRecord,
  archived: ArchivedSchema,
): Promise<void> {
  const { tables, joins } = archived.holdings;
  const ours = new Map<string, Set<string>>([
    ...tables.map(
      ({ name, columns }) => [name, new Set([ORDER_COLUMN, ...columns.map((one) => one.name)])] as const,
    ),
    ...joins.map(
      ({ name }) => [name, new Set(["from_id", "to_id", "from_position", "to_position"])] as const,
    ),
  ]);
  if (lackedBy(ours, archived.tables).length === 0) return;

  const id = randomUUID().replaceAll("-", "");
  const site = siteOf(fleet, { ...tenant, id, schema: tenantSchema(id) });
  const transaction = await site.admin.begin();
  try {
    await site.admin.restore(site.layout.name, archived.holdings, transaction, async () => {});
    await inSite(site, () => runSql(site, replayable(site, archived), transaction));
    await tablesFor(openSchema(tenantSchema(id), site.admin, transaction), archived);
  } finally {
    await transaction.rollback();
  }
}

/** For each foreign key and trigger, a statement that takes it away and one that brings it back. */
const RULES = `
  select format('alter table %s drop constraint %I', c.oid::regclass, conname),
      format('alter table %s add constraint %I %s', c.oid::regclass, conname, pg_get_constraintdef(k.oid))
    from pg_constraint k join pg_class c on c.oid = conrelid join pg_namespace n on n.oid = relnamespace
    where nspname = $1 and contype = 'f' and conparentid = 0
  union all
  select format('alter table %s disable trigger %I', c.oid::regclass, tgname),
      format('alter table %s enable %s trigger %I', c.oid::regclass, case tgenabled when 'A' then 'always' else '' end, tgname)
    from pg_trigger join pg_class c on c.oid = tgrelid join pg_namespace n on n.oid = relnamespace
    where nspname = $1 and not tgisinternal and tgenabled in ('O', 'A')`;

const VIEWS = `select c.oid::regclass from pg_class c join pg_namespace n on n.oid = relnamespace
  where nspname = $1 and relkind = 'm' and relispopulated order by c.oid`;

/** Replaces what the migrations have put in the tables by the archived rows, which come in any order. */
export async function refill(
  schema: OpenSchema,
  tables: Tables,
  archived: ArchivedSchema,
  fill: () => Promise<void>,
): Promise<void> {
  const { admin, name } = schema;
  const rules = (await schema.query(RULES, [name])) as [string, string][];
  for (const [lift] of rules) await schema.query(lift);
  for (const table of tables.keys()) await schema.query(`delete from ${admin.qualified(table)}`);
  await fill();
  for (const [, restore] of rules) await schema.query(restore);

  const sequences = await sequencesIn(schema);
  for (const { name, value } of archived.sequences) {
    if (sequences.has(name) && value !== null)
      await schema.query("select setval($1, $2)", [admin.qualified(name), value]);
  }
  for (const [view] of await schema.query(VIEWS, [name]))
    await schema.query(`refresh materialized view ${view}`);
}
