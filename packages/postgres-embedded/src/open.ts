import { existsSync, mkdirSync } from "node:fs";
import { checkVersion, createCluster, urlOf } from "./cluster.js";
import { EmbeddedPostgresError, messageOf } from "./error.js";
import { type Folder, folderIn } from "./folder.js";
import { Holder } from "./holder.js";
import { withLock } from "./lock.js";
import { findPostmaster, shutDown } from "./postmaster.js";
import { present } from "./presence.js";
import { ensureRunning, type StartOptions } from "./start.js";

/** Where and how to run the embedded Postgres. */
export interface EmbeddedPostgresOptions {
  /** The data folder, created if need be. The database is kept in its `postgres` folder. */
  dataDir: string;
  /** Receives a sentence for each event that a person should know of, such as a restart. */
  onNotice?: ((message: string) => void) | undefined;
  /** Postgres settings, such as `{ max_connections: 200 }`. They apply when this call is the one to start it. */
  settings?: Readonly<Record<string, string | number>> | undefined;
}

/** An open handle on the embedded Postgres. */
export interface EmbeddedPostgres {
  /** A superuser's connection URL, with its password. It stays valid until `close`. */
  readonly url: string;
  /** Gives up this handle. If no process has another, resolves once Postgres has stopped. */
  close(): Promise<void>;
}

/** Opens the Postgres in a data folder, creating and starting it unless another process already has. */
export async function openEmbeddedPostgres(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  if (process.platform === "win32") {
    throw new EmbeddedPostgresError(
      "The embedded Postgres does not run on Windows. Use WSL, or set DATABASE_URL.",
    );
  }
  if (!options.dataDir)
    throw new EmbeddedPostgresError("dataDir must name a folder for the embedded Postgres.");
  const folder = folderIn(options.dataDir);
  const start: StartOptions = { settings: options.settings ?? {}, notify: options.onNotice ?? (() => {}) };
  try {
    mkdirSync(folder.root, { recursive: true, mode: 0o700 });
    return await withLock(folder.lock, () => hold(folder, start));
  } catch (cause) {
    if (cause instanceof EmbeddedPostgresError) throw cause;
    throw new EmbeddedPostgresError(
      `Cannot open the embedded Postgres in ${folder.root}: ${messageOf(cause)}`,
      {
        cause,
      },
    );
  }
}

async function hold(folder: Folder, options: StartOptions): Promise<EmbeddedPostgres> {
  if (!existsSync(folder.cluster)) {
    options.notify(`Creating an embedded Postgres in ${folder.root}.`);
    await createCluster(folder, options.settings.fsync !== "off");
  }
  checkVersion(folder);
  try {
    const postmaster = await ensureRunning(folder, options);
    const url = urlOf(folder, postmaster.port);
    const holder = new Holder(folder, postmaster, options);
    return { url, close: () => holder.release() };
  } catch (error) {
    const postmaster = findPostmaster(folder);
    if (postmaster && present(folder.holders).length === 0) await shutDown(postmaster);
    throw error;
  }
}
