import { randomBytes } from "node:crypto";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import pg from "pg";
import { inject } from "vitest";
import type { PostgresAnswer } from "./global-setup.js";

/** A database that one test has to itself. */
export interface TestDatabase {
  url: string;
  /** Removes the database, ending any connection that is still open to it. */
  drop(): Promise<void>;
}

/** Creates an empty database on this run's Postgres. */
export async function freshDatabase(): Promise<TestDatabase> {
  const server = await serverUrl();
  const name = `backlot_test_${randomBytes(8).toString("hex")}`;
  await execute(server, `create database ${name}`);
  const url = new URL(server);
  url.pathname = `/${name}`;
  return { url: url.href, drop: () => execute(server, `drop database if exists ${name} with (force)`) };
}

async function serverUrl(): Promise<string> {
  if (process.env.BACKLOT_TEST_DATABASE_URL) return process.env.BACKLOT_TEST_DATABASE_URL;
  const answer: PostgresAnswer = JSON.parse(await text(connect(inject("postgresSocket"))));
  if ("error" in answer) throw new Error(answer.error);
  return answer.url;
}

async function execute(url: string, statement: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}
