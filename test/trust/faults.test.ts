import { request } from "node:http";
import { runAs, system } from "@backlot/core";
import { Resource, scopeOf } from "@backlot/core/internal";
import { memoryStore } from "@backlot/files";
import pg from "pg";
import { afterAll, afterEach, describe, expect, it } from "vitest";
import { freshDatabase } from "../support/database.js";
import { startHost } from "../support/host.js";
import { relay } from "./relay.js";
import { vault } from "./vault.js";

const FOR_EVER = 2 ** 31 - 1;
const settle = { timeout: 30_000 };
const database = await freshDatabase();
const endings = [];
let made = 0;

afterEach(async () => {
  for (const end of endings.splice(0).reverse()) await end();
});
afterAll(() => database.drop());

/** A host with two new tenants, and a connection of the test's own. */
async function start(config = {}, url = database.url) {
  const authenticate = () => ({ _id: "1", login: "sample" });
  const host = await startHost(
    { apps: [vault()], authenticate, logs: { level: "silent" }, ...config },
    { DATABASE_URL: url },
  );
  const sql = new pg.Client(database.url);
  await sql.connect();
  endings.push(
    () => host.stop(),
    () => sql.end(),
  );
  const [first, second] = [
    await host.tenancy.tenants.create({ name: `site${made++}` }),
    await host.tenancy.tenants.create({ name: `site${made++}` }),
  ];
  return { host, sql, first, one: host.at(first.host), other: host.at(second.host) };
}

const unavailable = {
  status: 503,
  headers: { "retry-after": expect.any(String) },
  body: { error: "UnavailableError" },
};
const texts = async (visitor) => (await visitor.get("/vault/notes")).body.result.map(({ text }) => text);

describe("when the database is away", () => {
  it("answers 503 without waiting for any time limit, and recovers by itself", async () => {
    const link = await relay(database.url);
    endings.push(link.down);
    const { one, other } = await start(
      { database: { poolTimeout: FOR_EVER, connectTimeout: FOR_EVER, statementTimeout: 0 } },
      link.url,
    );
    await one.post("/vault/notes", { text: "before" });
    await link.down();
    const answers = await Promise.all([
      one.post("/vault/notes", { text: "during" }),
      other.get("/vault/notes"),
      ...Array.from({ length: 30 }, () => one.get("/vault/notes")),
    ]);
    for (const answer of answers) expect(answer).toMatchObject(unavailable);
    expect(answers[0].body.message).not.toMatch(/127\.0\.0\.1|postgres:|insert/i);
    expect([(await one.get("/healthz")).status, (await one.get("/readyz")).status]).toEqual([200, 503]);
    await link.up();
    await expect.poll(async () => (await one.get("/readyz")).status, settle).toBe(200);
    expect(await texts(one)).toEqual(["before"]);
  });

  it("gives up on one that has fallen silent", async () => {
    const link = await relay(database.url);
    endings.push(link.down);
    const { one } = await start({ database: { statementTimeout: 2000, connectTimeout: 2000 } }, link.url);
    await one.get("/vault/notes");
    link.silence(true);
    expect(await one.get("/vault/notes")).toMatchObject(unavailable);
    link.silence(false);
    await expect.poll(async () => (await one.get("/vault/notes")).status, settle).toBe(200);
  });
});

