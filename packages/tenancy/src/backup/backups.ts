import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { ValidationError } from "@backlot/core";
import { fleetOf } from "../fleet.js";
import { tenantNamed } from "../registry/records.js";
import type { Tenancy, TenantRecord } from "../types.js";
import { readArchive, writeArchive } from "./archive.js";
import type { ArchivedSchema } from "./manifest.js";
import { requireRestorable } from "./own-tables.js";
import { entriesOf, type Part, partsOf } from "./parts.js";
import { rebuild } from "./rebuild.js";
import { snapshotOf } from "./snapshot.js";
import { Tally } from "./tally.js";
import type { BackupOptions, BackupReport, CloneOptions, RestoreOptions } from "./types.js";
import { writeWhole } from "./whole-file.js";

/** The share of a restore's progress that checking the archive counts for. */
const CHECK_SHARE = 0.2;

/** See `Backups.backup`. */
export async function backup(
  tenancy: Tenancy,
  name: string,
  file: string,
  options: BackupOptions = {},
): Promise<BackupReport> {
  const fleet = fleetOf(tenancy);
  const tenant = await tenantNamed(fleet, name);
  const tally = new Tally(options);
  async function* restorable(tenant: TenantRecord): AsyncGenerator<Part> {
    let schema: ArchivedSchema | undefined;
    for await (const part of snapshotOf(fleet, tenant, tally.warn)) {
      if (part.kind === "schema") schema = part.schema;
      yield part;
    }
    // It comes after the snapshot, so that a backup never needs two connections.
    await requireRestorable(fleet, tenant, schema as ArchivedSchema);
  }
  await writeWhole(file, (destination) =>
    writeArchive(entriesOf(tally.watch(restorable(tenant))), destination),
  );
  return tally.reportOn(tenant);
}

/** See `Backups.restore`. */
export async function restore(
  tenancy: Tenancy,
  name: string,
  file: string,
  options: RestoreOptions = {},
): Promise<BackupReport> {
  const stats = await stat(file);
  if (!stats.isFile())
    throw new ValidationError(`${file} is not a plain file; an archive is read twice, so it must be one`);
  const read = (tally: Tally, from: number, to: number) => {
    const source = createReadStream(file);
    return tally.watch(
      partsOf(readArchive(source)),
      () => from + ((to - from) * source.bytesRead) / stats.size,
    );
  };
  for await (const part of read(new Tally(options), 0, CHECK_SHARE)) {
    if (part.kind === "file") for await (const _chunk of part.body);
  }
  // The second reading checks the digest again before the commit, in case the file has changed since the first.
  const tally = new Tally(options);
  return tally.reportOn(await rebuild(tenancy, name, read(tally, CHECK_SHARE, 1), options, tally.warn));
}

/** See `Backups.clone`. */
export async function clone(
  tenancy: Tenancy,
  name: string,
  newName: string,
  options: CloneOptions = {},
): Promise<BackupReport> {
  const fleet = fleetOf(tenancy);
  const tally = new Tally(options);
  const parts = tally.watch(snapshotOf(fleet, await tenantNamed(fleet, name), tally.warn));
  return tally.reportOn(await rebuild(tenancy, newName, parts, { fields: options.fields }, tally.warn));
}
