import assert from "node:assert/strict";
import { ConflictError } from "@backlot/schema";
import { linked, withIds } from "../condition.js";
import type { Stored } from "../query.js";
import { Bench, type Cases } from "./bench.js";
import { authors, books, item, reference, tags } from "./model.js";

function clashOn(paths: string): (error: unknown) => boolean {
  return (error) =>
    error instanceof ConflictError && error.issues.map(({ path }) => path).join(" ") === paths;
}

/** Inserts, updates, links and deletes. */
export const writes: Cases = {
  async "gives back each kind of value as it was stored"(bench) {
    const extra = JSON.parse('{"__proto__":{"a":1},"yes":"no","at":"2026-01-02","n":[1e21,null,"1e3",{}]}');
    const values = {
      title: " yes: 'é' \"日本\" 😀\n# 1\n",
      isbn: "0o17",
      pages: 2 ** 53 - 1,
      rating: 1e-7,
      price: "12345678901234567890.10",
      lent: false,
      day: "0001-01-01",
      seen: "1969-12-31T23:59:59.999Z",
      cover: "AP8=",
      words: ["null", "~", ""],
      extra,
    };
    for (const [n, id] of ["18446744073709551615", "../a/B.c%2F ü", "507f1f77bcf86cd799439011"].entries()) {
      const stored = item(books, id, n === 0 ? values : {});
      await bench.storage.insert(books, [stored]);
      assert.deepEqual((await bench.row(books, id))?.item, stored);
      assert.equal((await bench.storage.raw(books, ["none", id]))[0]?._id, id);
    }
  },

  async "gives each caller rows of its own"(bench) {
    const { item: mine } = (await bench.row(books, "3")) as { item: Stored };
    (mine.words as string[]).push("changed");
    assert.deepEqual((await bench.row(books, "3"))?.item.words, ["a", "b"]);
  },

  async "refuses a taken id or unique value, and keeps none of that write"(bench) {
    const insert = (...items: Stored[]) => bench.storage.insert(books, [item(books, "5"), ...items]);
    await assert.rejects(insert(item(books, "1")), clashOn("_id"));
    await assert.rejects(insert(item(books, "5")), clashOn("_id"));
    await assert.rejects(insert(item(books, "6", { isbn: "0171" })), clashOn("isbn"));
    await assert.rejects(insert(item(books, "6", { title: "Étude", price: "9.5" })), clashOn("title price"));
    await assert.rejects(bench.set(books, withIds(["1", "2"]), "isbn", "same"), clashOn("isbn"));
    assert.equal(await bench.ids(books), "3 1 4 2");
    assert.equal((await bench.row(books, "1"))?.item.isbn, null);
    await insert(item(books, "6", { title: "Zebra" }));
  },

  async "updates the rows that meet any condition, and keeps their order"(bench) {
    const rows = await bench.set(books, linked(reference(books, "tags"), withIds(["y"])), "pages", null);
    assert.deepEqual(
      rows.map(({ item }) => [item._id, item.pages, item.isbn, (item._meta as Stored).version]),
      [["3", null, "0171", 2]],
    );
    assert.deepEqual(await bench.row(books, "3"), rows[0]);
    assert.equal(await bench.ids(books), "3 1 4 2");
  },

  async "keeps an order for each side of a pairs reference"(bench) {
    await bench.link(books, "tags", { 4: ["x", "w"], 3: ["x"] });
    assert.deepEqual(
      [await bench.links(tags, "books", "x"), await bench.links(tags, "books", "y")],
      ["3 1 4", ""],
    );
    await bench.link(tags, "books", { w: ["3", "4"] });
    assert.deepEqual(
      [await bench.links(books, "tags", "3"), await bench.links(tags, "books", "w")],
      ["x w", "3 4"],
    );
  },

  async "deletes items with their pairs, one-way ones too"(bench) {
    await bench.link(authors, "likes", { a: ["y", "x", "w"] });
    assert.equal(await bench.links(tags, "_authors.likes", "x"), "a");
    await bench.storage.delete(tags, ["x", "none"]);
    assert.deepEqual(
      [await bench.links(authors, "likes", "a"), await bench.links(books, "tags", "3")],
      ["y w", "y"],
    );
    await bench.storage.insert(tags, [item(tags, "x")]);
    assert.deepEqual([await bench.ids(tags), await bench.links(tags, "books", "x")], ["y w x", ""]);
  },

  async "keeps tenants apart, if it has them"(bench) {
    if (!bench.connector.forTenant) return;
    // The place is new for each check, but its tenants may not be.
    const id = crypto.randomUUID().replaceAll("-", "");
    const tenant = new Bench(bench.connector.forTenant(id));
    await tenant.fill();
    await tenant.storage.delete(books, ["2"]);
    assert.equal(await new Bench(bench.connector.forTenant(id)).ids(books), "3 1 4");
    assert.equal(await bench.ids(books), "3 1 4 2");
  },
};
