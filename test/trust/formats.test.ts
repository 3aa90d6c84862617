import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { yaml } from "@backlot/connector-yaml";
import { runAs, system } from "@backlot/core";
import { diskStore } from "@backlot/files";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { freshDatabase } from "../support/database.js";
import { startHost } from "../support/host.js";
import { archive, config, contentsOf, PASSWORD } from "./stored-model.js";

const fixtures = join(import.meta.dirname, "../fixtures");

/** An old store must take writes too: its counters, keys and history all have to go on from where they were. */
async function expectWritable(app) {
  await runAs(system, async () => {
    await app.boxes.create({ _id: "new", name: "Sample four", seen_on: ["2"] });
    expect((await app.boxes.restore("gone", 1))._meta.version).toBe(3);
    expect((await app.boxes.select()).map(({ _id }) => _id)).toEqual(["z", "a", "new", "gone"]);
    expect((await app.shelves.load("2")).has_held).toEqual(["a", "z", "new"]);
    await expect(app.boxes.create({ name: "Sample two" })).rejects.toMatchObject({ name: "ConflictError" });
  });
}

describe.each(readdirSync(fixtures).filter((name) => name.startsWith("format-")))(
  "what was stored in %s",
  (name) => {
    const expected = JSON.parse(readFileSync(join(fixtures, name, "expected.json"), "utf8"));

    function scratchCopy() {
      const folder = mkdtempSync(join(tmpdir(), "backlot-formats-"));
      onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
      cpSync(join(fixtures, name), folder, { recursive: true });
      return folder;
    }

    async function expectServed(host, tenant, hostName) {
      expect(await host.tenancy.withTenant(tenant, ({ app }) => contentsOf(app))).toEqual(expected.hosted);
      expect((await host.at(hostName).post("/login", { login: "sample", password: PASSWORD })).status).toBe(
        200,
      );
      await host.tenancy.withTenant(tenant, ({ app }) => expectWritable(app));
    }

    it("opens whole: the registry, a tenant's schema, and its files", async () => {
      const folder = scratchCopy();
      const database = await freshDatabase();
      onTestFinished(() => database.drop());
      const client = new pg.Client(database.url);
      await client.connect();
      await client.query(readFileSync(join(folder, "database.sql"), "utf8")).finally(() => client.end());

      const host = await startHost(config, { DATABASE_URL: database.url, BACKLOT_DATA_DIR: folder });
      onTestFinished(() => host.stop());
      expect((await host.tenancy.migrate({ apply: true })).filter(({ error }) => error)).toEqual([]);
      expect(await host.tenancy.tenants.list()).toMatchObject([expected.tenant]);
      await expectServed(host, "sample", "sample.example");
    });

    it("opens whole: a backup", async () => {
      const host = await startHost(config);
      onTestFinished(() => host.stop());
      const { tenant } = await host.tenancy.tenants.restore("again", join(fixtures, name, "sample.backup"));
      expect(tenant.plan).toBe("small");
      await expectServed(host, "again", "again.localhost");
    });

    it("opens whole: a YAML store", async () => {
      const folder = scratchCopy();
      const app = await archive.open(yaml({ path: join(folder, "yaml") }), {
        files: diskStore({ folder: join(folder, "files") }),
      });
      onTestFinished(() => app.close());
      expect(await contentsOf(app)).toEqual(expected.inYaml);
      await expectWritable(app);
    });
  },
);

it("keeps the embedded Postgres at the major version whose data folders users have", () => {
  const { optionalDependencies } = JSON.parse(
    readFileSync(join(import.meta.dirname, "../../packages/postgres-embedded/package.json"), "utf8"),
  );
  expect(new Set(Object.values(optionalDependencies).map((version) => version.split(".")[0]))).toEqual(
    new Set(["18"]),
  );
});
