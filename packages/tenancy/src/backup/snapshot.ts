import { isDeepStrictEqual } from "node:util";
import type { Transaction } from "@backlot/connector";
import { isSharedView } from "@backlot/connector/internal";
import { FORMAT } from "@backlot/connector-postgres/internal";
import { ConflictError } from "@backlot/core";
import { tenantFiles } from "@backlot/files/internal";
import { ownFieldsOf } from "../fill.js";
import type { Fleet } from "../fleet.js";
import { LEDGER_TABLE, readLedger } from "../migrate/ledger.js";
import { noTenant } from "../registry/records.js";
import { type Site, siteOf } from "../site.js";
import type { TenantRecord } from "../types.js";
import { FileReader } from "./files.js";
import { ARCHIVE_FORMAT, type ArchivedSchema, type Header } from "./manifest.js";
import type { Part } from "./parts.js";
import { readRows } from "./rows.js";
import { beforeRestart, type OpenSchema, openSchema, rewrittenIn, sequencesIn, tablesIn } from "./tables.js";

type Version = Pick<ArchivedSchema, "holdings" | "migrations">;

function headerOf(tenant: TenantRecord): Header {
  const { name, app, domains, deactivated } = tenant;
  return {
    format: ARCHIVE_FORMAT,
    schemaFormat: FORMAT,
    created: new Date().toISOString(),
    tenant: { name, app, domains, fields: { ...ownFieldsOf(tenant), deactivated } },
  };
}

/** A shared collection is not the tenant's, but one that another connector keeps for it is. */
function refuseElsewhere({ hosted }: Site, { id, name }: TenantRecord): void {
  const names = Object.entries(hosted.elsewhere)
    .filter(([, connector]) => !isSharedView(connector.forTenant?.(id) ?? connector))
    .map(([collection]) => collection);
  if (names.length === 0) return;
  throw new ConflictError(
    `${name} cannot be copied whole, since other connectors than Postgres keep ${names.join(", ")}`,
  );
}

async function versionOf(
  { admin, layout }: Site,
  { name }: TenantRecord,
  transaction?: Transaction,
): Promise<Version> {
  const holdings = await admin.holdings(layout.name, transaction);
  if (!holdings) throw noTenant(name);
  return { holdings, migrations: await readLedger(admin, transaction) };
}

async function* contentsOf(schema: OpenSchema, version: Version, files: FileReader): AsyncGenerator<Part> {
  const types = await tablesIn(schema);
  types.delete(LEDGER_TABLE);
  const tables = [...types].map(([name, columns]) => ({ name, columns: [...columns.keys()] }));
  const sequences: ArchivedSchema["sequences"][number][] = [];
  for (const [name, value] of await sequencesIn(schema))
    sequences.push({ name, value: value ?? (await beforeRestart(schema, name)) });
  yield { kind: "schema", schema: { ...version, tables, sequences } };

  for (const table of tables) {
    const held = version.holdings.tables.find(({ name }) => name === table.name)?.columns ?? [];
    const json = held.filter(({ kind }) => kind === "json").map(({ name }) => table.columns.indexOf(name));
    const id = table.columns.indexOf("_id");
    for await (const rows of readRows(schema, table)) {
      yield { kind: "rows", table, rows };
      if (json.length === 0) continue;
      for (const row of rows)
        yield* files.pointedAt(
          table.name,
          row[id] as string,
          json.map((at) => row[at] ?? null),
        );
    }
  }
}

/**
 * All of a tenant, with its rows as they were at one moment. It throws in place of ending if that cannot be had.
 * `warn` hears of each file that the tenant itself has lost.
 */
export async function* snapshotOf(
  fleet: Fleet,
  tenant: TenantRecord,
  warn: (warning: string) => void,
): AsyncGenerator<Part> {
  const site = siteOf(fleet, tenant);
  const { admin } = site;
  refuseElsewhere(site, tenant);
  yield { kind: "header", header: headerOf(tenant) };
  const files = new FileReader(tenantFiles(fleet.services.files, tenant.id));
  yield* files.listed();

  const overtaken = (what: string) =>
    new ConflictError(`${what} while ${tenant.name} was being read; try again`);
  const transaction = await admin.begin({ snapshot: true });
  let version: Version;
  try {
    const schema = openSchema(tenant.schema, admin, transaction);
    await admin.liftTimeout(transaction);
    // A policy on one of the user's tables then fails the read, where it would have hidden rows.
    await schema.query("set local row_security = off");
    version = await versionOf(site, tenant, transaction);
    yield* contentsOf(schema, version, files);
    const rewritten = await rewrittenIn(schema);
    if (rewritten) throw overtaken(`The table ${rewritten} was truncated or rewritten`);
  } finally {
    await transaction.rollback();
  }

  // A snapshot does not hide changes to the tables themselves.
  if (!isDeepStrictEqual(version, await versionOf(site, tenant))) throw overtaken("A migration ran");
  for (const { table, id, file_id } of files.absences) {
    const text = `select from ${admin.qualified(table)} as "$row" where _id = $1 and strpos("$row"::text, $2) > 0`;
    if ((await admin.query(text, [id, file_id])).length === 0)
      throw overtaken("A file was added and removed again");
    warn(`The item ${id} of ${table} points at the file ${file_id}, which its store does not have`);
  }
}
