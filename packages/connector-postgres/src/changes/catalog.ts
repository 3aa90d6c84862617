import pg from "pg";
import type { Place } from "../place.js";
import type { Cell } from "../pool/statement.js";
import { CATALOG_TABLE } from "../storage/names.js";
import { SchemaChangeError } from "./error.js";
import type { Holdings } from "./holdings.js";

/** The version of the way that tables are laid out. */
export const FORMAT = 1;

/** What a schema has recorded for one backoffice. */
export interface Entry {
  readonly backoffice: string;
  readonly format: number;
  readonly fingerprint: string;
  /** Left out when the fingerprint is the one that the reader knows already. */
  readonly holdings: Holdings | undefined;
}

/** Makes the catalog table. */
export function createCatalog(place: Place): string {
  return `create table ${place.qualified(CATALOG_TABLE)} (backoffice text constraint "_backlot$pkey" primary key,
    format integer not null, fingerprint text not null, holdings jsonb not null)`;
}

/** Every backoffice's entry; `undefined` if there is no catalog. Outside a transaction this is one statement. */
export async function readCatalog(place: Place, known = ""): Promise<Entry[] | undefined> {
  const catalog = place.qualified(CATALOG_TABLE);
  let rows: Cell[][];
  if (place.transaction) {
    // An error would end the transaction. `to_regclass` will not do: its cache may predate a wait for a lock.
    const text = `select from pg_class c join pg_namespace n on n.oid = c.relnamespace where nspname = $1 and relname = $2`;
    if ((await place.rows({ text, values: [place.schema, CATALOG_TABLE] })).length === 0) return undefined;
  }
  try {
    const text = `select backoffice, format, fingerprint, case when fingerprint <> $1 then holdings end from ${catalog}`;
    rows = await place.rows({ text, values: [known] });
  } catch (error) {
    const { cause } = error as Error;
    if (cause instanceof pg.DatabaseError && (cause.code === "42P01" || cause.code === "3F000"))
      return undefined;
    throw error;
  }
  return rows.map(([backoffice, format, fingerprint, holdings]) => ({
    backoffice: backoffice as string,
    format: Number(format),
    fingerprint: fingerprint as string,
    holdings: holdings ? JSON.parse(holdings) : undefined,
  }));
}

/** Throws if a later version of Backlot has written to the schema. */
export function refuseNewer(place: Place, entries: readonly Entry[] = []): void {
  const newer = entries.find(({ format }) => format > FORMAT);
  if (!newer) return;
  throw new SchemaChangeError(
    `The schema ${place.schema} is in format ${newer.format}, and this Backlot reads up to ${FORMAT}; upgrade Backlot`,
  );
}

/** Records what the schema holds, after running `before` in the same round trip. */
export async function writeCatalog(
  place: Place,
  backoffice: string,
  holdings: Holdings,
  before: readonly string[],
): Promise<void> {
  await place.rows({
    before,
    text: `insert into ${place.qualified(CATALOG_TABLE)} values ($1, ${FORMAT}, $2, $3) on conflict (backoffice)
      do update set format = excluded.format, fingerprint = excluded.fingerprint, holdings = excluded.holdings`,
    values: [backoffice, holdings.applied.at(-1) ?? "", JSON.stringify(holdings)],
  });
}

/** What one backoffice holds. Backlot's own tables, such as the history, serve all backoffices in a schema. */
export function holdingsIn(
  entries: readonly Entry[],
  backoffice: string,
  own: ReadonlySet<string>,
): Holdings {
  const mine = entries.find((entry) => entry.backoffice === backoffice)?.holdings;
  const tables = new Map(mine?.tables.map((table) => [table.collection, table]));
  for (const table of entries.flatMap((entry) => entry.holdings?.tables ?? [])) {
    const isLater = table.columns.length > (tables.get(table.collection)?.columns.length ?? 0);
    if (own.has(table.collection) && isLater) tables.set(table.collection, table);
  }
  return { tables: [...tables.values()], joins: mine?.joins ?? [], applied: mine?.applied ?? [] };
}
