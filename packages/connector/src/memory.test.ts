import { UnavailableError } from "@backlot/schema";
import { describe, expect, it } from "vitest";
import { Bench } from "./conformance/bench.js";
import { item, tags } from "./conformance/model.js";
import { conformance } from "./conformance.js";
import { type DocumentDriver, documentConnector, memory, type Stored } from "./index.js";

function smallestDriver(): DocumentDriver {
  const documents = new Map<string, Stored>();
  return {
    name: "smallest",
    get: async (table, id) => documents.get(`${table.name}/${id}`),
    async *list(table) {
      for (const [key, document] of [...documents].reverse())
        if (key.startsWith(`${table.name}/`)) yield document;
    },
    put: async (table, document) => documents.set(`${table.name}/${document._id}`, document),
    remove: async (table, id) => documents.delete(`${table.name}/${id}`),
  };
}

conformance("memory", { describe, it, connect: memory });
conformance("a driver of four methods", { describe, it, connect: () => documentConnector(smallestDriver()) });

it("refuses a writer that waits too long for another, and recovers", async () => {
  const bench = new Bench(memory({ lockTimeout: 10 }));
  await bench.within(async () => {
    await expect(bench.storage.insert(tags, [item(tags, "a")])).rejects.toThrow(
      /Another write has held the memory store/,
    );
  });
  await bench.storage.insert(tags, [item(tags, "b")]);
  expect(await bench.ids(tags)).toBe("b");
});

it("names the items that a rollback could not restore", async () => {
  const bench = new Bench(
    documentConnector({ ...smallestDriver(), remove: () => Promise.reject(new Error("down")) }),
  );
  const failing = bench.within((inside) => inside.storage.insert(tags, [item(tags, "a")]));
  await expect(failing).rejects.toThrow(/could not be undone .* tags\/a/);
});

it("takes back a write whose answer was lost", async () => {
  const driver = smallestDriver();
  const put: DocumentDriver["put"] = async (...given) => {
    await driver.put(...given);
    throw new UnavailableError("no answer");
  };
  const bench = new Bench(documentConnector({ ...driver, put }));
  await expect(bench.storage.insert(tags, [item(tags, "a")])).rejects.toThrow("no answer");
  expect(await bench.ids(tags)).toBe("");
});
