import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Host } from "@backlot/host";

/** The note, in the data folder, of which scopes the first run has yet to finish. Each database has its own. */
function pathOf({ settings: { dataDir, databaseUrl } }: Host): string {
  // A changed password leaves it the same database.
  const place = databaseUrl?.replace(/^.*@/, "");
  const suffix = place ? `-${createHash("sha256").update(place).digest("hex").slice(0, 12)}` : "";
  return join(dataDir, `samples${suffix}.json`);
}

/** The scopes that a first run set out to fill and did not finish; `undefined` if none has begun. */
export function unfinished(host: Host): string[] | undefined {
  const path = pathOf(host);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).unfinished : undefined;
}

/** Records which scopes are left to fill. */
export function noteUnfinished(host: Host, scopes: readonly string[]): void {
  const path = pathOf(host);
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  writeFileSync(draft, JSON.stringify({ unfinished: scopes }), { flush: true });
  renameSync(draft, path);
}
