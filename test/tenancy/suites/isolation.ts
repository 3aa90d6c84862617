import { setTimeout } from "node:timers/promises";
import { currentTenant, currentUser, runAs } from "@backlot/core";
import { appOf } from "@backlot/tenancy";
import { sql } from "kysely";
import { beforeAll, describe, expect, it } from "vitest";
import { query } from "../deployments.js";
import { catalog, pad, type Saas } from "../saas.js";

/** Each request and each script reaches its own tenant, and no other. */
export function isolationSuite(saas: Saas): void {
  describe("keeping tenants apart", () => {
    const names = ["acme", "globex"];
    beforeAll(async () => {
      for (const name of names) await saas.host.tenancy.tenants.create({ name });
    });

    it.each([
      ["ACME.localhost.:8443", "acme"],
      ["globex.localhost", "globex"],
      ["a.acme.localhost", undefined],
      ["acme.localhost.example", undefined],
      ["acme", undefined],
      ["public.localhost", undefined],
    ])("takes the host %s to %s, whatever other headers say", async (hostName, name) => {
      const { body } = await saas.host
        .at(hostName)
        .get("/whoami", { "x-tenant": "globex", "x-forwarded-host": "globex.localhost" });
      expect(body).toMatchObject(name ? { tenant: { name } } : { error: "TenantNotFoundError" });
    });

    it.each(["localhost:3000", "www.localhost", "local", "127.0.0.1", "[::1]:80"])(
      "takes the host %s to the public scope",
      async (hostName) => {
        expect((await saas.host.at(hostName).get("/")).body).toEqual({ tenant: null });
        expect((await saas.host.at(hostName).get("/whoami")).body.error).toBe("NotFoundError");
      },
    );

    it("keeps the port in a link, by naming no host", async () => {
      expect((await saas.host.at("ACME.localhost.:8443").get("/")).headers.location).toBe("/admin");
    });

    it("lands interleaved writes, by the API and by Kysely, each in its own schema", async () => {
      const writes = Array.from({ length: 30 }, async (_, n) => {
        const name = names[n % 2] as string;
        const visitor = saas.host.at(`${name}.localhost`);
        const [note, visit] = await Promise.all([
          visitor.post("/pad/notes", { text: `by ${name}` }),
          visitor.post("/visits", { note: `by ${name}` }),
        ]);
        expect([note.status, visit.body]).toEqual([200, { tenant: name }]);
      });
      await Promise.all(writes);
      for (const name of names) {
        const { schema } = await saas.host.tenancy.tenants.get(name);
        for (const [table, column] of [
          ["notes", "text"],
          ["visits", "note"],
        ]) {
          const counts = `select ${column} as said, count(*)::int from ${schema}.${table} where ${column} like 'by %' group by 1`;
          expect(await query(saas.database.direct, counts)).toEqual([{ said: `by ${name}`, count: 15 }]);
        }
      }
      expect(await query(saas.database.url, "show search_path")).toEqual([
        { search_path: '"$user", public' },
      ]);
    });

    it("follows work for A, B, A through timers and promises", async () => {
      const seen = await Promise.all(
        ["acme", "globex", "acme"].map((name, n) =>
          saas.host.tenancy.withTenant(name, async () => {
            await setTimeout(15 - 5 * n);
            const note = await appOf(pad).notes.create({ text: `turn ${n}` });
            return [
              currentTenant()?.name,
              (await saas.host.at(`${name}.localhost`).get(`/pad/notes/${note._id}`)).body.text,
            ];
          }),
        ),
      );
      expect(seen).toEqual([
        ["acme", "turn 0"],
        ["globex", "turn 1"],
        ["acme", "turn 2"],
      ]);
      expect(currentTenant()).toBeNull();
      expect(() => appOf(pad)).toThrow(/outside withTenant/);
    });

    it("makes one tenant's user anonymous in another", async () => {
      const { withTenant } = saas.host.tenancy;
      const logins = await withTenant("acme", () =>
        runAs({ _id: "1", login: "sample", roles: ["ADMIN"] }, async () => [
          currentUser().login,
          await withTenant("globex", () => currentUser().login),
        ]),
      );
      expect(logins).toEqual(["sample", "anonymous"]);
    });

    it("puts items and the user's own SQL in one transaction", async () => {
      await saas.host.tenancy.withTenant("acme", async ({ app, db }) => {
        const undone = (handle: typeof db) =>
          handle.insertInto("visits").values({ note: "undone" }).execute();
        const both = app.transaction(async () => {
          await appOf(pad).notes.create({ text: "undone" });
          await db.transaction().execute(undone);
          throw new Error("stop");
        });
        await expect(both).rejects.toThrow("stop");
        const own = db.transaction().execute(async (transaction) => {
          await undone(transaction);
          await sql`select 1 / 0`.execute(transaction);
        });
        await expect(own).rejects.toThrow("division by zero");
        expect(await db.selectFrom("visits").selectAll().where("note", "=", "undone").execute()).toEqual([]);
        expect(await appOf(pad).notes.count({ filter: { text: "undone" } })).toBe(0);
        const level = await db
          .transaction()
          .setIsolationLevel("repeatable read")
          .execute((one) => sql`show transaction_isolation`.execute(one));
        expect(level.rows).toEqual([{ transaction_isolation: "repeatable read" }]);
      });
    });

    it("serves public collections in the public scope, and lets tenants' code read them", async () => {
      expect((await saas.operator.post("/catalog/plans", { title: "Sample plan" })).status).toBe(200);
      expect((await saas.host.at("localhost").get("/catalog/offers")).status).toBe(401);
      expect((await saas.host.at("acme.localhost").get("/catalog/plans")).status).toBe(404);
      expect((await saas.host.at("acme.localhost").post("/pad/notes", {})).body.plans).toBe(1);
      await saas.host.tenancy.withTenant("acme", async () => {
        expect(await appOf(catalog).plans.count()).toBe(1);
        const pretender = { _id: "1", login: "sample", roles: ["OPERATOR"] };
        await expect(
          runAs(pretender, () => appOf(catalog).plans.create({ title: "Free" })),
        ).rejects.toMatchObject({ name: "RightsError" });
      });
    });

    it("visits each tenant, goes on past one that fails, and names it", async () => {
      const visited: string[] = [];
      const work = saas.host.tenancy.forEachTenant(
        ({ tenant }) => {
          visited.push(currentTenant()?.name as string);
          if (tenant.name === "acme") throw new Error("out of order");
        },
        { concurrency: 3 },
      );
      await expect(work).rejects.toThrow(/in 1 of \d+ tenants:\n {2}acme: out of order/);
      const active = (await saas.host.tenancy.tenants.list()).filter(({ deactivated }) => !deactivated);
      expect(visited.toSorted()).toEqual(active.map(({ name }) => name).toSorted());
    });
  });
}
