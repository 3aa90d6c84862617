import type { Place } from "../place.js";
import { createCatalog, readCatalog, refuseNewer, writeCatalog } from "./catalog.js";
import { createIndex, createJoin, createKey, createTable, trigramClass } from "./ddl.js";
import { SchemaChangeError } from "./error.js";
import type { Holdings } from "./holdings.js";

/** Lets the transaction's statements take as long as they need. */
export async function liftTimeout(place: Place): Promise<void> {
  if (!place.transaction) throw new TypeError("This needs a transaction");
  place.transaction.patient = true;
  await place.runAll(["set local statement_timeout = 0"]);
}

/**
 * Waits until no other transaction is changing this schema, and keeps them out until this one ends. From then
 * on its statements have no time limit, but give up on a table in use: traffic queues behind a lock that waits.
 */
export async function lockSchema(place: Place): Promise<void> {
  await liftTimeout(place);
  await place.rows({
    before: ["set local lock_timeout = 0"],
    text: "select pg_advisory_xact_lock(hashtextextended('backlot schema ' || $1, 0))",
    values: [place.schema],
  });
  await place.runAll([`set local lock_timeout = ${place.pool.settings.lockTimeout}`]);
}

/** Makes an empty schema. On Citus, a tenant's is distributed. */
export function createEmptySchema(place: Place): string[] {
  const create = `create schema ${place.quotedSchema}`;
  if (!place.schema.startsWith("t_")) return [create];
  const sharding = (value: string) =>
    `select set_config('citus.enable_schema_based_sharding', '${value}', true) from pg_extension where extname = 'citus'`;
  return [sharding("on"), create, sharding("off")];
}

/** Makes a new schema with these holdings. `fill` runs once it has tables, and before it has indexes and keys. */
export async function createSchema(
  place: Place,
  backoffice: string,
  holdings: Holdings,
  fill?: () => Promise<void>,
): Promise<void> {
  const { tables } = holdings;
  const searches = tables.some(({ indexes }) => indexes.some(({ kind }) => kind === "search"));
  const trigrams = searches ? await trigramClass(place) : "";
  // No later change has this generation, so the names of these join tables' keys stay free of theirs.
  const joins = holdings.joins.map((join) => createJoin(place, join, -1));
  const statements = [
    ...createEmptySchema(place),
    createCatalog(place),
    ...tables.map((table) => createTable(place, table)),
    ...joins.flatMap(({ table }) => table),
  ];
  if (fill) {
    await liftTimeout(place);
    await place.runAll(statements.splice(0));
    await fill();
    for (const { name } of tables) {
      const table = place.qualified(name);
      // In one statement, Citus would set the worker's counter, where it is the coordinator's that is used.
      const last = (await place.rows({ text: `select max(_order) from ${table}` }))[0]?.[0] ?? null;
      await place.rows({
        text: "select setval(pg_get_serial_sequence($1, '_order'), $2)",
        values: [table, last],
      });
    }
  }
  for (const table of tables)
    statements.push(...table.indexes.map((index) => createIndex(place, table, index, trigrams)));
  for (const table of tables) statements.push(...table.keys.map((key) => createKey(place, table, key)));
  await writeCatalog(place, backoffice, holdings, [...statements, ...joins.flatMap(({ keys }) => keys)]);
}

/** Whether the schema exists, whoever made it. */
export async function schemaExists(place: Place): Promise<boolean> {
  return (
    (await place.rows({ text: "select from pg_namespace where nspname = $1", values: [place.schema] }))
      .length > 0
  );
}

/** Drops a schema that Backlot made, with all that is in it. One that is gone already is no fault. */
export async function dropSchema(place: Place): Promise<void> {
  await lockSchema(place);
  if (!(await schemaExists(place))) return;
  const entries = await readCatalog(place);
  if (!entries || place.schema === "public") {
    throw new SchemaChangeError(`Backlot did not make the schema ${place.schema}, so it will not drop it`);
  }
  refuseNewer(place, entries);
  await place.runAll([`drop schema ${place.quotedSchema} cascade`]);
}
