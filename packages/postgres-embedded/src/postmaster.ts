import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { removeBinariesCopy } from "./binaries-copy.js";
import { type Folder, readText } from "./folder.js";
import { clusterNameOf } from "./launcher.js";
import { commandOf, findProcesses, signal } from "./processes.js";

const SHUTDOWN_PATIENCE_MS = 60_000;

/** The main process of a running Postgres. */
export interface Postmaster {
  pid: number;
  port: number;
  clusterName: string;
}

/** The file in which Postgres records its pid and port. */
export function pidFileOf(folder: Folder): string {
  return join(folder.cluster, "postmaster.pid");
}

/** The folder's postmaster. The pid file alone proves nothing: it outlives a crash, and is copied. */
export function findPostmaster(folder: Folder): Postmaster | undefined {
  const [pid, , , port] = readText(pidFileOf(folder))?.split("\n") ?? [];
  const postmaster = { pid: Number(pid), port: Number(port), clusterName: clusterNameOf(folder.cluster) };
  return postmaster.pid > 0 && isRunning(postmaster) ? postmaster : undefined;
}

/** Whether the pid file says that start-up is over. */
export function isReady(folder: Folder): boolean {
  return readText(pidFileOf(folder))?.split("\n")[7] === "ready";
}

/** Whether that pid is still this cluster's postmaster. */
export function isRunning({ pid, clusterName }: Postmaster): boolean {
  return isPostmasterOf(clusterName, commandOf(pid));
}

/** Whether a cluster has a postmaster, even one too young to have written its pid file. */
export function hasPostmaster(clusterName: string): boolean {
  return findProcesses((command) => isPostmasterOf(clusterName, command)).length > 0;
}

/** Ends the busy children of a killed postmaster. No new one can start while they hold its shared memory. */
export function endOrphans(clusterName: string): void {
  for (const pid of findProcesses((title) => title.startsWith(`postgres: ${clusterName}: `))) {
    signal(pid, "SIGQUIT");
  }
}

/** Asks for Postgres's fast shutdown, which ends open connections and writes a checkpoint. */
export function requestShutdown(postmaster: Postmaster): void {
  if (isRunning(postmaster)) signal(postmaster.pid, "SIGINT");
}

/** Shuts Postgres down, and waits until it has gone. */
export async function shutDown(postmaster: Postmaster): Promise<void> {
  requestShutdown(postmaster);
  const deadline = performance.now() + SHUTDOWN_PATIENCE_MS;
  while (isRunning(postmaster)) {
    if (performance.now() > deadline) {
      // The immediate shutdown loses nothing: the next start replays the log.
      signal(postmaster.pid, "SIGQUIT");
      return;
    }
    await sleep(10);
  }
  if (hasPostmaster(postmaster.clusterName)) return;
  endOrphans(postmaster.clusterName);
  removeBinariesCopy(postmaster.clusterName);
}

function isPostmasterOf(clusterName: string, command: string): boolean {
  return command.includes(`/bin/postgres --cluster_name=${clusterName} `);
}
