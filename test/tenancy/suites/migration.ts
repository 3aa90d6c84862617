import { postgres } from "@backlot/connector-postgres";
import { backoffice, collection, type Fields, field } from "@backlot/core";
import {
  type DataMigration,
  openTenancy,
  type Tenancy,
  type TenancyConfig,
  type TenantMigration,
} from "@backlot/tenancy";
import { sql } from "kysely";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { startHost } from "../../support/host.js";
import { type Database, type Deployment, whileInUse } from "../deployments.js";

const appWith = (name: string, fields: Fields, ...dataMigrations: DataMigration[]) => ({
  backoffice: backoffice(name, [collection("people", fields, { public: true })]),
  dataMigrations,
});
const states = (outcomes: TenantMigration[]) => outcomes.map(({ state }) => state);

/** Taking tenants from one model to the next. */
export function migrationSuite(deployment: Deployment): void {
  describe("migrate", () => {
    let database: Database;
    const opened: Tenancy[] = [];
    beforeAll(async () => {
      database = await deployment.create();
    });
    afterEach(async () => {
      for (const tenancy of opened.splice(0)) await tenancy.close();
    });
    afterAll(() => database?.drop());

    async function open(config: TenancyConfig): Promise<Tenancy> {
      const tenancy = await openTenancy({
        ...config,
        database: postgres({ url: database.url, lockTimeout: 200 }),
      });
      opened.push(tenancy);
      return tenancy;
    }

    /** Makes tenants of an app, each with the items that `people` gives for its number. */
    async function seed(
      app: string,
      count: number,
      fields: Fields,
      people: (n: number) => object[],
    ): Promise<string[]> {
      const tenancy = await open({ apps: [appWith(app, fields)] });
      const names = Array.from({ length: count }, (_, n) => `${app}-${String(n).padStart(2, "0")}`);
      for (const [n, name] of names.entries()) {
        await tenancy.tenants.create({ name });
        await tenancy.withTenant(name, async ({ app }) => {
          for (const person of people(n)) await app.collection("people").create({ ...person });
        });
      }
      return names;
    }

    const peopleIn = (tenancy: Tenancy, name: string) =>
      tenancy.withTenant(name, async ({ app }) => (await app.collection("people").list()).result);

    it("takes 20 tenants through an added, a renamed, a required and a retyped field, and loses nothing", async () => {
      const first = { name: field.string(), age: field.string() };
      const tenants = await seed("crm", 20, first, (n) => [
        { _id: "a", name: `Sample ${n}`, age: `${20 + n} years` },
        { _id: "b", name: "Other" },
      ]);
      const added = { ...first, note: field.string() };
      const renamed = { full_name: field.string({ renamedFrom: "name" }), age: first.age, note: added.note };
      const required = { ...renamed, initial: field.string({ required: true }) };
      const retyped = { ...required, age: field.int() };
      const backfill: DataMigration = {
        name: "initials",
        run: ({ migrate }) =>
          migrate("people", (person) => ({ ...person, initial: String(person.full_name)[0] })),
      };
      const toNumber: DataMigration = {
        name: "ages",
        run: ({ migrate }) =>
          migrate("people", (person) => ({
            ...person,
            age: person.age && Number.parseInt(String(person.age), 10),
          })),
      };
      const all = (state: string) => tenants.map(() => state);

      for (const fields of [added, renamed])
        expect(
          states(await (await open({ apps: [appWith("crm", fields)] })).migrate({ tenants, apply: "safe" })),
        ).toEqual(all("migrated"));

      const unprepared = await open({ apps: [appWith("crm", required)] });
      const [plan] = await unprepared.migrate({ tenants: ["crm-00"] });
      expect(plan?.steps.filter((step) => step.needsDataMigration)).toEqual([
        expect.objectContaining({ description: expect.stringContaining("initial") }),
      ]);
      expect(states(await unprepared.migrate({ tenants: ["crm-00"], apply: "safe" }))).toEqual(["pending"]);
      expect((await unprepared.migrate({ tenants: ["crm-00"], apply: true }))[0]?.error?.message).toMatch(
        /people\.initial.*data migration/,
      );

      const third = await open({ apps: [appWith("crm", required, backfill)] });
      // Half of them skip this release, and take two at once.
      expect(states(await third.migrate({ tenants: tenants.slice(10), apply: true }))).toEqual(
        all("migrated").slice(10),
      );
      const last = await open({ apps: [appWith("crm", retyped, backfill, toNumber)] });
      expect(states(await last.migrate({ tenants, apply: true }))).toEqual(all("migrated"));
      expect(states(await last.migrate({ tenants, apply: true }))).toEqual(all("current"));
      for (const [n, name] of tenants.entries()) {
        expect(await peopleIn(last, name)).toMatchObject([
          {
            _id: "a",
            full_name: `Sample ${n}`,
            initial: "S",
            age: 20 + n,
            note: null,
            _meta: { version: 1 },
          },
          { _id: "b", full_name: "Other", initial: "O", age: null },
        ]);
      }
      await last.tenants.create({ name: "crm-new" });
      expect(states(await last.migrate({ tenants: ["crm-new"] }))).toEqual(["current"]);
    });

    it("leaves unchanged, and names, a tenant whose duplicates block a unique field; a rerun finishes", async () => {
      const before = { code: field.string() };
      const tenants = await seed("codes", 3, before, (n) => [
        { code: "x" },
        { _id: "second", code: n === 1 ? "x" : "y" },
      ]);
      const tenancy = await open({
        apps: [appWith("codes", { code: field.string({ unique: true }), more: field.int() })],
      });
      const plan = await tenancy.migrate({ tenants });
      const outcomes = await tenancy.migrate({ tenants, apply: true });
      expect(states(outcomes)).toEqual(["migrated", "failed", "migrated"]);
      expect(outcomes[1]).toMatchObject({
        tenant: "codes-01",
        error: { message: expect.stringContaining("people.code") },
      });
      expect((await tenancy.migrate({ tenants }))[1]).toEqual(plan[1]);

      const old = await open({ apps: [appWith("codes", before)] });
      await old.withTenant("codes-01", ({ app }) => app.collection("people").update("second", { code: "y" }));
      expect(states(await tenancy.migrate({ tenants, apply: true }))).toEqual([
        "current",
        "migrated",
        "current",
      ]);
    });

    it("runs each migration once and in order, though it is interrupted and then run twice at once", async () => {
      const fields = { trail: field.string() };
      const tenants = await seed("once", 5, fields, () => [{ trail: "" }]);
      const mark = (name: string): DataMigration => ({
        name,
        run: ({ migrate }) => migrate("people", (person) => ({ trail: `${person.trail ?? ""}${name}` })),
      });
      const config: TenancyConfig = {
        apps: [appWith("once", fields, mark("z"), mark("a"))],
        sqlMigrations: {
          "2_fill": { up: async (db) => void (await sql`insert into own values (1)`.execute(db)) },
          "1_make": { up: async (db) => void (await sql`create table own (n int)`.execute(db)) },
        },
      };
      const [one, two] = [await open(config), await open(config)];
      await expect(peopleIn(one, "once-00")).rejects.toThrow(/behind the model/);
      const stop = new AbortController();
      const begun = await one.migrate({
        tenants,
        apply: true,
        concurrency: 1,
        signal: stop.signal,
        onProgress: () => stop.abort(),
      });
      expect(begun.flatMap(({ steps }) => steps.map(({ kind }) => kind))).toEqual([
        "sql",
        "sql",
        "data",
        "data",
      ]);

      const both = states(
        (await Promise.all([one, two].map((each) => each.migrate({ tenants, apply: true })))).flat(),
      );
      expect(both.toSorted()).toEqual([...Array(6).fill("current"), ...Array(4).fill("migrated")]);
      for (const name of tenants) {
        expect(await peopleIn(one, name)).toMatchObject([{ trail: "za" }]);
        expect((await one.withTenant(name, ({ db }) => sql`select n from own`.execute(db))).rows).toEqual([
          { n: 1 },
        ]);
      }
    });

    it("keeps nothing of a tenant's migration when a later step throws", async () => {
      const fields = { name: field.string() };
      const tenants = await seed("undone", 1, fields, () => [{ name: "Sample" }]);
      const shout: DataMigration = {
        name: "shout",
        run: ({ migrate }) => migrate("people", () => ({ name: "SAMPLE" })),
      };
      const broken: DataMigration = { name: "broken", run: () => Promise.reject(new Error("not yet")) };
      const tenancy = await open({ apps: [appWith("undone", fields, shout, broken)] });
      expect((await tenancy.migrate({ tenants, apply: true }))[0]?.error?.message).toBe(
        "The migration broken failed: not yet",
      );
      expect(await peopleIn(tenancy, "undone-00")).toMatchObject([{ name: "Sample" }]);
      expect((await tenancy.migrate({ tenants }))[0]?.steps).toHaveLength(2);
    });

    it("answers 503 while a tenant is behind, gives up on a table in use, and keeps old hosts working", async () => {
      const before = { name: field.string() };
      const tenants = await seed("live", 1, before, () => [{ name: "Sample" }]);
      const config = {
        apps: [appWith("live", { ...before, note: field.string() })],
        logs: { level: "silent" },
      } as const;
      const host = await startHost(config, { DATABASE_URL: database.url });
      try {
        const visitor = host.at("live-00.localhost");
        expect(await visitor.get("/live/people")).toMatchObject({
          status: 503,
          headers: { "retry-after": "10" },
          body: {
            error: "UnavailableError",
            message: expect.stringContaining("backlot migrate --apply --tenant live-00"),
          },
        });
        const tenancy = await open({ apps: config.apps });
        const { schema } = await tenancy.tenants.get("live-00");
        await whileInUse(database.direct, `${schema}.people`, async () => {
          expect((await tenancy.migrate({ tenants, apply: true }))[0]?.error?.message).toMatch(/lock/);
        });
        expect(states(await tenancy.migrate({ tenants, apply: true }))).toEqual(["migrated"]);
        expect((await visitor.get("/live/people")).body.result).toMatchObject([
          { name: "Sample", note: null },
        ]);
        expect(await peopleIn(await open({ apps: [appWith("live", before)] }), "live-00")).toHaveLength(1);
      } finally {
        await host.stop();
      }
    });

    it("migrates the public collections as it does a tenant", async () => {
      const before = await open({ public: appWith("shared", { name: field.string() }) });
      await before.public?.collection("people").create({ name: "Sample" });
      const after = await open({ public: appWith("shared", { name: field.string(), note: field.string() }) });
      await expect(peopleIn(after, "public")).rejects.toThrow("--tenant public");
      expect(await after.migrate({ tenants: ["public"], apply: true })).toMatchObject([
        { tenant: "public", state: "migrated" },
      ]);
      expect(await peopleIn(after, "public")).toMatchObject([{ name: "Sample", note: null }]);
    });
  });
}
