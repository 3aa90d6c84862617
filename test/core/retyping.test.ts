import { administer } from "@backlot/connector-postgres/internal";
import { backoffice, collection, field } from "@backlot/core";
import { bind, inFrame, scopeOf } from "@backlot/core/internal";
import { expect, it } from "vitest";
import { onEachConnector, usePostgres } from "./connectors.js";

const { place } = usePostgres();
const desk = (size) => backoffice("desk", [collection("notes", { size })]);

it("carries a retyped field over, also where the migration unsets it", async () => {
  const connector = await place();
  const before = await desk(field.string()).open(connector);
  for (const size of ["12", "n/a", null]) await before.notes.create({ size });

  const after = desk(field.int());
  const app = bind(after, connector);
  const toNumber = ({ size }) => ({ size: /^\d+$/.test(size) ? Number(size) : null });
  await inFrame(async (frame) => {
    const transaction = await frame.transactionIn(scopeOf(app).storeOf(after.layout.tables.get("notes")));
    await administer(connector).apply(after.layout, transaction, async () => {
      const { changes } = await app.migrate("notes", toNumber, { dryRun: false });
      expect(changes.diff).toMatchObject([
        { before: "12", after: 12 },
        { before: "n/a", after: null },
      ]);
    });
  });
  expect((await app.notes.select()).map(({ size }) => size)).toEqual([12, null, null]);
});

it("migrates as it opens, without a host, and only when the tables change", async () => {
  const connector = await place();
  await (await desk(field.string()).open(connector)).notes.create({ size: "12" });
  const after = backoffice("desk", [
    collection("notes", { size: field.int() })
      .compute("twice", field.int(), ({ size }) => size * 2, { stored: true })
      .rights({ modify: false }),
  ]);
  await expect(after.open(connector)).rejects.toThrow("needs a data migration");
  await expect(after.open(connector, { onSchemaChange() {} })).rejects.toThrow("needs a data migration");

  let runs = 0;
  const onSchemaChange = (app) => {
    runs++;
    return app.migrate("notes", ({ size }) => ({ size: Number(size) }), { dryRun: false });
  };
  const [app] = await Promise.all([1, 2].map(() => after.open(connector, { onSchemaChange })));
  expect(await app.notes.select()).toMatchObject([{ size: 12, twice: 24 }]);
  expect(runs).toBe(1);
});

onEachConnector((place) => {
  it("does not take the value of an assignment for the new item", async () => {
    const notes = collection("notes", { text: field.string(), extra: field.dict({ text: field.string() }) });
    const app = await backoffice("desk", [notes]).open(await place());
    await app.notes.create({ text: "kept" });
    await app.migrate("notes", (note) => (note.extra = { text: "inner" }), { dryRun: false });
    expect(await app.notes.select()).toMatchObject([{ text: "kept", extra: { text: "inner" } }]);
  });

  it("leaves a dropped key inside a list for a later migration to read", async () => {
    const connector = await place();
    const lines = (fields) => desk(field.list(field.dict(fields)));
    await (await lines({ qty: field.int() }).open(connector)).notes.create({ size: [{ qty: 3 }] });
    const app = await lines({ quantity: field.int() }).open(connector);
    await app.migrate("notes", () => {}, { dryRun: false });
    const rename = ({ size }) => ({ size: size.map(({ qty }) => ({ quantity: qty })) });
    await app.migrate("notes", rename, { dryRun: false });
    expect(await app.notes.select()).toMatchObject([{ size: [{ quantity: 3 }] }]);
  });

  it("keeps a renamed field's value when a new field with its old name is written", async () => {
    const connector = await place();
    const { _id } = await (await desk(field.string()).open(connector)).notes.create({ size: "old" });
    const fields = { label: field.string({ renamedFrom: "size" }), size: field.string() };
    const app = await backoffice("desk", [collection("notes", fields)]).open(connector);
    await app.notes.update(_id, { size: "new" });
    expect(await app.notes.select()).toMatchObject([{ label: "old", size: "new" }]);
  });
});
