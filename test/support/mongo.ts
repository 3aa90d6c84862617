import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Connector } from "@backlot/connector";
import { mongo } from "@backlot/connector-mongo";
import { MongoClient } from "mongodb";
import { afterAll, vi } from "vitest";
import { freePort, programPath, startProgram } from "./programs.js";

const mongodPath = programPath("mongod");

/** A MongoDB server that the tests have started. */
export interface Mongod {
  readonly url: string;
  /** Stops it as `kill -9` does. */
  kill(): Promise<void>;
  /** Starts it again, on the same port and data. */
  restart(): Promise<void>;
}

/**
 * Starts `mongod` on loopback, alone or as a replica set of one, until the test file ends. When it is not installed,
 * this prints why and returns `undefined`, for `describe.skipIf`.
 */
export async function startMongod(
  kind: "standalone" | "replica set",
  ...flags: string[]
): Promise<Mongod | undefined> {
  if (!mongodPath) {
    process.stderr.write(`Skipping tests on a MongoDB ${kind}: mongod is not installed.\n`);
    return undefined;
  }
  const folder = await mkdtemp(join(tmpdir(), "backlot-mongod-"));
  const port = await freePort();
  const args = [
    "--dbpath",
    folder,
    "--bind_ip",
    "127.0.0.1",
    "--port",
    `${port}`,
    "--nounixsocket",
    ...flags,
  ];
  if (kind === "replica set") args.push("--replSet", "sample");
  const start = () => startProgram(mongodPath, args, "Waiting for connections");
  let kill = await start();
  afterAll(async () => {
    await kill();
    await rm(folder, { recursive: true });
  });
  const url = `mongodb://127.0.0.1:${port}`;
  if (kind === "replica set") await initiate(url, port);
  return {
    url,
    kill: () => kill(),
    async restart() {
      kill = await start();
    },
  };
}

async function initiate(url: string, port: number): Promise<void> {
  const client = new MongoClient(url, { directConnection: true });
  const admin = client.db("admin");
  await admin.command({
    replSetInitiate: { _id: "sample", members: [{ _id: 0, host: `127.0.0.1:${port}` }] },
  });
  await vi.waitUntil(async () => (await admin.command({ hello: 1 })).isWritablePrimary, { timeout: 60_000 });
  await client.close();
}

/** A client, new database names, and connectors on those. The databases are dropped when the test file ends. */
export function scratchDatabases(url: string): {
  client: MongoClient;
  database(): string;
  connect(name?: string): Connector;
} {
  const client = new MongoClient(url);
  const prefix = `backlot_${crypto.randomUUID().slice(0, 8)}_`;
  let count = 0;
  afterAll(async () => {
    const { databases } = await client.db().admin().listDatabases();
    for (const { name } of databases) if (name.startsWith(prefix)) await client.db(name).dropDatabase();
    await client.close();
  });
  const database = () => prefix + count++;
  return { client, database, connect: (name = database()) => mongo({ client, database: name }) };
}
