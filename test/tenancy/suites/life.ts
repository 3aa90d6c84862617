import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { ConflictError, ValidationError } from "@backlot/core";
import {
  SchemaCreationError,
  SchemaDropError,
  SchemaRenameError,
  TableCreationError,
  TenantActivationError,
  TenantNotFoundError,
} from "@backlot/tenancy";
import { describe, expect, it } from "vitest";
import { query, whileInUse } from "../deployments.js";
import type { Saas } from "../saas.js";

const caught = (work: Promise<unknown>): Promise<Error> =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  );

/** Creating, renaming, deactivating and deleting tenants, and their domains. */
export function lifeSuite(saas: Saas): void {
  const tenants = () => saas.host.tenancy.tenants;
  const statusAt = async (hostName: string) => (await saas.host.at(hostName).get("/pad/notes")).status;

  describe("the life of a tenant", () => {
    it("creates it with its schema, own tables, fields and first data", async () => {
      const tenant = await tenants().create({ name: "First", fields: { seats: 5 } });
      expect(tenant).toMatchObject({
        name: "first",
        app: "pad",
        schema: `t_${tenant.id}`,
        host: "first.localhost",
        deactivated: false,
        domains: [],
        seats: 5,
      });
      expect(await query(saas.database.direct, `select note from ${tenant.schema}.visits`)).toEqual([
        { note: "first has 5 seats" },
      ]);
      expect((await saas.host.at("first.localhost").get("/pad/notes")).body.result).toMatchObject([
        { text: "Welcome" },
      ]);

      const changed = await tenants().update("first", { seats: 6 });
      expect(changed).toMatchObject({ seats: 6, ctime: tenant.ctime });
      expect(changed.mtime > tenant.mtime).toBe(true);
      expect((await saas.host.at("first.localhost").get("/whoami")).body.tenant.seats).toBe(6);
      await expect(tenants().update("first", { seats: 0 })).rejects.toThrow(/seats/);
      await expect(tenants().update("first", { schema: "public" })).rejects.toThrow(/schema cannot be set/);
      await expect(tenants().update("first", { app: "store" })).rejects.toThrow(/app cannot be changed/);
    });

    it.each(["www", "public", "local", "pg_x", "a_b", "a.b", "-a", "", "é", "a".repeat(64)])(
      "refuses the name %j with the rule",
      async (name) => {
        const error = await caught(tenants().create({ name }));
        expect(error).toBeInstanceOf(ValidationError);
        expect(error.message).toMatch(/^The name ".*" (must be 1 to 63 letters|is reserved|is required)/);
      },
    );

    it("gives a name to one of several who ask at once", async () => {
      const before = await saas.schemas();
      const results = await Promise.allSettled(
        ["twin", "Twin", "TWIN"].map((name) => tenants().create({ name })),
      );
      expect(results.flatMap((one) => (one.status === "rejected" ? [one.reason.name] : []))).toEqual([
        "ConflictError",
        "ConflictError",
      ]);
      expect(await saas.schemas()).toHaveLength(before.length + 1);
    });

    it.each([
      ["sql", TableCreationError, /001_visits.*already exists/],
      ["setup", SchemaCreationError, /no more room/],
    ] as const)("keeps nothing when creation fails in %s, and a retry works", async (step, Kind, message) => {
      const [name, before] = [`midway-${step}`, await saas.schemas()];
      saas.failing = step;
      const error = await caught(tenants().create({ name, domains: [`${name}.example`] }));
      saas.failing = undefined;
      expect(error).toBeInstanceOf(Kind);
      expect((error.cause as Error).message).toMatch(message);
      expect(await saas.schemas()).toEqual(before);
      await expect(tenants().get(name)).rejects.toThrow(TenantNotFoundError);
      await tenants().create({ name, domains: [`${name}.example`] });
      expect(await statusAt(`${name}.example`)).toBe(200);
    });

    it("keeps nothing when a domain is refused", async () => {
      const before = await saas.schemas();
      await expect(tenants().create({ name: "nested", domains: ["x.localhost"] })).rejects.toThrow(
        /^The domain "x.localhost" may not be the base domain/,
      );
      expect(await saas.schemas()).toEqual(before);
    });

    it("says whether it is the name or a domain that is taken", async () => {
      await tenants().create({ name: "holder", domains: ["held.example"] });
      await expect(tenants().create({ name: "holder" })).rejects.toThrow(
        'The name "holder" is already taken',
      );
      await expect(tenants().create({ name: "seeker", domains: ["held.example"] })).rejects.toMatchObject({
        name: "ConflictError",
        message: 'The domain "held.example" is already taken',
      });
    });

    it.each(["name", "app", "schema"])("does not pass over %s among a new tenant's fields", async (key) => {
      await expect(tenants().create({ name: "twice", fields: { [key]: "store" } })).rejects.toThrow(
        `${key} cannot be set`,
      );
    });

    it("renames it, and its schema and tokens stay; deletes it, and nothing carries over to its name", async () => {
      const old = await tenants().create({ name: "before", domains: ["phoenix.example"] });
      const { token } = await saas.host.signIn("before");
      expect(await tenants().rename("before", "Phoenix")).toMatchObject({
        id: old.id,
        schema: old.schema,
        name: "phoenix",
      });
      const admin = saas.host.at("phoenix.localhost", token);
      expect([await statusAt("before.localhost"), (await admin.get("/me")).status]).toEqual([404, 200]);

      const { body: note } = await admin.post("/pad/notes", { attachment: "old words" });
      const files = async () =>
        (await readdir(join(saas.host.host.settings.dataDir, "files"), { recursive: true })).filter((path) =>
          path.includes(old.id),
        );
      expect(await files()).not.toEqual([]);
      await tenants().delete("phoenix");
      expect([await statusAt("phoenix.localhost"), await statusAt("phoenix.example")]).toEqual([404, 404]);
      expect(await saas.schemas()).not.toContain(old.schema);
      expect(await files()).toEqual([]);

      expect((await tenants().create({ name: "phoenix" })).id).not.toBe(old.id);
      expect((await admin.get("/me")).status).toBe(401);
      expect((await admin.get(`/pad/notes/${note._id}/attachment`)).status).toBe(404);
      expect((await admin.get("/pad/notes")).body.total).toBe(1);
    });

    it("says why a rename failed", async () => {
      await Promise.all(["left", "right"].map((name) => tenants().create({ name })));
      const error = await caught(tenants().rename("left", "right"));
      expect(error).toBeInstanceOf(SchemaRenameError);
      expect(error.cause).toBeInstanceOf(ConflictError);
      await expect(tenants().rename("nobody", "somebody")).rejects.toThrow(TenantNotFoundError);
    });

    it("keeps a tenant whose schema cannot be dropped", async () => {
      const { schema } = await tenants().create({ name: "busy" });
      await whileInUse(saas.database.direct, `${schema}.notes`, async () => {
        const error = await caught(tenants().delete("busy"));
        expect(error).toBeInstanceOf(SchemaDropError);
        expect(error.cause).toBeInstanceOf(ConflictError);
      });
      expect(await statusAt("busy.localhost")).toBe(200);
    });

    it("refuses a deactivated tenant at once, and keeps its data", async () => {
      await tenants().create({ name: "paused" });
      expect(await statusAt("paused.localhost")).toBe(200);
      await tenants().deactivate("paused");
      expect(await saas.host.at("paused.localhost").post("/login", {})).toMatchObject({
        status: 403,
        body: { error: "TenantActivationError" },
      });
      const { withTenant, forEachTenant } = saas.host.tenancy;
      await expect(withTenant("paused", () => 1)).rejects.toThrow(TenantActivationError);
      expect(
        await withTenant("paused", ({ app }) => app.collection("notes").count(), {
          includeDeactivated: true,
        }),
      ).toBe(1);
      expect((await forEachTenant(() => 1)).has("paused")).toBe(false);
      await tenants().activate("paused");
      expect(await statusAt("paused.localhost")).toBe(200);
    });
  });

  describe("domains", () => {
    const domains = () => saas.host.tenancy.domains;
    const primaries = async (tenant: string) =>
      (await saas.operator.get(`/platform/domains?tenant.name=${tenant}&primary=true`)).body.result.map(
        ({ name }: { name: string }) => name,
      );

    it("keeps exactly one primary", async () => {
      await tenants().create({ name: "named" });
      expect(await statusAt("one.example")).toBe(404);
      expect(await domains().add("named", "One.Example.")).toEqual({
        name: "one.example",
        tenant: "named",
        primary: true,
      });
      expect(await statusAt("one.example")).toBe(200);
      expect(await domains().add("named", "bücher.example")).toMatchObject({
        name: "xn--bcher-kva.example",
        primary: false,
      });
      await domains().add("named", "two.example", { primary: true });
      expect(await primaries("named")).toEqual(["two.example"]);
      await domains().add("named", "one.example", { primary: true });
      await domains().remove("one.example");
      expect(await statusAt("one.example")).toBe(404);
      expect(await primaries("named")).toEqual(["xn--bcher-kva.example"]);

      await Promise.all([1, 2, 3].map((n) => domains().add("named", `race${n}.example`, { primary: true })));
      expect(await primaries("named")).toEqual([(await tenants().get("named")).host]);
      for (const { name } of await domains().list("named")) await domains().remove(name);
      expect((await tenants().get("named")).host).toBe("named.localhost");
    });

    it("moves a domain to another tenant at once", async () => {
      await tenants().create({ name: "giver", domains: ["gift.example", "kept.example"] });
      const taker = await tenants().create({ name: "taker", domains: ["taker.example"] });
      await expect(domains().add("taker", "gift.example")).rejects.toThrow(ConflictError);
      const owner = async () => (await saas.host.at("gift.example").get("/whoami")).body.tenant.name;
      expect(await owner()).toBe("giver");
      const [gift] = (await saas.operator.get("/platform/domains?name=gift.example")).body.result;
      expect(
        (await saas.operator.put(`/platform/domains/${gift._id}`, { tenant: taker.id })).body.primary,
      ).toBe(false);
      expect([await owner(), await primaries("giver"), await primaries("taker")]).toEqual([
        "taker",
        ["kept.example"],
        ["taker.example"],
      ]);
    });
  });
}
