import { conformance } from "@backlot/connector/conformance";
import { layoutOf } from "@backlot/refs/internal";
import { field } from "@backlot/schema";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type PgBouncer, pgbouncerPath, startPgBouncer } from "../../../test/support/pgbouncer.js";
import { administer } from "./admin.js";
import { Bench, useDatabase } from "./database.fixture.js";

if (!pgbouncerPath) console.warn("Skipping the tests through PgBouncer: it is not installed.");

describe.skipIf(!pgbouncerPath)("through PgBouncer", () => {
  const database = useDatabase();
  let narrow: PgBouncer;
  let wide: PgBouncer;
  beforeAll(async () => {
    narrow = await startPgBouncer(database.url(), 1);
    wide = await startPgBouncer(database.url(), 4);
  });
  afterAll(() => Promise.all([narrow.stop(), wide.stop()]));

  conformance("postgres", { describe, it, connect: () => database.connect({ url: wide.url }) });

  it("keeps two tenants' writes apart on one server connection", async () => {
    const layout = layoutOf("sample", { notes: { fields: { text: field.string() } } });
    const connector = database.connect({ url: narrow.url });
    const tenants = await Promise.all(
      [1, 2].map(() => Bench.prepared(connector.inSchema(database.newSchema()), layout)),
    );
    const writes = Array.from({ length: 20 }, (_, i) =>
      tenants.map((tenant) => tenant.insert("notes", [{ _id: `n${i}`, text: tenant.connector.schema }])),
    );
    await Promise.all(writes.flat());
    for (const tenant of tenants)
      expect(await tenant.values("notes", "text")).toEqual(Array(20).fill(tenant.connector.schema));
  });

  it("limits a statement's time, and leaves nothing on the server connection", async () => {
    const admin = administer(database.connect({ url: narrow.url, statementTimeout: 123 }));
    await expect(admin.query("select pg_sleep(20)")).rejects.toMatchObject({ name: "LimitError" });
    const other = administer(database.connect({ url: narrow.url }));
    const left =
      "select name from pg_prepared_statements union all select name from pg_settings where setting = '123'";
    expect(await other.query(left)).toEqual([]);
  });
});
