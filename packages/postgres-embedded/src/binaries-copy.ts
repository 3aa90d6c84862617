import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { findProcesses } from "./processes.js";

// Root may have installed the binaries where the account that runs Postgres cannot reach them. They are
// then copied here for as long as the server runs: not to a temp folder, which is swept under a long run.
const COPIES = "/var/lib/backlot";
const PREFIX = "binaries-";
const ABANDONED_AFTER_MS = 10 * 60_000;

/** Copies the binaries to where every user can run them and only root can change them. */
export function copyBinaries(source: string, clusterName: string): string {
  if (mkdirSync(COPIES, { recursive: true })) chmodSync(COPIES, 0o755);
  removeAbandonedCopies();
  removeBinariesCopy(clusterName);
  const copy = join(COPIES, PREFIX + clusterName);
  cpSync(source, copy, { recursive: true, verbatimSymlinks: true, filter: (file) => !file.endsWith(".a") });
  chmodSync(copy, 0o755);
  for (const name of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    chmodSync(join(copy, name), 0o755);
  }
  return copy;
}

/** Removes a cluster's copy of the binaries, if it has one. */
export function removeBinariesCopy(clusterName: string): void {
  const copy = join(COPIES, PREFIX + clusterName);
  if (process.geteuid?.() === 0 && existsSync(copy)) rmSync(copy, { recursive: true, force: true });
}

/** A server that was killed, and whose folder is never opened again, leaves its copy behind. */
function removeAbandonedCopies(): void {
  for (const name of readdirSync(COPIES).filter((entry) => entry.startsWith(PREFIX))) {
    const copy = join(COPIES, name);
    const made = statSync(copy, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - made < ABANDONED_AFTER_MS) continue;
    if (findProcesses((command) => command.startsWith(`${copy}/`)).length > 0) continue;
    rmSync(copy, { recursive: true, force: true });
  }
}
