import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { App } from "@backlot/core";
import { store } from "@backlot/store";
import { exportData, importData } from "@backlot/transfer";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { sharedData } from "../support/data.js";
import { asSystem, FORMATS, itemsOf, useDatabase } from "./apps.js";

const chinook = sharedData("chinook");
const COUNTS = {
  albums: 347,
  artists: 275,
  customers: 59,
  employees: 8,
  genres: 25,
  invoice_lines: 2240,
  invoices: 412,
  media_types: 5,
  playlists: 18,
  tracks: 3503,
};
const ALL_CREATED = Object.fromEntries(
  Object.entries(COUNTS).map(([name, created]) => [name, { created, updated: 0 }]),
);

describe.skipIf(!chinook)("Chinook", { timeout: 60_000 }, () => {
  const database = useDatabase();
  let shop: App;
  beforeAll(async () => {
    shop = await database.open(store);
    expect(await asSystem(() => importData(shop, chinook as string))).toEqual(ALL_CREATED);
  }, 60_000);

  test("keeps zeros, spaces, apostrophes and the order of a list", async () => {
    const invoices = await itemsOf(shop, "invoices");
    expect(invoices[1]).toMatchObject({
      date: "2021-01-02T00:00:00.000Z",
      billing: { postal_code: "0171", state: null },
    });
    expect((await itemsOf(shop, "customers"))[53]).toMatchObject({ address: { city: "Edinburgh " } });
    expect((await itemsOf(shop, "tracks")).map(({ name }) => name)).toContain("'Round Midnight");
    const [music] = await itemsOf(shop, "playlists");
    expect(String(music?.tracks)).toMatch(/^3402,3389,3390,/);
  });

  test.each(FORMATS)("exported as %s and imported elsewhere is equal, value for value", async (format) => {
    const folder = await mkdtemp(join(tmpdir(), "backlot-export-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    for (const [name, count] of Object.entries(COUNTS))
      expect(await asSystem(() => exportData(shop, name, join(folder, `${name}.${format}`)))).toBe(count);
    const copy = await database.open(store);
    expect(await asSystem(() => importData(copy, folder))).toEqual(ALL_CREATED);
    for (const name of Object.keys(COUNTS)) {
      const fields = name === "tracks" ? ["*", "playlists", "invoice_lines"] : undefined;
      expect(JSON.stringify(await itemsOf(copy, name, fields))).toBe(
        JSON.stringify(await itemsOf(shop, name, fields)),
      );
    }
  });
});
