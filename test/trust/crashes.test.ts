import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runAs, system } from "@backlot/core";
import { diskStore, sweepFiles } from "@backlot/files";
import { tenantFiles } from "@backlot/files/internal";
import { openHost } from "@backlot/host";
import { openEmbeddedPostgres } from "@backlot/postgres-embedded";
import pg from "pg";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { startChild } from "./child.js";
import { vault } from "./vault.js";

const settle = { timeout: 90_000, interval: 100 };
const folder = mkdtempSync(join(tmpdir(), "backlot-crashes-"));
let postgres: Awaited<ReturnType<typeof openEmbeddedPostgres>>;

// A Postgres of its own, with the settings that users get, since this one is killed.
beforeAll(async () => {
  postgres = await openEmbeddedPostgres({ dataDir: folder });
});
afterAll(async () => {
  await postgres?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function query(url, text) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

/** An installation as the release before left it: two tenants with one note each, and a backup. */
async function install(name) {
  await query(postgres.url, `create database ${name}`);
  const env = {
    DATABASE_URL: Object.assign(new URL(postgres.url), { pathname: name }).href,
    BACKLOT_DATA_DIR: join(folder, name),
    PORT: "0",
  };
  const archive = join(folder, `${name}.backup`);
  const host = await openHost({ apps: [vault()] }, { env });
  for (const tenant of ["migrated", "backed-up"]) {
    await host.tenancy.tenants.create({ name: tenant });
    await host.tenancy.withTenant(tenant, ({ app }) =>
      runAs(system, () => app.notes.create({ text: tenant, scan: tenant })),
    );
  }
  await host.tenancy.tenants.backup("backed-up", archive);
  await host.close();
  return { env, archive };
}

const boundary = "sample-boundary";
const multipart = { "content-type": `multipart/form-data; boundary=${boundary}` };
const part = (name, more, content) =>
  `--${boundary}\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${content}`;
const upload = (text) =>
  `${part("_json", "", JSON.stringify({ text }))}\r\n${part("scan", '; filename="a.txt"', text)}\r\n--${boundary}--\r\n`;
const outcomeOf = (answer) =>
  answer.then(
    ({ status }) => (status === 200 ? "done" : `failed: ${status}`),
    () => "failed: cut off",
  );

/** One of each kind of work. While the child's gate is shut, each stops just short of its commit. */
const startAll = (child, archive) => [
  outcomeOf(child.at("live").post("/vault/notes", { text: "pause written" })),
  outcomeOf(child.at("live").send("POST", "/vault/notes", upload("pause uploaded"), multipart)),
  child.run("import", "live"),
  child.run("create", "created"),
  child.run("migrate", "migrated"),
  child.run("restore", "restored", archive),
];

/** Writes a folder with two notes and a file, again and again, until one write fails. */
async function keepWriting(child, writer, acknowledged) {
  for (let i = 0; i < 2000; i++) {
    const _id = `${writer}-${i}`;
    const note = (more) => ({ method: "POST", path: "/notes", body: { folder: _id, ...more } });
    const batch = [{ method: "POST", path: "/folders", body: { _id } }, note({ scan: _id }), note({})];
    if ((await outcomeOf(child.at("live").post("/vault/_batch", batch))) !== "done") return;
    acknowledged.push(_id);
  }
}

it.each(["the host", "Postgres"])(
  "loses no acknowledged write, and leaves nothing half done, after kill -9 of %s",
  { timeout: 300_000 },
  async (victim) => {
    const { env, archive } = await install(victim === "Postgres" ? "second" : "first");
    let child = await startChild(env);
    onTestFinished(() => child.kill());
    for (const name of ["live", "restored"]) expect(await child.run("create", name)).toBe("done");

    await child.run("shut");
    const jobs = startAll(child, archive);
    const halfSent = request({
      host: "127.0.0.1",
      port: child.port,
      method: "POST",
      path: "/vault/notes",
      headers: { host: "live.localhost", ...multipart },
    });
    halfSent.on("error", () => {}).write(part("scan", '; filename="half.txt"', "x".repeat(200_000)));
    const acknowledged = [];
    const writers = ["a", "b", "c"].map((writer) => keepWriting(child, writer, acknowledged));
    await expect
      .poll(() => child.paused.toSorted(), settle)
      .toEqual(["created", "imported", "migrated", "restored", "uploaded", "written"]);
    await expect.poll(() => acknowledged.length, settle).toBeGreaterThan(20);

    if (victim === "Postgres") {
      const pid = () =>
        Number.parseInt(readFileSync(join(folder, "postgres/cluster/postmaster.pid"), "utf8"), 10);
      const killed = pid();
      process.kill(killed, "SIGKILL");
      await Promise.all(writers);
      await expect
        .poll(async () => pid() !== killed && (await child.at("live").get("/readyz")).status, settle)
        .toBe(200);
      await child.run("open");
    } else {
      await child.kill();
      await Promise.all(writers);
      child = await startChild(env);
    }
    halfSent.destroy();
    expect(await Promise.all(jobs)).toEqual(jobs.map(() => expect.stringMatching(/^failed/)));

    const list = async (name, path) => (await child.at(name).get(`/vault${path}`)).body.result;
    const texts = async (name) =>
      (await list(name, "/notes?folder.$null=true&_page=0")).map(({ text }) => text);
    const folders = await list("live", "/folders?_page=0&_expand=notes");
    expect(folders.map(({ _id }) => _id)).toEqual(expect.arrayContaining(acknowledged));
    for (const { _id, notes } of folders) {
      expect([notes.length, (await child.at("live").get(`/vault/notes/${notes[0]._id}/scan`)).body]).toEqual([
        2,
        _id,
      ]);
    }
    expect([await texts("live"), await texts("restored")]).toEqual([["pause live"], ["pause restored"]]);
    expect([
      (await child.at("created").get("/vault/notes")).status,
      (await child.at("migrated").get("/vault/notes")).status,
    ]).toEqual([404, 503]);
    const schemas = await query(
      env.DATABASE_URL,
      "select nspname from pg_namespace where nspname like 't\\_%'",
    );
    expect(schemas).toHaveLength(4);

    // What the crash left in the file store goes with the next sweep, and nothing else does.
    const host = await openHost({ apps: [vault()] }, { env });
    onTestFinished(() => host.close());
    await host.tenancy.withTenant("live", async ({ app, tenant }) => {
      await sweepFiles(app, { olderThanHours: 0 });
      let stored = 0;
      for await (const _file of tenantFiles(
        diskStore({ folder: join(env.BACKLOT_DATA_DIR, "files") }),
        tenant.id,
      ).list())
        stored++;
      expect(stored).toBe(folders.length);
    });

    expect(await Promise.all(startAll(child, archive))).toEqual(jobs.map(() => "done"));
    expect(await texts("live")).toHaveLength(1503);
    expect([...(await list("migrated", "/notes")), ...(await list("restored", "/notes"))]).toMatchObject([
      { text: "migrated", length: 8 },
      { text: "backed-up", length: 9 },
    ]);
  },
);
