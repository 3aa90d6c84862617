import type pg from "pg";
import type { Sample } from "./samples.js";

const BATCH = 1000;
const TYPES: Record<string, string> = {
  milliseconds: "bigint",
  bytes: "bigint",
  quantity: "bigint",
  unit_price: "numeric",
  total: "numeric",
  date: "timestamptz",
};

/** The columns of `_meta`, as SQL names them. */
export const META_COLUMNS =
  "_meta__ctime, _meta__mtime, _meta__version, _meta__created_by___id, _meta__created_by__login, _meta__modified_by___id, _meta__modified_by__login";

/** Hand-written batched inserts: 1,000 rows a statement, as one array for each column. */
export async function insertSamples(db: pg.Client, table: string, samples: Iterable<Sample>): Promise<void> {
  const batch: Sample[] = [];
  async function flush(): Promise<void> {
    const paths = Object.keys(batch[0] as Sample);
    const columns = paths.map((path) => `"${path.replace(".", "__")}"`);
    const arrays = paths.map((path, place) => `unnest($${place + 1}::${TYPES[path] ?? "text"}[])`);
    await db.query(
      `insert into ${table} (${columns}, ${META_COLUMNS})
       select ${arrays}, now(), now(), 1, '_system', 'system', '_system', 'system'`,
      paths.map((path) => batch.map((sample) => sample[path])),
    );
    batch.length = 0;
  }
  for (const sample of samples) if (batch.push(sample) === BATCH) await flush();
  if (batch.length > 0) await flush();
}
