import { mongo } from "@backlot/connector-mongo";
import { backoffice, collection, field, ref, refs } from "@backlot/core";
import { Decimal128, Long, MongoClient, ObjectId } from "mongodb";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchDatabases, startMongod } from "../support/mongo.js";

const server = await startMongod("replica set");
const guarded = server && (await startMongod("standalone", "--auth"));
const { client, database, connect } = server ? scratchDatabases(server.url) : {};

const shelves = collection("shelves", { name: field.string(), books: refs("books", { reverse: "shelf" }) });
const bookFields = {
  title: field.string(),
  copies: field.int(),
  price: field.decimal(),
  seen: field.datetime(),
  extra: field.freeDict(),
  shelf: ref("shelves", { reverse: "books" }),
};
const model = (code = field.string({ unique: true })) =>
  backoffice("library", [shelves, collection("books", { ...bookFields, code })]);

/** Two apps on one database share no lock, as two processes would not. */
const open = (name = database(), library = model()) => library.open(connect(name));

async function walk(items, query) {
  const found = [];
  let after: string | undefined;
  do {
    const page = await items.list({ ...query, page: 1, after });
    found.push(...page.result);
    after = page._next ?? undefined;
  } while (after && found.length < 50);
  return found;
}

/** Runs `meanwhile` while a transaction of `app` has done `first` and has not yet committed. */
async function during(app, first, meanwhile) {
  let [started, finish] = [];
  const begun = new Promise((resolve) => (started = resolve));
  const done = app.transaction(async () => {
    await first();
    await new Promise((resolve) => {
      finish = resolve;
      started();
    });
  });
  await Promise.race([begun, done]);
  await meanwhile().finally(() => finish());
  await done;
}

