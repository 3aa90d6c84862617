import { randomBytes } from "node:crypto";
import pg from "pg";
import { freshDatabase } from "../support/database.js";
import { pgbouncerPath, startPgBouncer } from "../support/pgbouncer.js";

/** An empty database, as one kind of deployment has it. */
export interface Database {
  /** What a host connects to. */
  readonly url: string;
  /** The same database with no pooler before it, for a test to look at. */
  readonly direct: string;
  drop(): Promise<void>;
}

/** One way to deploy Postgres. */
export interface Deployment {
  readonly name: string;
  /** Why it cannot be tried here, if it cannot. */
  readonly missing: string | undefined;
  create(): Promise<Database>;
}

/** Runs one statement on a connection of its own. */
export async function query(url: string, text: string, values: unknown[] = []): Promise<pg.QueryResultRow[]> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** Runs a function while another transaction has read a table, and so keeps schema changes from it. */
export async function whileInUse(url: string, table: string, run: () => Promise<void>): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query("begin");
    await client.query(`select from ${table}`);
    await run();
  } finally {
    await client.end();
  }
}

/** A Postgres server alone. */
export const plain: Deployment = {
  name: "Postgres",
  missing: undefined,
  async create() {
    const { url, drop } = await freshDatabase();
    return { url, drop, direct: url };
  },
};

/** All of a host's connections take turns on one of the server's, so any state left on it would be met. */
export const pooled: Deployment = {
  name: "PgBouncer in transaction mode, on one server connection",
  missing: pgbouncerPath ? undefined : "PgBouncer is not installed",
  async create() {
    const database = await freshDatabase();
    const bouncer = await startPgBouncer(database.url, 1);
    return { url: bouncer.url, direct: database.url, drop: () => bouncer.stop().then(database.drop) };
  },
};

/** Citus keeps a cluster for each database, so a new one is made on every node, and the given one is left alone. */
export const citus: Deployment = {
  name: "Citus",
  missing: process.env.BACKLOT_TEST_CITUS_URL ? undefined : "BACKLOT_TEST_CITUS_URL is not set",
  async create() {
    const given = new URL(process.env.BACKLOT_TEST_CITUS_URL as string);
    const name = `backlot_test_${randomBytes(8).toString("hex")}`;
    const nodes = await query(
      given.href,
      "select nodename, nodeport, groupid from pg_dist_node order by groupid",
    );
    const urlOf = ({ nodename, nodeport, groupid }: pg.QueryResultRow, pathname = given.pathname): string =>
      Object.assign(new URL(given), { pathname }, groupid === 0 ? {} : { host: `${nodename}:${nodeport}` })
        .href;
    const url = urlOf({ groupid: 0 }, `/${name}`);
    for (const node of nodes) {
      await query(urlOf(node), `create database ${name}`);
      await query(urlOf(node, `/${name}`), "create extension citus");
    }
    for (const { nodename, nodeport, groupid } of nodes)
      await query(url, `select ${groupid === 0 ? "citus_set_coordinator_host" : "citus_add_node"}($1, $2)`, [
        nodename,
        nodeport,
      ]);
    const drop = async () => {
      for (const node of nodes) await query(urlOf(node), `drop database if exists ${name} with (force)`);
    };
    return { url, drop, direct: url };
  },
};
