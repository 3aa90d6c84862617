import type { Query, Table } from "@backlot/connector";
import { compare, storageOver, withIds } from "@backlot/connector/internal";
import { ObjectId } from "mongodb";
import { expect, it } from "vitest";
import { authors, books, column, layout, reference } from "../../connector/src/conformance/model.js";
import { mongo } from "./index.js";
import { standIn } from "./stand-in.fixture.js";

const [author, first, second] = ["a", "2", "1"].map((digit) => digit.repeat(24)) as [string, string, string];

async function backoStore() {
  const server = standIn(false);
  const db = server.client.db();
  const created = (day: number) => ({ ctime: `2026-01-0${day}T03:04:05` });
  await db
    .collection("authors")
    .insertOne({ _id: new ObjectId(author), books: [second, first], _meta: created(1) });
  const documents = [
    {
      _id: new ObjectId(second),
      author,
      seen: new Date("2026-05-01T00:00:00Z"),
      _meta: created(4),
      other: new ObjectId(author),
    },
    { _id: new ObjectId(first), author, seen: "2026-01-01T00:00:00", _meta: created(2) },
  ];
  for (const document of documents) await db.collection("books").insertOne(document);
  const storage = storageOver(mongo({ client: server.client }).open(layout), (store) => store.session());
  const find = (table: Table, query: Partial<Query>) =>
    storage.find(table, {
      where: true,
      select: { columns: [...table.columns.values()], extras: [] },
      ...query,
    });
  return { ...server, db, storage, find };
}

it("reads ObjectIds, string references and both kinds of date, and has the server filter and page", async () => {
  const { find, scans, pipelines } = await backoStore();
  const one = await find(books, { limit: 1 });
  expect(one.rows[0]?.item).toMatchObject({
    _id: first,
    author,
    seen: "2026-01-01T00:00:00.000Z",
    _meta: { version: 1 },
  });
  expect((await find(books, { after: one.next ?? undefined })).rows.map(({ item }) => item._id)).toEqual([
    second,
  ]);
  const late = await find(books, {
    where: compare(column(books, "seen"), { op: "gt", value: "2026-02-01T00:00:00.000Z" }),
  });
  expect(late.rows.map(({ item }) => item.seen)).toEqual(["2026-05-01T00:00:00.000Z"]);
  expect(
    (await find(books, { where: compare(column(books, "_meta.version"), { op: "eq", value: 1 }) })).rows,
  ).toHaveLength(2);
  const extras = [{ is: "ids", reference: reference(authors, "books"), where: true }] as const;
  expect((await find(authors, { select: { columns: [authors.id], extras } })).rows[0]?.extras).toEqual([
    [second, first],
  ]);
  expect(pipelines[0]).toContainEqual({ $limit: 2 });
  expect(scans).toEqual([]);
});

it("changes only the fields that it sets, and the other side of a link", async () => {
  const { db, storage } = await backoStore();
  const select = { columns: [books.id], extras: [] };
  await storage.update(books, {
    where: withIds([second]),
    set: new Map([[column(books, "author"), null]]),
    bump: true,
    select,
  });
  const book = await db.collection("books").findOne({ _id: new ObjectId(second) });
  expect(book).toMatchObject({
    author: null,
    seen: expect.any(Date),
    other: expect.any(ObjectId),
    _meta: { version: 2 },
  });
  expect((await db.collection("authors").findOne({}))?.books).toEqual([first]);
});
