import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chown, mkdtemp, rm, writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** PgBouncer refuses to run as root. */
const NOBODY = 65_534;

/** Where PgBouncer is installed, if it is. */
export const pgbouncerPath: string | undefined = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
  .map((folder) => join(folder, "pgbouncer"))
  .find((file) => existsSync(file));

/** A running PgBouncer. */
export interface PgBouncer {
  /** The same database, through it. */
  url: string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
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

  const child = spawn(pgbouncerPath, [settings], { ...account, stdio: ["ignore", "ignore", "pipe"] });
  const exited = once(child, "exit").finally(() => rm(folder, { recursive: true, force: true }));
  let log = "";
  await new Promise<void>((resolve, reject) => {
    child.stderr.on("data", (chunk) => {
      log = (log + chunk).slice(-4_000);
      if (log.includes("process up")) resolve();
    });
    exited.then(() => reject(new Error(`PgBouncer did not start:\n${log}`)), reject);
  });
  url.host = `127.0.0.1:${port}`;
  return {
    url: url.href,
    async stop() {
      // SIGTERM waits for clients from version 1.23 on.
      child.kill("SIGKILL");
      await exited;
    },
  };
}
