import assert from "node:assert/strict";
import { ValidationError } from "@backlot/schema";
import type { Comparison } from "@backlot/schema/internal";
import { and, type Condition, compare, linked, not, or, withIds } from "../condition.js";
import type { Extra, Found, Position, SortKey } from "../query.js";
import { type Cases, whole } from "./bench.js";
import { authors, books, column, item, reference, tags } from "./model.js";

const book = (path: string, comparison: Comparison): Condition => compare(column(books, path), comparison);
const named = (value: string): Condition => compare(column(authors, "name"), { op: "eq", value });
const author = reference(books, "author");
const bookTags = reference(books, "tags");
const thick: Condition = {
  is: "predicate",
  needs: whole(books),
  test: (rows) => rows.map((row) => row.item.pages === 30),
};

function by(path: string, descending = false): SortKey {
  return { via: [], when: true, by: column(books, path), descending };
}

const FILTERS: [Condition, string][] = [
  [true, "3 1 4 2"],
  [withIds(["2", "none", "3"]), "3 2"],
  [book("isbn", { op: "eq", value: "0171" }), "3"],
  [book("isbn", { op: "eq", value: "171" }), ""],
  [not(book("pages", { op: "eq", value: 30 })), "1 2"],
  [not(book("pages", { op: "lt", value: 30 })), "3 4 2"],
  [and([book("pages", { op: "gte", value: 10 }), book("pages", { op: "lt", value: 30 })]), "1"],
  [book("price", { op: "eq", value: "9.5" }), "3"],
  [book("price", { op: "gt", value: "9.6" }), "1"],
  [book("lent", { op: "in", values: [false] }), "1"],
  [book("day", { op: "lte", value: "2026-03-01" }), "1"],
  [book("seen", { op: "gt", value: "2026-03-01T09:59:59.999Z" }), "2"],
  [not(book("title", { op: "set" })), "2"],
  [book("title", { op: "lt", value: "f" }), "3 1"],
  [book("title", { op: "contains", value: "0%" }), "1"],
  [book("title", { op: "contains", value: "." }), ""],
  [book("title", { op: "search", value: "etu" }), "3"],
  [book("title", { op: "matches", value: "^Z.b" }), "4"],
  [
    {
      is: "compare",
      column: column(books, "words"),
      steps: [],
      kind: "text",
      comparison: { op: "eq", value: "b" },
    },
    "3 4",
  ],
  [
    {
      is: "compare",
      column: column(books, "extra"),
      steps: ["n"],
      kind: "json",
      comparison: { op: "gt", value: 4 },
    },
    "4",
  ],
  [linked(author, named("Zoe")), "3 4"],
  [not(linked(author, true)), "2"],
  [linked(author, linked(reference(authors, "books"), book("lent", { op: "eq", value: true }))), "3 4"],
  [linked(bookTags, withIds(["x", "y"])), "3 1"],
  [or([thick, book("rating", { op: "set" })]), "3 4 2"],
  [not(and([thick, linked(bookTags, true)])), "1 4 2"],
];

const SORTS: [SortKey[], string][] = [
  [[], "3 1 4 2"],
  [[by("title")], "1 3 4 2"],
  [[by("title", true)], "4 3 1 2"],
  [[by("pages", true)], "3 4 1 2"],
  [[by("price")], "3 1 4 2"],
  [[by("lent"), by("rating")], "1 3 2 4"],
  [[{ ...by("pages"), when: not(withIds(["1"])) }], "3 4 1 2"],
  [[{ ...by("title"), via: [{ reference: author, where: true }], by: column(authors, "name") }], "1 3 4 2"],
  [
    [{ ...by("title"), by: { kind: "int", needs: whole(books), value: (row) => Number(row.item._id) } }],
    "1 2 3 4",
  ],
];

