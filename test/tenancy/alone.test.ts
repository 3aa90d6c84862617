import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { type Connector, memory, shared } from "@backlot/connector";
import { postgres } from "@backlot/connector-postgres";
import { backoffice, collection, field } from "@backlot/core";
import { errorHandler } from "@backlot/http";
import {
  openTenancy,
  SchemaCreationError,
  TableCreationError,
  type Tenancy,
  type TenancyConfig,
} from "@backlot/tenancy";
import express from "express";
import { sql } from "kysely";
import { afterEach, beforeEach, expect, it, onTestFinished } from "vitest";
import { freshDatabase, type TestDatabase } from "../support/database.js";
import { visitor } from "../support/host.js";
import { query } from "./deployments.js";

let database: TestDatabase;
let statements: string[];
beforeEach(async () => {
  database = await freshDatabase();
  statements = [];
});
afterEach(() => database.drop());

async function open(config: TenancyConfig): Promise<Tenancy> {
  const pool = postgres({ url: database.url, onStatement: (text) => statements.push(text) });
  onTestFinished(() => pool.close());
  return openTenancy({ ...config, database: pool });
}

const sample = backoffice("sample", [
  collection("notes", { text: field.string() }),
  collection("tags", { text: field.string() }),
]);

it("serves the user's own Express app and tables, with no collection", async () => {
  const tenancy = await open({
    sqlMigrations: {
      getMigrations: async () => ({
        "001": { up: (db) => db.schema.createTable("posts").addColumn("title", "text").execute() },
      }),
    },
  });
  for (const name of ["one", "two"]) await tenancy.tenants.create({ name });
  await tenancy.withTenant("one", ({ db }) => sql`insert into posts values ('Sample')`.execute(db));
  const server = express()
    .use(tenancy.middleware())
    .get("/posts", async (req, res) =>
      res.json((await sql`select title from posts`.execute(req.backlot.db)).rows),
    )
    .use(errorHandler())
    .listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const postsOf = async (name: string) =>
    (await visitor((server.address() as AddressInfo).port, `${name}.localhost`).get("/posts")).body;
  expect([await postsOf("one"), await postsOf("two")]).toEqual([[{ title: "Sample" }], []]);
  expect((await postsOf("three")).error).toBe("TenantNotFoundError");
});

it.each([
  ["CREATE SCHEMA", SchemaCreationError],
  ["CREATE TABLE", TableCreationError],
])("tells a refused %s by its error", async (tag, Kind) => {
  const tenancy = await open({ apps: [sample] });
  await query(
    database.url,
    `create function refuse() returns event_trigger language plpgsql as 'begin raise ''not today''; end';
     create event trigger refuse on ddl_command_start when tag in ('${tag}') execute function refuse()`,
  );
  const error = await tenancy.tenants.create({ name: "one" }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Kind);
  expect(error.cause.message).toContain("not today");
  expect(await tenancy.tenants.list()).toEqual([]);
});

it("refuses a connector that cannot separate tenants, unless it is declared shared", async () => {
  const { open: openStore, close } = memory();
  const single: Connector = { open: openStore, close };
  await expect(open({ apps: [{ backoffice: sample, connectors: { tags: single } }] })).rejects.toThrow(
    /connectors.tags: cannot separate tenants/,
  );

  const tenancy = await open({
    apps: [{ backoffice: sample, connectors: { tags: shared(single), notes: memory() } }],
  });
  for (const name of ["one", "two"]) await tenancy.tenants.create({ name });
  await tenancy.withTenant("one", async ({ app }) => {
    for (const name of ["notes", "tags"]) await app.collection(name).create({ text: "Sample" });
  });
  const counts = await tenancy.forEachTenant(async ({ app }) => [
    await app.collection("notes").count(),
    await app.collection("tags").count(),
  ]);
  expect(Object.fromEntries(counts)).toEqual({ one: [1, 1], two: [0, 1] });
  expect((await tenancy.migrate()).map(({ state }) => state)).toEqual(["current", "current"]);
});

it("adds the user's new field to the registry, and refuses one that it has already", async () => {
  await (await open({})).tenants.create({ name: "one" });
  expect(
    await (await open({ tenantFields: { plan: field.string() } })).tenants.update("one", { plan: "gold" }),
  ).toMatchObject({ plan: "gold" });
  await expect(open({ tenantFields: { host: field.string() } })).rejects.toThrow(
    /host: is a field that every tenant has/,
  );
});

it("refuses a tenant, and a registry, of a later format", async () => {
  const tenancy = await open({ apps: [sample] });
  const { schema } = await tenancy.tenants.create({ name: "one" });
  await query(
    database.url,
    `update ${schema}._backlot set format = format + 1; update backlot._backlot set format = format + 1`,
  );
  await expect(tenancy.withTenant("one", () => 1)).rejects.toThrow(/later Backlot/);
  expect(await tenancy.migrate({ apply: true })).toMatchObject([{ state: "failed" }]);
  await expect(open({})).rejects.toThrow(/later Backlot/);
});

it("still lists and deletes a tenant whose app has left the config", async () => {
  await (await open({ apps: [sample] })).tenants.create({ name: "one" });
  const tenancy = await open({});
  await expect(tenancy.withTenant("one", () => 1)).rejects.toThrow(/sample, which is not among/);
  expect(await tenancy.tenants.deactivate("one")).toMatchObject({ app: "sample", deactivated: true });
  await tenancy.tenants.delete("one");
  expect(await tenancy.tenants.list()).toEqual([]);
});

it("costs few statements with 1,000 tenants: to open, to migrate when idle, and to keep them cached", async () => {
  const small = backoffice("small", []);
  const names = Array.from({ length: 1000 }, (_, n) => `t${n}`);
  const first = await open({ apps: [small] });
  await Promise.all(
    [0, 1, 2, 3].map(async (lane) => {
      for (const name of names.filter((_, n) => n % 4 === lane)) await first.tenants.create({ name });
    }),
  );
  const during = async (work: () => Promise<unknown>) => {
    statements.length = 0;
    await work();
    return [...statements];
  };

  expect(await during(() => open({ apps: [small] }))).toHaveLength(1);
  const idle = await during(async () => expect(await first.migrate({ apply: true })).toHaveLength(1000));
  expect(idle.filter((text) => !/^select /.test(text))).toEqual([]);
  expect(idle.length).toBeLessThan(1010);

  const visitAll = async () => {
    for (const name of names) await first.withTenant(name, () => {});
  };
  await visitAll();
  expect((await during(visitAll)).length).toBeLessThan(10);
}, 180_000);
