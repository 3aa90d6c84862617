import { runAs, system } from "@backlot/core";
import { store } from "@backlot/store";
import { importData, transfer } from "@backlot/transfer";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { sharedData } from "../support/data.js";
import { sampleUser, serve } from "../support/serve.js";

const chinook = sharedData("chinook");

describe.skipIf(!chinook)("the store, with Chinook", () => {
  const { place, statements } = usePostgres();
  let server: Awaited<ReturnType<typeof serve>>;
  let [admin, sales]: ReturnType<typeof server.as>[] = [];
  const total = async (call, path) => (await call("GET", path)).body.total;

  beforeAll(async () => {
    const app = await store.open(await place());
    await runAs(system, async () => {
      await importData(app, chinook);
      await app.users.create({ _id: "sales", login: "sales", roles: ["SALES"], employee: "3" });
    });
    server = await serve(app, { plugins: [transfer()] });
    [admin, sales] = [server.as(sampleUser("admin", "ADMIN")), server.as(sampleUser("sales", "SALES"))];
  });
  afterAll(() => server?.close());

  it("shows a SALES user 21 customers and 146 invoices, with one statement for each list", async () => {
    statements.length = 0;
    expect([await total(sales, "/customers"), await total(sales, "/invoices?_expand=customer")]).toEqual([
      21, 146,
    ]);
    expect(statements).toHaveLength(2);
    expect(await total(server.as(sampleUser("unlinked", "SALES")), "/customers")).toBe(0);
  });

  it("tells them nothing of the others by any route", async () => {
    // Customer 2 and invoice 1, whose first line sells track 2, belong to employee 5.
    for (const path of ["/customers/2", "/customers/2/_history", "/invoices/1", "/invoice_lines/1"]) {
      expect([path, (await sales("GET", path)).status, (await admin("GET", path)).status]).toEqual([
        path,
        404,
        200,
      ]);
    }
    for (const path of [
      "/customers?_id=2",
      "/employees?customers=2",
      "/employees?customers.last_name=Köhler",
      "/tracks?invoice_lines.invoice=1",
      "/invoices?_q=kohler",
      "/employees?birth_date.$lt=2000-01-01",
    ]) {
      expect([path, await total(sales, path), (await total(admin, path)) > 0]).toEqual([path, 0, true]);
    }
    for (const path of [
      "/employees/5?_expand=customers",
      "/tracks/2?_expand=invoice_lines.invoice.customer",
      "/customers/_export?_format=csv",
    ]) {
      expect([
        (await sales("GET", path)).text.includes("Köhler"),
        (await admin("GET", path)).text.includes("Köhler"),
      ]).toEqual([false, true]);
    }
    const { email } = (await admin("GET", "/customers/2")).body;
    expect((await sales("POST", "/customers/_check", { item: { email }, path: "email" })).body).toEqual({
      error: null,
    });
    expect((await sales("GET", "/employees/3")).body).not.toHaveProperty("birth_date");
  });

  it("lets them change their own customers, and nothing else", async () => {
    expect((await sales("PUT", "/customers/1", { phone: "000" })).body.phone).toBe("000");
    for (const [method, path, body] of [
      ["PUT", "/customers/1", { support_rep: "4" }],
      ["PUT", "/employees/3", { customers: [] }],
      ["PUT", "/users/sales", { employee: "5" }],
      ["PUT", "/invoices/98", { total: "1" }],
      ["DELETE", "/customers/1"],
      ["POST", "/genres", { name: "x" }],
    ]) {
      expect([path, (await sales(method, path, body)).status]).toEqual([path, 403]);
    }
    expect(await total(sales, "/customers")).toBe(21);
  });

  it("gives a new item an id beside the imported ones", async () => {
    expect((await admin("POST", "/genres", { name: "Sample" })).status).toBe(200);
    expect(await total(admin, "/genres")).toBe(26);
  });
});