/** Filters, sorts, pages and extras. */
export const queries: Cases = {
  async "filters, and counts what it finds"(bench) {
    for (const [n, [where, expected]] of FILTERS.entries()) {
      assert.equal(await bench.ids(books, where), expected, `filter ${n}`);
      const counted = await bench.storage.find(books, { where, select: whole(books), limit: 0, total: true });
      assert.deepEqual(
        counted,
        { rows: [], total: expected.match(/\d/g)?.length ?? 0, next: null },
        `total ${n}`,
      );
    }
  },

  async "sorts with unset values last, and pages by offset and by position"(bench) {
    for (const [n, [sort, expected]] of SORTS.entries()) {
      for (const where of [true, or([thick, not(thick)])]) {
        assert.equal(
          await bench.ids(books, where, { sort, skip: 1, limit: 2 }),
          expected.slice(2, 5),
          `sort ${n}`,
        );
        const seen: string[] = [];
        let after: Position | undefined;
        do {
          const total = seen.length % 2 === 1;
          const found: Found = await bench.storage.find(books, {
            where,
            select: whole(books),
            sort,
            after,
            limit: 1,
            total,
          });
          assert.equal(found.total, total ? 4 : null);
          seen.push(found.rows[0]?.item._id ?? "nothing");
          after = found.next ? JSON.parse(JSON.stringify(found.next)) : undefined;
        } while (after && seen.length < 9);
        assert.equal(seen.join(" "), expected, `sort ${n}, by position`);
      }
    }
  },

  async "answers a forged position with rows or a ValidationError"(bench) {
    for (const forged of ["x", 1.5, null, { a: 1 }]) {
      await bench
        .ids(books, true, { after: [forged] })
        .catch((error) => assert.ok(error instanceof ValidationError, error));
    }
  },

  async "works out flags, lists of ids and linked rows"(bench) {
    const written: Extra = { is: "ids", reference: reference(authors, "books"), where: true };
    const extras: Extra[] = [
      { is: "flag", where: thick },
      { is: "ids", reference: bookTags, where: true },
      { is: "ids", reference: bookTags, where: withIds(["x"]) },
      { is: "row", reference: author, where: named("Émile"), select: whole(authors) },
      { is: "row", reference: author, where: true, select: { ...whole(authors), extras: [written] } },
    ];
    const zoe = await bench.row(authors, "z");
    const row = await bench.row(books, "3", { columns: [books.id], extras });
    assert.deepEqual(row?.extras, [true, ["y", "x"], ["x"], null, { ...zoe, extras: [["3", "4"]] }]);
  },

  async "finds descendants, also round a cycle"(bench) {
    const staff = reference(authors, "staff");
    assert.deepEqual((await bench.storage.descendants(staff, ["z"])).sort(), ["a", "e"]);
    await bench.set(authors, withIds(["z"]), "boss", "a");
    assert.deepEqual((await bench.storage.descendants(staff, ["z"])).sort(), ["a", "e", "z"]);
  },

  async "judges items as they are given"(bench) {
    const items = [
      item(books, "3"),
      { ...item(books, "3"), tags: [] },
      { ...item(books, "new", { author: "z" }), tags: ["y"] },
    ];
    assert.deepEqual(await bench.storage.matching(books, items, linked(bookTags, withIds(["y"]))), [
      true,
      false,
      true,
    ]);
    assert.deepEqual(await bench.storage.matching(books, items, linked(author, named("Zoe"))), [
      false,
      false,
      true,
    ]);
  },

  async "scans past its first batch"(bench) {
    const ids = Array.from({ length: 230 }, (_, i) => `t${(i * 7) % 230}`);
    await bench.storage.insert(
      tags,
      ids.map((id) => item(tags, id)),
    );
    const late: Condition = {
      is: "predicate",
      needs: whole(tags),
      test: (rows) => rows.map((row) => ids.indexOf(row.item._id) >= 195),
    };
    assert.equal(await bench.ids(tags, late, { limit: 10 }), ids.slice(195, 205).join(" "));
    assert.equal(await bench.ids(tags, withIds(ids.toReversed())), ids.join(" "));
  },
};
