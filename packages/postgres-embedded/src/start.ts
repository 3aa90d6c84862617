import { once } from "node:events";
import { closeSync, fstatSync, ftruncateSync, openSync, readFileSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { removeBinariesCopy } from "./binaries-copy.js";
import { urlOf } from "./cluster.js";
import { codeOf, EmbeddedPostgresError, failureIn, messageOf } from "./error.js";
import type { Folder } from "./folder.js";
import { clusterNameOf, launcherFor } from "./launcher.js";
import { choosePort } from "./port.js";
import {
  endOrphans,
  findPostmaster,
  hasPostmaster,
  isReady,
  type Postmaster,
  pidFileOf,
} from "./postmaster.js";

/** Long enough for crash recovery after heavy writes. */
const START_PATIENCE_MS = 5 * 60_000;
const MAX_FAILED_STARTS = 5;
const MAX_LOG_BYTES = 10 * 1024 * 1024;
const TOO_MANY_CONNECTIONS = "53300";

/** What a start needs from whoever opened the folder. */
export interface StartOptions {
  settings: Readonly<Record<string, string | number>>;
  notify(message: string): void;
}

/** Returns the folder's postmaster once it takes connections, starting it if need be. The caller holds the lock. */
export async function ensureRunning(folder: Folder, options: StartOptions): Promise<Postmaster> {
  const clusterName = clusterNameOf(folder.cluster);
  const deadline = performance.now() + START_PATIENCE_MS;
  let failures = 0;
  while (performance.now() < deadline) {
    const postmaster = findPostmaster(folder);
    if (postmaster && (await answers(folder, postmaster))) return postmaster;
    if (!postmaster && !hasPostmaster(clusterName)) {
      const failure = await start(folder, options, deadline);
      if (failure === undefined) continue;
      removeBinariesCopy(clusterName);
      // Orphans take a moment to exit, and a port can be taken between choosing and binding it.
      if (++failures === MAX_FAILED_STARTS || !/in use/.test(failure)) {
        throw new EmbeddedPostgresError(
          `The embedded Postgres did not start: ${failure} (see ${folder.log})`,
        );
      }
    }
    await sleep(25 + failures * 100);
  }
  throw new EmbeddedPostgresError(
    `The embedded Postgres is running but takes no connections. See ${folder.log}.`,
  );
}

/** Starts a postmaster. If it exits before it is ready, returns why. */
async function start(folder: Folder, options: StartOptions, deadline: number): Promise<string | undefined> {
  const clusterName = clusterNameOf(folder.cluster);
  const port = await choosePort(folder);
  const url = urlOf(folder, port);
  endOrphans(clusterName);
  // Postgres would take a zombie, or any process that has since got the pid, for a running server.
  rmSync(pidFileOf(folder), { force: true });

  const launch = launcherFor(folder.cluster, options.notify);
  const fixed = {
    cluster_name: clusterName,
    port,
    listen_addresses: "127.0.0.1",
    unix_socket_directories: "",
  };
  // The name comes first, where it identifies the process. The last value wins, so the fixed ones come last.
  const settings = [{ cluster_name: clusterName, log_checkpoints: "off" }, options.settings, fixed];
  const args = settings.flatMap(Object.entries).map(([name, value]) => `--${name}=${value}`);

  const log = openSync(folder.log, "a", 0o600);
  try {
    if (fstatSync(log).size > MAX_LOG_BYTES) ftruncateSync(log);
    const logStart = fstatSync(log).size;
    // In a session of its own, Postgres does not get the Ctrl+C that tells a server to drain.
    const child = launch("postgres", args, { detached: true, stdio: ["ignore", log, log] });
    await once(child, "spawn");
    child.unref();
    while (child.exitCode === null && child.signalCode === null) {
      if (isReady(folder) || performance.now() > deadline) return undefined;
      await sleep(10);
    }
    const failure = failureIn(readFileSync(folder.log).subarray(logStart).toString());
    return failure.includes("could not bind") ? `port ${new URL(url).port}: ${failure}` : failure;
  } finally {
    closeSync(log);
  }
}

async function answers(folder: Folder, postmaster: Postmaster): Promise<boolean> {
  if (!isReady(folder)) return false;
  const connectionString = urlOf(folder, postmaster.port);
  const client = new pg.Client({ connectionString, ssl: false, connectionTimeoutMillis: 10_000 });
  client.on("error", () => {});
  try {
    await client.connect();
    return true;
  } catch (cause) {
    if (codeOf(cause) === TOO_MANY_CONNECTIONS) return true;
    // Class 57 is a server that is starting, recovering or stopping.
    if (!(cause instanceof pg.DatabaseError) || cause.code?.startsWith("57")) return false;
    throw new EmbeddedPostgresError(
      `The embedded Postgres in ${folder.root} refused to connect: ${messageOf(cause)}`,
      { cause },
    );
  } finally {
    await client.end();
  }
}
