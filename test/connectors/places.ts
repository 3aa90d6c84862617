import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type PostgresConnector, postgres } from "@backlot/connector-postgres";
import { afterAll } from "vitest";
import { freshDatabase } from "../support/database.js";

/** Makes empty folders, which are removed when the test file ends. */
export function scratchFolders(): () => string {
  const scratch = mkdtempSync(join(tmpdir(), "backlot-connectors-"));
  afterAll(() => rmSync(scratch, { recursive: true }));
  return () => mkdtempSync(join(scratch, "store-"));
}

/** Empty places to keep items, which are removed when the test file ends. */
export async function places(): Promise<{ folder(): string; tenant(): PostgresConnector }> {
  const folder = scratchFolders();
  const database = await freshDatabase();
  const pool = postgres({ url: database.url });
  afterAll(async () => {
    await pool.close();
    await database.drop();
  });
  let tenants = 0;
  return { folder, tenant: () => pool.forTenant(String(tenants++)) };
}

/** The text of each YAML file under a folder, by its relative path. */
export function filesIn(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".yml"),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
