import { chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort, programPath, startProgram } from "./programs.js";

/** PgBouncer refuses to run as root. */
const NOBODY = 65_534;

/** Where PgBouncer is installed, if it is. */
export const pgbouncerPath: string | undefined = programPath("pgbouncer");

/** A running PgBouncer. */
export interface PgBouncer {
  /** The same database, through it. */
  url: string;
  stop(): Promise<void>;
}

/** Starts PgBouncer on loopback, in transaction mode, with this many connections to a database. */
export async function startPgBouncer(databaseUrl: string, serverConnections: number): Promise<PgBouncer> {
  if (!pgbouncerPath) throw new Error("PgBouncer is not installed");
  const url = new URL(databaseUrl);
  const folder = await mkdtemp(join(tmpdir(), "backlot-pgbouncer-"));
  const port = await freePort();
  const [users, settings] = [join(folder, "users.txt"), join(folder, "pgbouncer.ini")];
  await writeFile(users, `"${decodeURIComponent(url.username)}" "${decodeURIComponent(url.password)}"\n`);
  const lines = [
    "[databases]",
    `* = host=${url.hostname} port=${url.port || 5432}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    `auth_type = ${url.password ? "scram-sha-256" : "trust"}`,
    `auth_file = ${users}`,
    "pool_mode = transaction",
    `default_pool_size = ${serverConnections}`,
  ];
  await writeFile(settings, `${lines.join("\n")}\n`);
  const account = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (account) await Promise.all([folder, users, settings].map((path) => chown(path, NOBODY, NOBODY)));

  const kill = await startProgram(pgbouncerPath, [settings], "process up", account);
  url.host = `127.0.0.1:${port}`;
  return { url: url.href, stop: () => kill().then(() => rm(folder, { recursive: true, force: true })) };
}
