import { randomBytes } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { mkdtemp, readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { memory } from "@backlot/connector";
import {
  type App,
  BacklotError,
  backoffice,
  collection,
  currentTenant,
  field,
  runAs,
  system,
} from "@backlot/core";
import type { Config } from "@backlot/host";
import { store } from "@backlot/store";
import { fleetOf } from "@backlot/tenancy/internal";
import { importData } from "@backlot/transfer";
import fc from "fast-check";
import { sql } from "kysely";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  type Entry,
  readArchive,
  textEntry,
  textOf,
  writeArchive,
} from "../../packages/tenancy/src/backup/archive.js";
import { snapshotOf } from "../../packages/tenancy/src/backup/snapshot.js";
import { sharedData } from "../support/data.js";
import { startHost, type TestHost } from "../support/host.js";
import { propertyTimeout, runs } from "../support/property.js";

const chinook = sharedData("chinook");
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

let here: TestHost;
let folder: string;
let small: string;

const inApp = <T>({ tenancy }: TestHost, name: string, work: (app: App) => Promise<T>) =>
  tenancy.withTenant(name, ({ app }) => runAs(system, () => work(app)));

async function another(config: Config): Promise<TestHost> {
  const host = await startHost(config);
  onTestFinished(() => host.stop());
  return host;
}

