import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { join } from "node:path";
import { accountFor, canReach, handOver } from "./account.js";
import { installedBinaries } from "./binaries.js";
import { copyBinaries } from "./binaries-copy.js";
import { EmbeddedPostgresError } from "./error.js";
import { identityOf } from "./folder.js";

/** Starts one of Postgres's programs on a cluster. */
export type Launcher = (
  program: "initdb" | "postgres",
  args: string[],
  options: SpawnOptions,
) => ChildProcess;

/** The name that a cluster's processes carry in their titles. A copy of the cluster has another. */
export function clusterNameOf(cluster: string): string {
  return `backlot-${identityOf(cluster)}`;
}

/** Prepares to run Postgres's programs on a cluster: as this user, or unprivileged for root. */
export function launcherFor(cluster: string, notify?: (message: string) => void): Launcher {
  const account = accountFor(cluster);
  handOver(cluster, account);

  let binaries = installedBinaries();
  if (account && !canReach(account, join(binaries, "bin", "postgres"))) {
    binaries = copyBinaries(binaries, clusterNameOf(cluster));
    notify?.(`Postgres cannot run as root, so it runs as user ${account.uid} from a copy in ${binaries}.`);
  }

  // A child enters its working directory before it gives up root. On Linux it can then name that directory
  // without passing through the private ones above it, so the data never has to leave the data folder.
  const throughProc = account !== undefined && process.platform === "linux";
  if (account && !throughProc && !canReach(account, cluster)) {
    throw new EmbeddedPostgresError(
      `Postgres cannot run as root, and no other user can reach ${cluster}. Run as an ordinary user, or set DATABASE_URL.`,
    );
  }
  // The caller's locale, time zone and PG* variables must not shape the database.
  const env = {
    PATH: "/usr/bin:/bin",
    LC_ALL: "C",
    TZ: "UTC",
    PGDATA: throughProc ? "/proc/self/cwd" : cluster,
  };
  return (program, args, options) =>
    spawn(join(binaries, "bin", program), args, { ...options, ...account, cwd: cluster, env });
}
