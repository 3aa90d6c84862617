import {
  type Connector,
  type DocumentDriver,
  type DocumentOptions,
  documentConnector,
  type Table,
} from "@backlot/connector";
import { own, quote } from "@backlot/schema/internal";
import { type Collection, MongoClient } from "mongodb";
import { accessOf } from "./access.js";
import { explained } from "./errors.js";
import { syncIndexes } from "./indexes.js";
import { isExpressible } from "./pipeline.js";

/** How to reach MongoDB. Give `url` or `client`. */
export interface MongoOptions extends DocumentOptions {
  /** A connection string, such as `mongodb://host/database`. */
  readonly url?: string;
  /** A client of your own, which you close yourself. */
  readonly client?: MongoClient;
  /** By default, the database that the connection string names. */
  readonly database?: string;
  /** By collection, its name in MongoDB where that differs. */
  readonly collections?: Readonly<Record<string, string>>;
}

const MAX_DATABASE_NAME = 63;

function clientOf(url: string): MongoClient {
  const given = new URLSearchParams(url.split("?")[1]?.toLowerCase());
  return new MongoClient(url, {
    // By default each request would wait 30 s for a server that is down.
    ...(!given.has("serverselectiontimeoutms") && { serverSelectionTimeoutMS: 5000 }),
    // By default a standalone server acknowledges a write that a crash can still lose.
    ...(!given.has("journal") && !given.has("w") && { writeConcern: { journal: true } }),
  });
}

/** One deployment, which all tenants share. */
class Server {
  readonly client: MongoClient;
  hasTransactions: boolean | undefined;

  constructor(client: MongoClient) {
    this.client = client;
  }

  /** Replica sets and sharded clusters have transactions; a standalone server has none. */
  async learn(): Promise<boolean> {
    if (this.hasTransactions === undefined) {
      // The driver connects by itself too, but never again once a first try has failed.
      await explained(undefined, () => this.client.connect());
      const hello = await explained(undefined, () => this.client.db("admin").command({ hello: 1 }));
      this.hasTransactions = hello.setName !== undefined || hello.msg === "isdbgrid";
    }
    return this.hasTransactions;
  }
}

function mongoDriver(
  server: Server,
  database: string | undefined,
  names: Readonly<Record<string, string>>,
): DocumentDriver {
  const db = server.client.db(database);
  async function collectionOf({ name }: Table): Promise<Collection> {
    await server.learn();
    return db.collection(own(names, name) ?? name);
  }
  return {
    ...accessOf(collectionOf),
    name: "mongo",
    writesDerived: true,
    get atomic() {
      return server.hasTransactions;
    },
    supports: (_table, query) => isExpressible(query),
    async prepare(tables) {
      await server.learn();
      for (const table of tables)
        await explained(table, async () => syncIndexes(await collectionOf(table), table));
    },
    async begin() {
      if (!(await server.learn())) return undefined;
      const session = server.client.startSession();
      session.startTransaction({
        readConcern: { level: "snapshot" },
        writeConcern: { w: "majority" },
        readPreference: "primary",
      });
      return {
        documents: accessOf(collectionOf, session),
        commit: () =>
          explained(undefined, () => session.commitTransaction()).finally(() => session.endSession()),
        // Ending a session aborts its transaction, if that is still open.
        rollback: () => session.endSession(),
      };
    },
    forTenant(tenantId) {
      const name = `${db.databaseName}_t_${tenantId}`;
      // Database names may not differ by letter case alone.
      if (!/^[a-z0-9_-]+$/.test(tenantId) || Buffer.byteLength(name) > MAX_DATABASE_NAME) {
        throw new TypeError(
          `${quote(name)} cannot name a tenant's database: it may have ${MAX_DATABASE_NAME} bytes, and the id only a-z, 0-9, _ and -`,
        );
      }
      return mongoDriver(server, name, names);
    },
  };
}

/** Keeps each collection in MongoDB 5 or later, and reads backo's documents. It connects when first used. */
export function mongo(options: MongoOptions): Connector {
  if (!options?.url === !options?.client) throw new TypeError("mongo() needs either a url or a client");
  const client = options.client ?? clientOf(options.url as string);
  const connector = documentConnector(
    mongoDriver(new Server(client), options.database, options.collections ?? {}),
    options,
  );
  return { ...connector, close: async () => (options.client ? undefined : client.close()) };
}
