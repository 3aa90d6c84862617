import type { Layout } from "@backlot/connector";
import type { Place } from "../place.js";
import { sqlName } from "../storage/names.js";
import { arrayOf } from "../storage/types.js";
import { createCatalog, type Entry, readCatalog, refuseNewer, writeCatalog } from "./catalog.js";
import type { Change } from "./change.js";
import { compare } from "./compare.js";
import { SchemaChangeError } from "./error.js";
import { needsOf } from "./holdings.js";
import { createEmptySchema, lockSchema, schemaExists } from "./lifecycle.js";
import { setProgress } from "./progress.js";

/** Throws if a table to be made has the name of something that this backoffice does not own. */
async function refuseClash(change: Change, layout: Layout, entries: readonly Entry[]): Promise<void> {
  const { place } = change;
  const ownerOf = (name: unknown) =>
    entries.find(({ holdings }) =>
      [...(holdings?.tables ?? []), ...(holdings?.joins ?? [])].some((one) => one.name === name),
    );
  const rows = await place.rows({
    text: `select relname from pg_class c join pg_namespace n on n.oid = c.relnamespace
      where nspname = $1 and relname = any($2::name[]) order by relname`,
    values: [place.schema, arrayOf(change.created)],
  });
  for (const [name] of rows) {
    const owner = ownerOf(name)?.backoffice;
    if (owner === layout.name) continue;
    const whose = owner ? `belongs to the backoffice ${owner}` : "was not made by Backlot";
    const path = [...layout.tables.keys()].find((collection) => sqlName(collection) === name) ?? String(name);
    throw new SchemaChangeError(
      `The backoffice ${layout.name} needs the table ${place.schema}.${name}, which ${whose}; rename the collection, or use another schema`,
      { issues: [{ path, message: `is the name of a table that ${whose}` }] },
    );
  }
}

/**
 * Makes a schema current, inside the place's transaction, and returns what it did. `migrateData` runs between the
 * two phases: after tables and columns are added, and before their rules are checked. If this throws, roll back.
 */
export async function apply(
  place: Place,
  layout: Layout,
  migrateData?: (isChanging: boolean) => Promise<void>,
): Promise<string[]> {
  await lockSchema(place);
  const entries = await readCatalog(place);
  refuseNewer(place, entries);
  const { fingerprint } = needsOf(layout);
  if (entries?.some((entry) => entry.backoffice === layout.name && entry.fingerprint === fingerprint)) {
    await migrateData?.(false);
    return [];
  }

  const change = compare(place, layout, entries ?? []);
  const { steps, holdings, retyped } = change;
  await refuseClash(change, layout, entries ?? []);
  const start = entries
    ? []
    : [...((await schemaExists(place)) ? [] : createEmptySchema(place)), createCatalog(place)];
  await place.runAll([...start, ...steps.flatMap(({ before }) => before ?? [])]);

  const progress = { holdings, retyped, visited: new Map<string, number>() };
  setProgress(place, progress);
  try {
    await migrateData?.(true);
  } finally {
    setProgress(place, undefined);
  }

  for (const step of steps) await step.after?.(progress);
  await writeCatalog(place, layout.name, holdings, []);
  return steps.map(({ description }) => description);
}