describe("one request fails, and keeps nothing,", () => {
  it("when the database's disk is full", async () => {
    const { sql, first, one, other } = await start();
    // History is written last, so the note itself has been inserted by then.
    await sql.query(
      `create function "${first.schema}".no_room() returns trigger language plpgsql as $$ begin raise disk_full using message = 'could not extend file "base/5/1"'; end $$`,
    );
    await sql.query(
      `create trigger no_room before insert on "${first.schema}"._history execute function "${first.schema}".no_room()`,
    );
    const answer = await one.post("/vault/notes", { text: "lost" });
    expect(answer).toMatchObject(unavailable);
    expect(answer.body.message).not.toContain("base/5");
    expect((await other.post("/vault/notes", {})).status).toBe(200);
    await sql.query(`drop trigger no_room on "${first.schema}"._history`);
    await one.post("/vault/notes", { text: "kept" });
    expect(await texts(one)).toEqual(["kept"]);
  });

  it("when the file store is full", async () => {
    const store = memoryStore();
    let isFull = true;
    const full = Object.assign(new Error("ENOSPC: no space left on device, write '/srv/files/x'"), {
      code: "ENOSPC",
    });
    const wrap = (inner) =>
      new Proxy(inner, {
        get(target, key) {
          if (key === "write" && isFull) return () => Promise.reject(full);
          if (key === "forTenant") return (id) => wrap(target.forTenant(id));
          return typeof target[key] === "function" ? target[key].bind(target) : target[key];
        },
      });
    const { one } = await start({ files: wrap(store) });
    const answer = await one.post("/vault/notes", { text: "lost", scan: "bytes" });
    expect(answer).toMatchObject(unavailable);
    expect(answer.body.message).not.toContain("/srv");
    isFull = false;
    await one.post("/vault/notes", { text: "kept", scan: "bytes" });
    expect(await texts(one)).toEqual(["kept"]);
  });

  it("when a listener throws or hangs, and its error shows no stack, SQL or path", async () => {
    const onSaved = ({ text }) => {
      if (text === "throws") throw new Error("select * from /srv/app/hooks.js");
      return text === "hangs" ? new Promise(() => {}) : undefined;
    };
    const { host, one } = await start({ apps: [vault(onSaved)], limits: { hookSeconds: 1 } });
    const [thrown, hung] = await Promise.all(
      ["throws", "hangs", "kept"].map((text) => one.post("/vault/notes", { text })),
    );
    expect([thrown.status, thrown.body]).toEqual([
      500,
      { error: "InternalError", message: expect.not.stringMatching(/select|\/srv|\.js/) },
    ]);
    expect(hung).toMatchObject(unavailable);
    expect(await texts(one)).toEqual(["kept"]);
    await expect.poll(() => host.host.database.stats().busy, settle).toBe(0);
  });
});

it("frees the connection of a client that leaves an export", async () => {
  const { host, first } = await start();
  const rows = Array.from({ length: 4000 }, (_, row) => ({ row, input: { name: "x".repeat(8000) } }));
  await host.tenancy.withTenant(first.name, ({ app }) =>
    runAs(system, () => new Resource(scopeOf(app), "folders").createMany(rows)),
  );
  const path = "/vault/folders/_export?_format=csv";
  const response = await new Promise((resolve) =>
    request({ host: "127.0.0.1", port: host.port, path, headers: { host: first.host } }, resolve).end(),
  );
  expect(host.host.database.stats().busy).toBeGreaterThan(0);
  response.destroy();
  await expect.poll(() => host.host.database.stats().busy, settle).toBe(0);
});

it("answers 429 to a tenant that floods slow queries, and goes on serving the others", async () => {
  const [poolSize, queueLimit, flood] = [4, 5, 30];
  const { host, sql, first, one, other } = await start({
    database: { poolSize, queueLimit, poolTimeout: FOR_EVER, statementTimeout: 0 },
  });
  await one.get("/vault/notes");
  await sql.query(`begin; lock table "${first.schema}".notes`);
  const refused = [];
  const answers = Array.from({ length: flood }, () =>
    one.get("/vault/notes").then((answer) => (answer.status === 200 ? answer : refused.push(answer))),
  );
  await expect.poll(() => refused.length, settle).toBe(flood - queueLimit - (poolSize - 1));
  for (const answer of refused)
    expect(answer).toMatchObject({
      status: 429,
      headers: { "retry-after": expect.any(String) },
      body: { error: "RateLimitError" },
    });

  for (const text of ["a", "b", "c"]) await other.post("/vault/notes", { text });
  expect(await texts(other)).toEqual(["a", "b", "c"]);
  expect(host.host.database.stats().waiting).toBeGreaterThanOrEqual(queueLimit);
  await sql.query("commit");
  expect((await Promise.all(answers)).filter(({ status }) => status === 200)).toHaveLength(
    flood - refused.length,
  );
});

it("stops a statement at its time limit, and says what that is", async () => {
  const { sql, first, one } = await start({ database: { statementTimeout: 2000 } });
  await sql.query(`begin; lock table "${first.schema}".notes`);
  expect(await one.get("/vault/notes")).toMatchObject({
    status: 413,
    body: { error: "LimitError", message: expect.stringMatching(/\b2(000 ms| s)/) },
  });
  await sql.query("commit");
  expect((await one.get("/vault/notes")).status).toBe(200);
});
