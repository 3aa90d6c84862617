import type { ChildProcess } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import {
  closeSync,
  fsyncSync,
  mkdtempSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { MAJOR_VERSION } from "./binaries.js";
import { removeBinariesCopy } from "./binaries-copy.js";
import { EmbeddedPostgresError, failureIn } from "./error.js";
import { type Folder, readText } from "./folder.js";
import { clusterNameOf, launcherFor } from "./launcher.js";

const USER = "backlot";
const DATABASE = "postgres";
const DRAFT = "draft-";

const INITDB_ARGS = [
  `--username=${USER}`,
  "--auth-local=reject",
  "--auth-host=scram-sha-256",
  "--encoding=UTF8",
  // Postgres's own locale knows Unicode case, and no system upgrade can reorder an index built on it.
  "--locale=C",
  "--locale-provider=builtin",
  "--builtin-locale=C.UTF-8",
];

/** Creates the folder's cluster and its password. The caller holds the lock. */
export async function createCluster(folder: Folder, durable: boolean): Promise<void> {
  removeDrafts(folder);
  const draft = mkdtempSync(join(folder.root, DRAFT));
  const name = clusterNameOf(draft);
  try {
    const launch = launcherFor(draft);
    const password = randomBytes(24).toString("hex");
    await finish(launch("initdb", durable ? INITDB_ARGS : [...INITDB_ARGS, "--no-sync"], {}), "");
    await finish(
      launch("postgres", ["--single", "-c", "exit_on_error=on", DATABASE], {}),
      `alter role ${USER} password '${password}'\n`,
    );
    rmSync(folder.password, { force: true });
    writeFileSync(folder.password, `${password}\n`, { mode: 0o600 });
    flush(folder.password);
    renameSync(draft, folder.cluster);
    flush(folder.root);
  } finally {
    rmSync(draft, { recursive: true, force: true });
    removeBinariesCopy(name);
  }
}

/** Refuses a cluster that these binaries cannot read, before anything touches it. */
export function checkVersion(folder: Folder): void {
  const version = readText(join(folder.cluster, "PG_VERSION"));
  if (version === MAJOR_VERSION) return;
  throw new EmbeddedPostgresError(
    version === undefined
      ? `${folder.cluster} is damaged: it has no PG_VERSION file. Restore it from a backup, or move it away to start empty.`
      : `${folder.cluster} was made by Postgres ${version}, and this release embeds Postgres ${MAJOR_VERSION}. Open it with the release that made it, or convert it with pg_upgrade.`,
  );
}

/** The URL of the folder's database, served on a port. */
export function urlOf(folder: Folder, port: number): string {
  const password = readText(folder.password);
  if (!password) {
    throw new EmbeddedPostgresError(
      `${folder.password} is missing or empty. Restore it from a backup of the data folder.`,
    );
  }
  return `postgres://${USER}:${encodeURIComponent(password)}@127.0.0.1:${port}/${DATABASE}`;
}

/** Removes what a creation that was killed left behind. */
function removeDrafts(folder: Folder): void {
  for (const name of readdirSync(folder.root).filter((entry) => entry.startsWith(DRAFT))) {
    try {
      removeBinariesCopy(clusterNameOf(join(folder.root, name)));
      rmSync(join(folder.root, name), { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // Its initdb may still be writing there. A draft is never read, so it is no reason to fail.
    }
  }
}

async function finish(child: ChildProcess, input: string): Promise<void> {
  let output = "";
  child.stdout?.resume();
  child.stderr?.on("data", (chunk) => {
    output += chunk;
  });
  // A program that exits without reading its input is reported by its exit code.
  child.stdin?.on("error", () => {}).end(input);
  const [code] = await once(child, "close");
  if (code !== 0)
    throw new EmbeddedPostgresError(`The embedded Postgres could not be created: ${failureIn(output)}`);
}

function flush(path: string): void {
  const descriptor = openSync(path, "r");
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
