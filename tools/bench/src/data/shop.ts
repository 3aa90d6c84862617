import { runAs, system } from "@backlot/core";
import { importData } from "@backlot/transfer";
import type { Lab } from "../lab.js";
import type { Account } from "../servers/systems.js";
import { insertSamples } from "./insert.js";
import { sampleStore } from "./samples.js";

/** The collections that the workloads touch, parents first. */
export const CATALOGUE: readonly string[] = ["genres", "media_types", "artists", "albums", "tracks"];

/** As many as the Chinook sample database has. */
const USUAL_TRACKS = 3500;

/** Creates a tenant that runs the store and has just one user. */
async function emptyShop(lab: Lab, tenant: string, role = "ADMIN"): Promise<Account> {
  const { schema } = await lab.tenancy.tenants.create({ name: tenant, app: "store" });
  const user = await lab.tenancy.users.create(tenant, {
    login: "sample",
    password: lab.password,
    roles: [role],
  });
  return { ...user, tenant, schema: `"${schema}"` };
}

/** Imports a file or a folder, as `backlot import` does. */
export function importInto(lab: Lab, tenant: string, path: string): Promise<unknown> {
  return lab.tenancy.withTenant(tenant, ({ app }) => runAs(system, () => importData(app, path)));
}

/** Does for a schema what autovacuum would, given time. */
export async function settle(lab: Lab, schema: string): Promise<void> {
  const tables = await lab.column(
    "select oid::regclass::text from pg_class where relnamespace = $1::regnamespace and relkind = 'r'",
    [schema],
  );
  await lab.db.query(`vacuum analyze ${tables}`);
}

/** A shop with the folder that `--data` names, or else with samples. */
export async function stockedShop(lab: Lab, tenant: string, role?: string): Promise<Account> {
  const account = await emptyShop(lab, tenant, role);
  if (lab.options.data) await importInto(lab, tenant, lab.options.data);
  else {
    for (const [table, samples] of sampleStore(USUAL_TRACKS))
      await insertSamples(lab.db, `${account.schema}.${table}`, samples);
  }
  await settle(lab, account.schema);
  return account;
}

/** A shop with only a catalogue. The tracks' indexes are built afterwards, which is far quicker for a large one. */
export async function catalogueShop(
  lab: Lab,
  tenant: string,
  tracks: number,
  genres?: number,
): Promise<Account> {
  const account = await emptyShop(lab, tenant);
  const { rows: indexes } = await lab.db.query<{ name: string; definition: string }>(
    `select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
     from pg_index where indrelid = $1::regclass and not indisunique`,
    [`${account.schema}.tracks`],
  );
  // As a replica, Postgres checks no foreign key.
  await lab.db.query(
    "begin; set local session_replication_role = replica; set local maintenance_work_mem = '512MB'",
  );
  await lab.db.query(`drop index ${indexes.map(({ name }) => name)}`);
  for (const [table, samples] of sampleStore(tracks, genres))
    if (CATALOGUE.includes(table)) await insertSamples(lab.db, `${account.schema}.${table}`, samples);
  for (const { definition } of indexes) await lab.db.query(definition);
  await lab.db.query("commit");
  await settle(lab, account.schema);
  return account;
}