describe.skipIf(!server)("on a MongoDB server", () => {
  it("pages through a text sort without losing an item", async () => {
    const { books } = await open();
    const titles = ["é", "e\u0301", "z", "🫠", "😀", "e", "é", "\u1e9e", "\u{1e900}", "Z"];
    for (const title of titles) await books.create({ title });
    for (const sort of [["title"], ["-title"]]) {
      const whole = (await books.list({ sort })).result;
      expect(whole).toHaveLength(titles.length);
      expect(await walk(books, { sort })).toEqual(whole);
    }
  });

  it("breaks ties in a sort as its cursor does, whatever type a time or an id has", async () => {
    const name = database();
    await client
      .db(name)
      .collection("books")
      .insertMany([
        { _id: new ObjectId(), _meta: { ctime: new Date("2026-01-01T00:00:00Z") } },
        { _id: new ObjectId(), _meta: { ctime: "2026-01-02T00:00:00" } },
        { _id: "z", _meta: { ctime: "2026-01-02T00:00:00" } },
      ]);
    const { books } = await open(name);
    for (const sort of [["title"], ["copies"], []]) expect(await walk(books, { sort })).toHaveLength(3);
  });

  it("compares text exactly, under a text sort too", async () => {
    const { books } = await open();
    const titles = ["é", "e\u0301", "K", "\u212a"];
    for (const title of titles) await books.create({ title });
    for (const title of titles) {
      const same = await books.list({ filter: { title }, sort: ["code"] });
      expect(same.result.map((book) => book.title)).toEqual([title]);
      const others = await books.list({ filter: { title: { $ne: title } }, sort: ["code"] });
      expect(others.result).toHaveLength(3);
    }
  });

  it("ignores case as Backlot does", async () => {
    const { books } = await open();
    for (const title of ["İ", "I", "ı", "\u017f", "S", "\u212a", "aİ", "İb"]) await books.create({ title });
    const holding = async ($contains) =>
      (await books.list({ filter: { title: { $contains } } })).result.map((book) => book.title);
    expect(await holding("i")).toEqual(["İ", "I", "aİ", "İb"]);
    expect(await holding("s")).toEqual(["S"]);
    expect(await holding("k")).toEqual(["\u212a"]);
    expect(await holding("ai")).toEqual(["aİ"]);
    expect(await holding("ib")).toEqual([]);
  });

  it("reads, filters and sorts the types that another program wrote", async () => {
    const name = database();
    const documents = [
      { seen: "2026-03-01T10:00:00.123456", price: Decimal128.fromString("9.50"), copies: Long.fromInt(3) },
      { seen: "2026-03-01 09:00:00", price: 10.25, copies: 2 },
      { seen: "2026-03-01T10:30:00+02:00", price: "12345678901234567890.2" },
      { seen: new Date("2026-03-01T08:00:00Z"), price: "12345678901234567890.1" },
    ].map((document) => ({ _id: new ObjectId(), ...document }));
    await client.db(name).collection("books").insertMany(documents);
    const { books } = await open(name);
    expect((await walk(books, { sort: ["seen"] })).map((book) => book.seen.slice(11))).toEqual([
      "08:00:00.000Z",
      "08:30:00.000Z",
      "09:00:00.000Z",
      "10:00:00.123Z",
    ]);
    expect((await walk(books, { sort: ["price"] })).map((book) => book.price)).toEqual([
      "9.50",
      "10.25",
      "12345678901234567890.1",
      "12345678901234567890.2",
    ]);
    expect((await books.list({ filter: { copies: 3, price: "9.5" } })).total).toBe(1);
  });

  it.each([
    { $set: { "a.b": 1 }, "": 2 },
    { link: { $ref: "books", $id: "1", more: true } },
    { $ref: "books", $id: 1 },
    { toBSON: "text" },
  ])("keeps %j as plain data", async (extra) => {
    const { books } = await open();
    const [made, changed] = [await books.create({ extra }), await books.create({ extra: { old: 1 } })];
    await books.update(changed._id, { extra });
    expect((await books.list()).result).toMatchObject([{ _id: made._id, extra }, { extra }]);
  });

  it.each([{ _bsontype: "ObjectId" }, { $ref: "a.json", $id: "1" }])(
    "refuses %j, which the driver would change",
    async (inner) => {
      const { books } = await open();
      const { _id } = await books.create({ extra: { inner: { $id: "1" } } });
      for (const write of [
        () => books.create({ extra: { inner } }),
        () => books.update(_id, { extra: { inner } }),
      ])
        await expect(write()).rejects.toMatchObject({ status: 400, issues: [{ path: "extra.inner" }] });
    },
  );

  it("refuses a _bsontype that is added to a stored dict", async () => {
    const { books } = await open();
    const { _id } = await books.create({ extra: { a: 1 } });
    await expect(books.update(_id, { extra: { a: 1, _bsontype: "x" } })).rejects.toMatchObject({
      status: 400,
      issues: [{ path: "extra" }],
    });
  });

  it("keeps another program's keys when it puts deleted items back", async () => {
    const name = database();
    const stored = client.db(name).collection("books");
    const documents = ["a", "b"].map((_id) => ({ _id, shelf: "s", _created: "theirs" }));
    await stored.insertMany(documents);
    await client
      .db(name)
      .collection("shelves")
      .insertOne({ _id: "s", books: ["a", "b"] });
    const cascading = collection("shelves", {
      books: refs("books", { reverse: "shelf", onDelete: "delete" }),
    });
    const app = await open(name, backoffice("library", [cascading, collection("books", bookFields)]));
    await app.transaction(async () => {
      const undone = app.transaction(async () => {
        await app.shelves.delete("s");
        throw new Error("on purpose");
      });
      await expect(undone).rejects.toThrow("on purpose");
    });
    expect(await stored.find().sort("_id").toArray()).toMatchObject(documents);
  });

  it("refuses an item that is too large, and keeps nothing of it", async () => {
    const { books } = await open();
    const { _id } = await books.create({ title: "a".repeat(9e6) });
    for (const write of [
      () => books.create({ title: "a".repeat(16.9e6) }),
      () => books.create({ title: "a".repeat(20e6) }),
      () => books.update(_id, { extra: { more: "a".repeat(9e6) } }),
      () => books.update(_id, { extra: { more: "a".repeat(20e6) } }),
    ])
      await expect(write()).rejects.toMatchObject({ status: 413, message: expect.stringContaining("16 MB") });
    expect((await books.list({ fields: ["extra"] })).result).toHaveLength(1);
  });

  it("hides a transaction from other processes, and refuses their clashing writes", async () => {
    const name = database();
    const [one, other] = [await open(name), await open(name)];
    const { _id } = await one.books.create({ copies: 1 });
    await during(
      one,
      async () => {
        await one.books.update(_id, { copies: 2 });
        await one.books.create({ code: "A" });
      },
      async () => {
        expect((await other.books.list()).result).toMatchObject([{ copies: 1 }]);
        await expect(other.books.update(_id, { copies: 3 })).rejects.toMatchObject({ status: 409 });
        await expect(other.books.create({ code: "A" })).rejects.toMatchObject({ status: 409 });
        const carriesOn = other.transaction(async () => {
          await other
            .transaction(async () => {
              await other.shelves.create({ name: "Sample" });
              await other.books.update(_id, { copies: 3 });
            })
            .catch(() => {});
        });
        await expect(carriesOn).rejects.toMatchObject({ status: 409 });
      },
    );
    expect((await other.books.list()).result).toMatchObject([{ copies: 2 }, { code: "A" }]);
    expect((await other.shelves.list()).total).toBe(0);
  });

  it("does not let one process delete what another is linking to", async () => {
    const name = database();
    const [one, other] = [await open(name), await open(name)];
    const { _id } = await one.shelves.create({});
    await during(
      one,
      () => one.books.create({ shelf: _id }),
      () => expect(other.shelves.delete(_id)).rejects.toMatchObject({ status: 409 }),
    );
    expect((await other.shelves.list()).result).toMatchObject([{ books: [expect.any(String)] }]);
  });

  it("keeps links whole on a connection of its own making", async () => {
    const connector = mongo({ url: server.url, database: database() });
    onTestFinished(() => connector.close());
    const { books, shelves } = await model().open(connector);
    const shelf = await shelves.create({});
    const { _id } = await books.create({ shelf: shelf._id });
    expect((await shelves.list()).result).toMatchObject([{ books: [_id] }]);
  });

  it("reads a page, a link and a unique field through an index", async () => {
    const name = database();
    const { books, shelves } = await open(name);
    const shelf = await shelves.create({});
    for (let i = 0; i < 40; i++) await books.create({ code: `${i}`, shelf: i < 2 ? shelf._id : null });
    await client.db(name).command({ profile: 2 });
    const { _next } = await books.list({ page: 2, total: false });
    await books.list({ page: 2, total: false, after: _next });
    await books.list({ filter: { code: "7" } });
    await books.list({ filter: { shelf: shelf._id } });
    const calls = await client
      .db(name)
      .collection("system.profile")
      .find({ ns: `${name}.books` })
      .toArray();
    expect(calls.length).toBeGreaterThanOrEqual(4);
    expect(Math.max(...calls.map((call) => call.docsExamined))).toBeLessThan(6);
  });

  it("opens a database that has indexes of its own", async () => {
    const name = database();
    const books = client.db(name).collection("books");
    await books.createIndex({ code: 1 }, { unique: true });
    await books.createIndex({ shelf: 1 }, { name: "by_shelf" });
    await (await open(name)).books.create({ code: "A" });
    expect(Object.keys(await books.indexInformation())).toEqual(
      expect.arrayContaining(["code_1", "by_shelf"]),
    );
  });

  it("follows a field that stops being unique, and names one that cannot start", async () => {
    const name = database();
    await (await open(name)).books.create({ code: "A" });
    const loose = await open(name, model(field.string()));
    await loose.books.create({ code: "A" });
    expect((await loose.books.list()).total).toBe(2);
    await expect(open(name)).rejects.toThrow(/books.*code/);
  });

  it("signs in, says when it cannot, and outlives a killed server", async () => {
    const admin = new MongoClient(guarded.url);
    await admin.db("admin").command({ createUser: "sample", pwd: "right-secret", roles: ["root"] });
    await admin.close();
    const as = (user: string) => {
      const connector = mongo({ url: guarded.url.replace("//", `//${user}`), database: "sample" });
      onTestFinished(() => connector.close());
      return model().open(connector);
    };
    for (const user of ["sample:wrong-secret@", ""])
      await expect(as(user)).rejects.toMatchObject({
        status: 503,
        message: expect.stringMatching(/MongoDB.*user/),
      });

    const { books } = await as("sample:right-secret@");
    const signedIn = guarded.url.replace("//", "//sample:right-secret@");
    await books.create({ title: "Sample" });
    await guarded.kill();
    await Promise.all(
      [books.list(), books.create({})].map((call) => expect(call).rejects.toMatchObject({ status: 503 })),
    );
    const late = mongo({ url: `${signedIn}/sample?authSource=admin&serverSelectionTimeoutMS=1000` });
    onTestFinished(() => late.close());
    await expect(model().open(late)).rejects.toMatchObject({ status: 503 });
    await guarded.restart();
    await expect
      .poll(async () => (await (await model().open(late)).books.list()).total, { timeout: 30_000 })
      .toBe(1);
    await expect.poll(async () => (await books.list()).total, { timeout: 30_000 }).toBe(1);
  });
});
