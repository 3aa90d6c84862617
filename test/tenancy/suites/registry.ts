import { setTimeout } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { PASSWORD, startHost } from "../../support/host.js";
import { query } from "../deployments.js";
import type { Saas } from "../saas.js";

/** The registry's API, and hosts that share a registry. */
export function registrySuite(saas: Saas): void {
  describe("the registry's API", () => {
    it("creates a tenant with its first administrator, who is nobody in the registry; renames and deletes it", async () => {
      const { operator, host } = saas;
      const made = await operator.post("/platform/tenants?_view=any", {
        name: "Web",
        admin: { login: "boss", password: PASSWORD },
      });
      expect(made).toMatchObject({
        status: 200,
        body: { name: "web", host: "web.localhost", schema: `t_${made.body._id}` },
      });
      const stored = await query(saas.database.direct, "select t::text from backlot.tenants t");
      expect(JSON.stringify([made.body, stored, saas.logged])).not.toContain(PASSWORD);

      const { token } = (await host.at("web.localhost").post("/login", { login: "boss", password: PASSWORD }))
        .body;
      expect((await host.at("web.localhost", token).get("/me")).body.roles).toEqual(["ADMIN"]);
      expect((await host.at("web.localhost", token).get("/platform/tenants")).status).toBe(404);
      expect((await host.at("localhost", token).get("/platform/tenants")).status).toBe(401);
      expect((await host.at("web.localhost", operator.token).get("/me")).status).toBe(401);

      const path = `/platform/tenants/${made.body._id}`;
      const { body: read } = await operator.get(path);
      expect((await operator.put(path, read)).body).toEqual(read);
      expect((await operator.put(path, { admin: { login: "late", password: PASSWORD } })).status).toBe(400);
      expect((await operator.put(path, { primary_domain: "elsewhere.example" })).status).toBe(403);
      expect((await operator.put(path, { name: "site" })).body.host).toBe("site.localhost");
      expect((await host.at("site.localhost", token).get("/me")).status).toBe(200);

      await operator.delete(`${path}?_dry_run=true`);
      expect(await saas.schemas()).toContain(read.schema);
      expect((await operator.delete(path)).body.deleted).toEqual({ tenants: 1 });
      expect(await saas.schemas()).not.toContain(read.schema);
    });

    it.each([
      [{ _id: "0123456789abcdef0123456789abcdef" }, "_id"],
      [{ app: "other" }, "app"],
      [{ admin: { login: "boss" } }, "admin.password"],
      [{ admin: { login: "boss", password: "short" } }, "admin.password"],
    ])("refuses %j, and keeps nothing", async (given, path) => {
      const before = await saas.schemas();
      const answer = await saas.operator.post("/platform/tenants", { name: "refused", ...given });
      expect(answer).toMatchObject({ status: 400, body: { issues: [{ path }] } });
      expect(await saas.schemas()).toEqual(before);
    });

    it("undoes a tenant with the batch that made it", async () => {
      const before = await saas.schemas();
      const create = { method: "POST", path: "/tenants", body: { name: "batched" } };
      expect((await saas.operator.post("/platform/_batch", [create, create])).body).toMatchObject({
        error: "ConflictError",
        index: 1,
      });
      expect(await saas.schemas()).toEqual(before);
    });

    it("is closed to a user of the public scope who is no operator", async () => {
      const clerk = await saas.host.signIn("public", "clerk", []);
      const listed = await clerk.get("/platform/tenants");
      expect(listed.body.result ?? []).toEqual([]);
      expect((await clerk.post("/platform/tenants", { name: "mine" })).status).toBe(403);
      expect((await clerk.post("/platform/users", { login: "friend", roles: ["OPERATOR"] })).status).toBe(
        403,
      );
      expect((await clerk.get("/metrics")).status).toBe(403);
    });
  });

  describe("two hosts on one database", () => {
    it("agree at once on what is new, and within 2 s on a change", async () => {
      const other = await startHost(saas.config, saas.host.env);
      try {
        const { tenants, domains } = saas.host.tenancy;
        const hostNames = [
          "off.localhost",
          "gone.localhost",
          "moved.localhost",
          "dropped.example",
          "edited.localhost",
        ];
        const statuses = () =>
          Promise.all(hostNames.map(async (name) => (await other.at(name).get("/whoami")).status));
        expect(await statuses()).toEqual([404, 404, 404, 404, 404]);
        for (const name of ["off", "gone", "moved", "stays", "edited"]) await tenants.create({ name });
        await domains.add("stays", "dropped.example");
        expect(await statuses()).toEqual([200, 200, 200, 200, 200]);

        await tenants.deactivate("off");
        await tenants.delete("gone");
        await tenants.rename("moved", "arrived");
        await domains.remove("dropped.example");
        await query(
          saas.database.direct,
          "update backlot.tenants set deactivated = true where name = 'edited'",
        );
        await setTimeout(2000);
        expect(await statuses()).toEqual([403, 404, 404, 404, 403]);
      } finally {
        await other.stop();
      }
    });
  });
}
