import { readFileSync } from "node:fs";
import type { Lab } from "../lab.js";
import type { Server } from "../servers/server.js";

// Only Linux tells these of another process. Elsewhere they are NaN, which is printed as a dash.

function read(pid: number, file: string, pattern: RegExp): number {
  try {
    return Number(pattern.exec(readFileSync(`/proc/${pid}/${file}`, "utf8"))?.[1]);
  } catch {
    return Number.NaN;
  }
}

function backends(lab: Lab, { name }: Server): Promise<number[]> {
  return lab.column("select pid from pg_stat_activity where application_name = $1", [name]);
}

/** The microseconds of CPU that each of a server's Postgres connections has used, by process id. */
export async function postgresCpu(lab: Lab, server: Server): Promise<Map<number, number>> {
  return new Map((await backends(lab, server)).map((pid) => [pid, read(pid, "schedstat", /^(\d+)/) / 1000]));
}

/** The private memory of the largest of a server's Postgres connections, in bytes. */
export async function largestConnection(lab: Lab, server: Server): Promise<number> {
  const sizes = (await backends(lab, server)).map((pid) => read(pid, "status", /RssAnon:\s*(\d+)/) * 1024);
  const known = sizes.filter(Number.isFinite);
  return known.length > 0 ? Math.max(...known) : Number.NaN;
}
