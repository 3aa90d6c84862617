import { randomBytes } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { configureLogs } from "@backlot/core";
import { defineConfig, openHost } from "@backlot/host";
import { openEmbeddedPostgres } from "@backlot/postgres-embedded";
import { store } from "@backlot/store";
import type { Tenancy } from "@backlot/tenancy";
import pg from "pg";
import type { Options } from "./options.js";
import { Server } from "./servers/server.js";

/** Waiting for a disk would cost every system the same, and so hide their differences. Vacuum runs on request. */
const SETTINGS = { fsync: "off", autovacuum: "off", max_wal_size: "8GB", checkpoint_timeout: "1h" };

/** A scratch folder, a Postgres in it, and the servers that use it. Closing it leaves nothing behind. */
export class Lab {
  readonly folder: string = mkdtempSync(join(tmpdir(), "backlot-bench-"));
  readonly secret: string = randomBytes(32).toString("hex");
  /** Every sample user has this one. */
  readonly password: string = randomBytes(16).toString("hex");
  url!: string;
  db!: pg.Client;
  tenancy!: Tenancy;
  readonly #closers: (() => Promise<unknown>)[] = [() => rm(this.folder, { recursive: true, force: true })];
  readonly #servers: Server[] = [];
  readonly #closing = new AbortController();
  /** Fires when the lab is about to close. */
  readonly closing: AbortSignal = this.#closing.signal;
  #opened: Promise<void> | undefined;
  #closed: Promise<void> | undefined;

  constructor(readonly options: Options) {}

  open(): Promise<void> {
    this.#opened ??= this.#open();
    return this.#opened;
  }

  async #open(): Promise<void> {
    configureLogs({ level: "warn" });
    const postgres = await openEmbeddedPostgres({ dataDir: this.folder, settings: SETTINGS });
    this.#closers.push(() => postgres.close());
    this.url = postgres.url;
    this.db = new pg.Client(this.url);
    await this.db.connect();
    this.#closers.push(() => this.db.end());
    const host = await openHost(defineConfig({ apps: [store] }), { env: this.environment() });
    this.#closers.push(() => host.close());
    this.tenancy = host.tenancy;
  }

  /** Nothing of the caller's own settings gets in, so that no run can reach a real database. */
  environment(): Record<string, string> {
    return {
      NODE_ENV: "production",
      DATABASE_URL: this.url,
      BACKLOT_DATA_DIR: this.folder,
      BACKLOT_SECRET: this.secret,
      HOST: "127.0.0.1",
      PORT: "0",
      DO_NOT_TRACK: "1",
    };
  }

  /** Starts Node with these arguments, and waits until it listens. */
  async start(args: readonly string[], env: Record<string, string> = {}): Promise<Server> {
    const server = new Server(args, { ...this.environment(), ...env }, this.folder);
    this.#servers.push(server);
    await server.listening();
    return server;
  }

  /** The first column of a query's rows. */
  async column<Value = string>(text: string, values: unknown[] = []): Promise<Value[]> {
    return (await this.db.query({ text, values, rowMode: "array" })).rows.map(([value]) => value);
  }

  async stopServers(): Promise<void> {
    await Promise.all(this.#servers.splice(0).map((server) => server.stop()));
  }

  close(): Promise<void> {
    this.#closed ??= this.#close();
    return this.#closed;
  }

  async #close(): Promise<void> {
    this.#closing.abort();
    await this.#opened?.catch(() => undefined);
    await this.stopServers();
    for (const close of this.#closers.reverse()) await close().catch(console.error);
  }
}