async function query({ env }: TestHost, text: string): Promise<Record<string, string>[]> {
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

/** Every row of every table, hidden columns included, read without Backlot. */
async function dump(host: TestHost, name: string): Promise<Record<string, unknown>> {
  const { schema } = await host.tenancy.tenants.get(name);
  const tables = await query(
    host,
    `select tablename from pg_tables where schemaname = '${schema}' and tablename <> '_backlot_migrations'`,
  );
  const parts = tables.map(
    ({ tablename }) =>
      `select '${tablename}' as name, array_agg(to_jsonb(t)::text order by to_jsonb(t)::text) as rows from ${schema}."${tablename}" t`,
  );
  return Object.fromEntries(
    (await query(host, parts.join(" union all "))).map(({ name, rows }) => [name, rows]),
  );
}

/** All that a failed restore must leave as it was. */
async function state(host: TestHost): Promise<unknown> {
  const stored = await readdir(join(host.env.BACKLOT_DATA_DIR as string, "files"), { recursive: true });
  return [
    await host.tenancy.tenants.list(),
    await query(host, "select nspname from pg_namespace order by 1"),
    stored.sort(),
  ];
}

/** A copy of the small archive with one entry changed, and a checksum that is right. */
async function edited(pattern: RegExp, change: (text: string, name: string) => Entry): Promise<string> {
  async function* entries() {
    for await (const entry of readArchive(createReadStream(small)))
      yield pattern.test(entry.name) ? change(await textOf(entry, Infinity), entry.name) : entry;
  }
  const file = join(folder, "edited");
  await writeArchive(entries(), createWriteStream(file));
  return file;
}

const attachmentOf = (host: TestHost, name: string) =>
  inApp(host, name, async (app) =>
    Buffer.from(await (await app.collection("books").load("1")).attachment.bytes()),
  );

const ATTACHMENT = randomBytes(200_000);

beforeAll(async () => {
  [here, folder] = await Promise.all([startHost(), mkdtemp(join(tmpdir(), "backlot-backup-"))]);
  await here.tenancy.tenants.create({ name: "small", domains: ["books.example.com"] });
  await inApp(here, "small", async (app) => {
    await app
      .collection("books")
      .create({ _id: "1", title: 'A "sample" \\ {NULL}\n\u2028😀', attachment: ATTACHMENT });
    await app
      .collection("books")
      .create({ _id: "2", title: "NULL", tags: ["", "a,b"], attachment: new Uint8Array() });
  });
  small = join(folder, "small.tar.gz");
  await here.tenancy.tenants.backup("small", small);
});

afterAll(async () => {
  await here?.stop();
  await rm(folder, { recursive: true, force: true });
});

test.skipIf(!chinook)(
  "a Chinook tenant with files survives backup, delete and restore, value for value",
  async () => {
    const { tenants } = here.tenancy;
    const original = await tenants.create({
      name: "shop",
      app: "store",
      domains: ["shop.example.com", "b.example.com"],
    });
    await inApp(here, "shop", (app) => importData(app, chinook as string));
    const admin = await here.signIn("shop");
    expect((await admin.put("/store/albums/1", { cover: `base64:${PNG.toString("base64")}` })).status).toBe(
      200,
    );
    await admin.put("/store/customers/1", { company: "Sample Ltd" });
    const before = await dump(here, "shop");

    const file = join(folder, "shop.tar.gz");
    const { rows } = await tenants.backup("shop", file);
    await tenants.delete("shop");
    const restored = await tenants.restore("shop", file);
    expect(restored).toMatchObject({ rows, files: 1, warnings: [], tenant: { domains: original.domains } });
    expect(await dump(here, "shop")).toEqual(before);

    expect((await admin.get("/store/albums")).status).toBe(401);
    const again = await here.signIn("shop", "second");
    expect((await again.get("/store/albums/1/cover")).bytes).toEqual(PNG);
    expect((await again.get("/store/customers/1/_history")).body.total).toBe(2);
    await again.post("/store/genres", { name: "Newest" });
    expect((await again.get("/store/genres?_skip=25")).body.result).toMatchObject([{ name: "Newest" }]);
    expect((await again.delete("/store/albums/1")).status).toBe(409);
  },
);

test("an archive is private, and restores into another installation", async () => {
  expect((await stat(small)).mode & 0o777).toBe(0o600);
  const there = await another({});
  await there.tenancy.tenants.create({ name: "first", domains: ["books.example.com"] });
  const { tenant, warnings } = await there.tenancy.tenants.restore("small", small);
  expect([tenant.domains, warnings]).toEqual([
    [],
    [expect.stringMatching(/books\.example\.com.*another tenant/)],
  ]);
  expect(await dump(there, "small")).toEqual(await dump(here, "small"));
  expect((await attachmentOf(there, "small")).equals(ATTACHMENT)).toBe(true);
});

test("a clone is independent of its source, and a restore replaces a tenant only when told to", async () => {
  const { tenants } = here.tenancy;
  await tenants.restore("source", small);
  expect(await tenants.clone("source", "copy")).toMatchObject({ files: 2, tenant: { domains: [] } });
  await inApp(here, "copy", (app) => app.collection("books").delete("2"));
  expect(await dump(here, "source")).toEqual(await dump(here, "small"));
  await tenants.delete("source");
  expect((await attachmentOf(here, "copy")).equals(ATTACHMENT)).toBe(true);

  await here.tenancy.domains.add("copy", "copy.example.com");
  await expect(tenants.restore("copy", small)).rejects.toMatchObject({ name: "ConflictError" });
  expect((await tenants.restore("copy", small, { replace: true })).tenant.domains).toEqual([
    "copy.example.com",
  ]);
  expect(await dump(here, "copy")).toEqual(await dump(here, "small"));
});

test("an archive holds one moment, though the tenant is written to meanwhile", async () => {
  const { tenants } = here.tenancy;
  await tenants.create({ name: "busy" });
  const addBook = (title: string) =>
    inApp(here, "busy", (app) => app.collection("books").create({ title, attachment: title }));
  const read = async (meanwhile: (seen: string) => Promise<unknown>) => {
    const seen: string[] = [];
    for await (const part of snapshotOf(
      fleetOf(here.tenancy),
      await tenants.get("busy"),
      expect.unreachable,
    )) {
      seen.push(part.kind === "rows" ? `${part.rows.length} ${part.table.name}` : part.kind);
      await meanwhile(seen.join());
    }
    return seen;
  };
  await addBook("before");
  const seen = await read(async (soFar) => {
    if (soFar === "header,file") await addBook("before the snapshot");
    if (soFar.endsWith("schema")) await addBook("after the snapshot");
  });
  expect(seen.sort()).toEqual(["2 _history", "2 books", "file", "file", "header", "schema"]);
});

test("large rows that follow small ones still come a few at a time", async () => {
  const tenant = await here.tenancy.tenants.create({ name: "uneven" });
  await inApp(here, "uneven", async (app) => {
    for (let at = 0; at < 26; at++) await app.collection("users").create({ login: "x".repeat(at + 1) });
  });
  await query(here, `update ${tenant.schema}.users set email = repeat('x', 600000) where length(login) > 20`);
  const batches: number[] = [];
  for await (const part of snapshotOf(fleetOf(here.tenancy), tenant, expect.unreachable))
    if (part.kind === "rows") batches.push(part.rows.length);
  expect(batches).toEqual([22, 2, 2]);
});

test("a file that the tenant has lost is named, and the rest is carried", async () => {
  const { tenant } = await here.tenancy.tenants.restore("lossy", small);
  await rm(join(here.env.BACKLOT_DATA_DIR as string, "files", tenant.schema), { recursive: true });
  const { rows, warnings } = await here.tenancy.tenants.backup("lossy", join(folder, "lossy"));
  expect(rows).toBe(4);
  expect(warnings).toEqual([1, 2].map((id) => expect.stringContaining(`The item ${id} of books`)));
});

describe("nothing changes, and the cause is named, when an archive", () => {
  const refused = async (file: string, message: RegExp) => {
    const before = await state(here);
    const restoring = here.tenancy.tenants.restore("small", file, { replace: true });
    await expect(restoring).rejects.toThrow(message);
    await expect(restoring).rejects.toBeInstanceOf(BacklotError);
    expect(await state(here)).toEqual(before);
  };
  const saved = async (bytes: Uint8Array | string) => {
    await writeFile(join(folder, "damaged"), bytes);
    return join(folder, "damaged");
  };

  test("is cut short, empty, or something else", async () => {
    const bytes = await readFile(small);
    const tar = gunzipSync(bytes);
    const cuts = [0, 10, 100_000, bytes.length - 1].map((end) => bytes.subarray(0, end));
    const whole = [
      gzipSync(""),
      gzipSync("x".repeat(2000)),
      gzipSync(tar.subarray(0, tar.lastIndexOf("sha256"))),
      gzipSync(tar.subarray(0, 50_000)),
    ];
    for (const damaged of [...cuts, ...whole, "title\nSample\n"])
      await refused(await saved(damaged), /damaged/);
  });

  test("is random bytes, plain or gzipped", { timeout: propertyTimeout }, async () => {
    const noise = fc.uint8Array({ maxLength: 5_000, size: "max" });
    const restore = fc.asyncProperty(noise, fc.boolean(), async (bytes, isZipped) => {
      const file = await saved(isZipped ? gzipSync(bytes) : bytes);
      await expect(here.tenancy.tenants.restore("noise", file)).rejects.toMatchObject({
        name: "ValidationError",
        message: expect.stringContaining("damaged"),
      });
    });
    await fc.assert(restore, runs(50));
  });

  test("has a changed byte in a file", async () => {
    const tar = gunzipSync(await readFile(small));
    tar[100_000] ^= 1;
    await refused(await saved(gzipSync(tar)), /checksum is wrong/);
  });

  test.for([
    ["is of a later format", /^backlot/, '"format": 1', '"format": 2', /later version/],
    ["is of an unknown app", /^backlot/, '"library"', '"other"', /"other".*not among/],
    ["has SQL for a type", /^schema/, '"kind":"text"', '"kind":"text); --"', /damaged.*kind/],
    ["has SQL for a name", /^schema/, '"name":"books"', '"name":"books\\" cascade; --"', /damaged.*name/],
    [
      "has rows for the catalog",
      /^schema/,
      '{"name":"users","columns":["',
      '{"name":"_backlot","columns":["',
      /_backlot/,
    ],
    ["has a row that is too long", /^rows/, '["', '["more","', /does not match its columns/],
    ["has two rows with one id", /^rows/, '["2"', '["1"', /./],
  ] as const)("%s", async ([, entry, from, to, message]) => {
    await refused(await edited(entry, (text, name) => textEntry(name, text.replace(from, to))), message);
  });

  test.for(["files/default/../../x", "/x", "files/../x"])("names the path %s", async (path) => {
    await refused(await edited(/^files/, (text) => textEntry(path, text)), /unexpected entry/);
  });

  test("has any bytes changed", { timeout: propertyTimeout }, async () => {
    const tar = gunzipSync(await readFile(small));
    const places = fc.oneof(fc.nat(2_500), fc.integer({ min: tar.length - 20_000, max: tar.length - 1 }));
    const change = fc.asyncProperty(places, fc.integer({ min: 1, max: 255 }), async (at, mask) => {
      const bytes = Buffer.from(tar);
      bytes[at] ^= mask;
      const file = await saved(gzipSync(bytes, { level: 0 }));
      const outcome = await here.tenancy.tenants.restore("fuzzed", file).catch((error: Error) => error);
      if (outcome instanceof Error) {
        expect(outcome.name).toBe("ValidationError");
        return;
      }
      // The byte was padding.
      expect(await dump(here, "fuzzed")).toEqual(await dump(here, "small"));
      await here.tenancy.tenants.delete("fuzzed");
    });
    await fc.assert(change, runs(25));
  });
});

test("a backup that is stopped leaves the older file, and no other", async () => {
  const file = join(await mkdtemp(join(folder, "stopped-")), "small.tar.gz");
  await writeFile(file, "older");
  const stop = new AbortController();
  const onProgress = ({ files }) => files > 0 && stop.abort(new Error("Stopped"));
  await expect(
    here.tenancy.tenants.backup("small", file, { signal: stop.signal, onProgress }),
  ).rejects.toThrow("Stopped");
  expect([await readdir(join(file, "..")), await readFile(file, "utf8")]).toEqual([
    ["small.tar.gz"],
    "older",
  ]);
});

test("an archive of an older model is brought up to date, with the tenant's own fields", async () => {
  const notes = (fields: object) => backoffice("notebook", [collection("notes", fields)]);
  const shout = {
    name: "shout",
    run: ({ migrate }) => migrate("notes", (note) => ({ ...note, body: `${note.body}!` })),
  };
  const older = await another({
    apps: [{ backoffice: notes({ text: field.string() }), dataMigrations: [{ name: "ran", run() {} }] }],
    tenantFields: { plan: field.string({ unique: true }), legacy: field.int() },
  });
  await older.tenancy.tenants.create({ name: "old", fields: { plan: "gold", legacy: 1 } });
  await inApp(older, "old", (app) => app.collection("notes").create({ text: "Sample" }));
  await expect(older.tenancy.tenants.clone("old", "twin")).rejects.toThrow(/plan/);
  await older.tenancy.tenants.clone("old", "twin", { fields: { plan: "silver" } });
  await older.tenancy.tenants.backup("old", join(folder, "old"));

  const later = notes({ body: field.string({ renamedFrom: "text" }), pinned: field.bool() });
  const newer = await another({
    apps: [{ backoffice: later, dataMigrations: [{ name: "ran", run: () => expect.unreachable() }, shout] }],
    tenantFields: { plan: field.string() },
  });
  expect(await newer.tenancy.tenants.restore("new", join(folder, "old"))).toMatchObject({
    tenant: { plan: "gold" },
    warnings: [expect.stringContaining('"legacy" was not carried')],
  });
  const { result } = await inApp(newer, "new", (app) => app.collection("notes").list());
  expect(result).toMatchObject([{ body: "Sample!", pinned: null }]);
});

test("the user's own tables are carried, or refused by name", async () => {
  const statements = [
    "create type mood as enum ('calm', 'loud')",
    "create table z_parents (id int generated always as identity primary key, genre text references genres, moods mood[], twice int generated always as (id * 2) stored)",
    "create table a_children (id serial, parent int not null references z_parents, raw bytea, at timestamptz default now(), stamp int default 0)",
    "create function stamp() returns trigger language plpgsql as $$ begin new.stamp = new.stamp + 1; return new; end $$",
    "create trigger stamped before insert on a_children for each row execute function stamp()",
    "insert into z_parents (moods) values ('{calm}')",
  ];
  const up = async (db) => {
    for (const statement of statements) await sql.raw(statement).execute(db);
  };
  const notes = backoffice("notebook", [collection("notes", { text: field.string() })]);
  const host = await another({
    apps: [store, { backoffice: notes, connectors: { notes: memory() } }],
    sqlMigrations: { first: { up: (db) => (currentTenant()?.name === "mixed" ? undefined : up(db)) } },
  });
  const { tenants } = host.tenancy;
  const run = (name: string, text: string) =>
    host.tenancy.withTenant(name, ({ db }) => sql.raw(text).execute(db));
  await tenants.create({ name: "own" });
  await inApp(host, "own", (app) => app.collection("genres").create({ _id: "1", name: "Sample" }));
  await run("own", "insert into z_parents (genre, moods) values ('1', '{loud,NULL}')");
  await run("own", "insert into a_children (parent, raw) values (2, '\\x00ff')");
  await tenants.backup("own", join(folder, "own"));
  await tenants.restore("back", join(folder, "own"));
  expect(await dump(host, "back")).toEqual(await dump(host, "own"));
  expect((await run("back", "insert into a_children (parent) values (1) returning id, stamp")).rows).toEqual([
    { id: 2, stamp: 1 },
  ]);
  await expect(run("back", "insert into a_children (parent) values (9)")).rejects.toThrow(/foreign key/);
  await inApp(host, "back", (app) => app.collection("genres").create({ name: "Second" }));

  await run("own", "alter sequence a_children_id_seq restart with 1000");
  await tenants.clone("own", "numbered");
  expect((await run("numbered", "select nextval('a_children_id_seq')::int")).rows).toEqual([
    { nextval: 1000 },
  ]);

  const emptiedMeanwhile = async () => {
    for await (const { kind } of snapshotOf(fleetOf(host.tenancy), await tenants.get("back"), () => {}))
      if (kind === "schema") await run("back", "truncate a_children");
  };
  await expect(emptiedMeanwhile()).rejects.toThrow(/a_children was truncated/);

  await run("own", "create table by_hand (id int)");
  await run("own", "alter table genres add extra int");
  await expect(tenants.backup("own", join(folder, "refused"))).rejects.toThrow(/by_hand, genres\.extra/);
  await expect(tenants.clone("own", "refused")).rejects.toThrow(/by_hand, genres\.extra/);
  expect((await readdir(folder)).filter((name) => name.startsWith("refused"))).toEqual([]);

  await tenants.create({ name: "mixed", app: "notebook" });
  await expect(tenants.backup("mixed", join(folder, "refused"))).rejects.toThrow(/other connectors.*notes/);
});
