import { type TenantFiles, tenantFiles } from "@backlot/files/internal";
import { type Filling, fillTenant } from "../fill.js";
import { fleetOf } from "../fleet.js";
import type { Tenancy, TenantRecord } from "../types.js";
import type { ArchivedSchema } from "./manifest.js";
import { refill, replayable, tablesFor } from "./own-tables.js";
import type { Part } from "./parts.js";
import { registrationOf } from "./registration.js";
import { writeRows } from "./rows.js";
import { openSchema, type Tables } from "./tables.js";
import type { RestoreOptions } from "./types.js";

async function* inChunks(body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* body;
}

/** The next part that is not a file. Files are stored on the way. */
async function nextBesideFiles(parts: AsyncIterator<Part>, files: TenantFiles): Promise<Part | undefined> {
  for (;;) {
    const { done, value: part } = await parts.next();
    if (done) return undefined;
    if (part.kind !== "file") return part;
    await files.write(part.address, inChunks(part.body));
  }
}

async function fillSchema(filling: Filling, next: () => Promise<Part | undefined>): Promise<void> {
  const { admin, layout, tenant, transaction } = filling;
  const { schema: archived } = (await next()) as { schema: ArchivedSchema };
  const schema = openSchema(tenant.schema, admin, transaction);
  const insertAll = async (tables: Tables): Promise<void> => {
    for (let part = await next(); part?.kind === "rows"; part = await next())
      await writeRows(schema, tables, part.table, part.rows);
  };
  const migrations = replayable(filling, archived);
  if (migrations.length === 0) {
    // Rows go in faster before there are indexes.
    await admin.restore(layout.name, archived.holdings, transaction, async () =>
      insertAll(await tablesFor(schema, archived)),
    );
  } else {
    await admin.restore(layout.name, archived.holdings, transaction, async () => {});
    await filling.runSql(migrations);
    const tables = await tablesFor(schema, archived);
    await refill(schema, tables, archived, () => insertAll(tables));
  }
  await filling.record(archived.migrations);
}

/** Makes a tenant out of parts, in one transaction, which commits only once they have all come. */
export async function rebuild(
  tenancy: Tenancy,
  name: string,
  parts: AsyncGenerator<Part>,
  options: RestoreOptions,
  warn: (warning: string) => void,
): Promise<TenantRecord> {
  const fleet = fleetOf(tenancy);
  try {
    const { header } = (await parts.next()).value as Extract<Part, { kind: "header" }>;
    const registration = await registrationOf(fleet, name, header, options, warn);
    return await fillTenant(tenancy, { ...registration, replace: options.replace }, (filling) => {
      const files = tenantFiles(fleet.services.files, filling.tenant.id);
      return fillSchema(filling, () => nextBesideFiles(parts, files));
    });
  } finally {
    await parts.return(undefined);
  }
}
