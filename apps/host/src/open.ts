import { join } from "node:path";
import { type PostgresConnector, postgres } from "@backlot/connector-postgres";
import { configureLogs } from "@backlot/core";
import { diskStore, type FileStores } from "@backlot/files";
import { EmbeddedPostgresError, openEmbeddedPostgres } from "@backlot/postgres-embedded";
import { openTenancy, type Tenancy } from "@backlot/tenancy";
import { CONFIG_KEYS } from "@backlot/tenancy/internal";
import { type Config, defineConfig, limitsOf } from "./config.js";
import { HostError } from "./error.js";
import { readSecret } from "./secret.js";
import { type Environment, readSettings, type Settings } from "./settings.js";

/** The options of `openHost`. */
export interface OpenHostOptions {
  /** `process.env` by default. */
  readonly env?: Environment;
  /** What a relative data folder is relative to; the working folder by default. */
  readonly cwd?: string;
  /** Hears what the embedded Postgres has to tell the user. */
  onNotice?(message: string): void;
}

/** A config, opened: for a server, a command or a script. */
export interface Host {
  readonly config: Config;
  readonly settings: Settings;
  readonly database: PostgresConnector;
  readonly tenancy: Tenancy;
  /** What signs tokens. */
  secret(): Promise<string>;
  /** Closes the pool, and the embedded Postgres if this is its last user. */
  close(): Promise<void>;
}

function filesOf({ files }: Config, dataDir: string): FileStores {
  const isOneStore = typeof files?.write === "function";
  return isOneStore
    ? (files as FileStores)
    : ({ default: diskStore({ folder: join(dataDir, "files") }), ...files } as FileStores);
}

async function reach(database: PostgresConnector, url: string): Promise<void> {
  try {
    await database.ping();
  } catch (error) {
    let root = error as Error & { code?: string };
    while (root.cause instanceof Error) root = root.cause;
    const { host, pathname } = URL.canParse(url) ? new URL(url) : { host: "", pathname: "" };
    const where = host ? ` at ${host}${pathname}` : "";
    throw new HostError(
      `The database${where} cannot be reached (${root.message || root.code}); check DATABASE_URL`,
      { cause: error },
    );
  }
}

/** Opens the database and the registry that the environment names. Always close what it gives. */
export async function openHost(given: Config, options: OpenHostOptions = {}): Promise<Host> {
  const { env = process.env, cwd = process.cwd(), onNotice = () => {} } = options;
  const config = defineConfig(given);
  const settings = readSettings(env, cwd);
  const { dataDir, databaseUrl, domain } = settings;
  if (config.logs) configureLogs(config.logs);

  const server = databaseUrl
    ? { url: databaseUrl, close: async () => {} }
    : await openEmbeddedPostgres({ dataDir, onNotice }).catch((cause: unknown) => {
        throw cause instanceof EmbeddedPostgresError ? new HostError(cause.message, { cause }) : cause;
      });
  let opened: { close(): Promise<void> } | undefined;
  let closing: Promise<void> | undefined;
  const close = () => {
    closing ??= Promise.resolve(opened?.close()).finally(() => server.close());
    return closing;
  };
  try {
    const database = postgres({ ...config.database, url: server.url });
    opened = database;
    await reach(database, server.url);
    const own = Object.fromEntries(Object.entries(config).filter(([key]) => CONFIG_KEYS.includes(key)));
    const tenancy = await openTenancy({
      ...own,
      database,
      domain,
      limits: limitsOf(config).core,
      files: filesOf(config, dataDir),
    });
    opened = tenancy;
    return { config, settings, database, tenancy, close, secret: () => readSecret(env, dataDir) };
  } catch (error) {
    await close();
    throw error;
  }
}
