import { Writable } from "node:stream";
import { postgres } from "@backlot/connector-postgres";
import { type AnyBackoffice, type App, type JsonObject, runAs, system } from "@backlot/core";
import { Resource, scopeOf } from "@backlot/core/internal";
import { type ExportOptions, exportData } from "@backlot/transfer";
import { afterAll, beforeAll } from "vitest";
import { freshDatabase, type TestDatabase } from "../support/database.js";

export const FORMATS = ["csv", "tsv", "json", "jsonl", "xlsx"] as const;

export const asSystem = <T>(run: () => T): T => runAs(system, run);

/** One database for a test file. Each app that it opens has a schema of its own, as a tenant has. */
export function useDatabase() {
  let database: TestDatabase;
  let pool: ReturnType<typeof postgres>;
  let schemas = 0;
  beforeAll(async () => {
    database = await freshDatabase();
    pool = postgres({ url: database.url });
  });
  afterAll(async () => {
    await pool.close();
    await database.drop();
  });
  return {
    open: <B extends AnyBackoffice>(model: B, options: object = {}) =>
      (model as unknown as { open(connector: unknown, options: object): Promise<App<B>> }).open(
        pool.inSchema(`sample_${schemas++}`),
        options,
      ),
    busy: () => pool.stats().busy,
  };
}

/** A collection's items as JSON, in creation order, without `_meta`. */
export async function itemsOf(app: App, collection: string, fields?: string[]): Promise<JsonObject[]> {
  const { result } = await asSystem(() => new Resource(scopeOf(app), collection).list({ page: 0, fields }));
  return result.map(({ _meta, ...item }) => item);
}

export async function exported(app: App, collection: string, options: ExportOptions): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const sink = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  await exportData(app, collection, sink, options);
  return Buffer.concat(chunks);
}
