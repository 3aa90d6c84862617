import type { Layout, Session } from "@backlot/connector";
import { ref, refs } from "@backlot/refs";
import { layoutOf } from "@backlot/refs/internal";
import { type Fields, field, type JsonObject } from "@backlot/schema";
import { describe, expect, it } from "vitest";
import { Bench, useDatabase } from "../database.fixture.js";

const database = useDatabase();

const model = (books: Fields, users: Fields = {}, name = "sample"): Layout =>
  layoutOf(name, { books: { fields: books }, users: { fields: users } });

/** A schema with the users `u` and `v` and these books, and a way to look at it with another model. */
async function stored(layout: Layout, books: JsonObject[]) {
  const old = await Bench.prepared(database.connect({ poolSize: 4 }), layout);
  await old.insert("users", [{ _id: "u" }, { _id: "v" }]);
  await old.insert(
    "books",
    books.map((book, i) => ({ _id: `b${i}`, ...book })),
  );
  return { old, as: (next: Layout) => new Bench(old.connector, next) };
}

const status = (bench: Bench) => bench.admin.status(bench.layout);
const unsafe = async (bench: Bench) =>
  (await bench.admin.plan(bench.layout)).flatMap((step) => (step.safe ? [] : step.description));
const raw = (bench: Bench, session: Session = bench.session) =>
  session.raw(bench.table("books"), ["b1", "b0"]);
const links = async (bench: Bench, table: string, path: string, ids: string[]) =>
  Object.fromEntries(await bench.session.links(bench.reference(table, path), ids));

describe("fields", () => {
  const titled = model({ title: field.string() });
  const two = [{ title: "1" }, { title: "it's \\" }];

  it("are added with their defaults, and the older model is still served", async () => {
    const { old, as } = await stored(titled, two);
    const next = as(
      model({
        title: field.string(),
        shelf: field.string({ required: true, default: "o'\\" }),
        tags: field.list(field.int()),
      }),
    );
    expect([await status(old), await status(next), await unsafe(next)]).toEqual(["current", "behind", []]);
    await next.store.prepare();
    expect([await status(old), await status(next), await next.admin.plan(next.layout)]).toEqual([
      "serves",
      "current",
      [],
    ]);
    expect(await next.values("books", "shelf")).toEqual(["o'\\", "o'\\"]);
    expect(await next.values("books", "tags")).toEqual([[], []]);
    await old.insert("books", [{ _id: "late" }]);
  });

  it("keep their data and rules when renamed, and when the renaming is undone", async () => {
    const { old, as } = await stored(model({ title: field.string({ unique: true }) }), two);
    const next = as(model({ name: field.string({ unique: true, renamedFrom: "title" }) }));
    await next.store.prepare();
    expect(await next.values("books", "name")).toEqual(["1", "it's \\"]);
    await expect(next.set("books", "b1", "name", "1")).rejects.toMatchObject({ issues: [{ path: "name" }] });
    expect(await status(old)).toBe("behind");
    await old.store.prepare();
    expect(await old.values("books", "title")).toEqual(["1", "it's \\"]);
    await next.store.prepare();
    expect(await next.values("books", "name")).toEqual(["1", "it's \\"]);
  });

  it("can give their old name to a new field", async () => {
    const { as } = await stored(titled, two);
    const fields = { title: field.int(), name: field.string({ renamedFrom: "title" }) };
    await as(model(fields)).store.prepare();
    const later = await Bench.prepared(as(titled).connector, model({ ...fields, more: field.bool() }));
    expect((await later.find("books")).rows[0]?.item).toMatchObject({ title: null, name: "1" });
  });

  it("can each take the next one's name", async () => {
    const { as } = await stored(model({ a: field.int(), b: field.int() }), [{ a: 1, b: 2 }]);
    const next = as(model({ b: field.int({ renamedFrom: "a" }), c: field.int({ renamedFrom: "b" }) }));
    await next.store.prepare();
    expect((await next.find("books")).rows[0]?.item).toMatchObject({ b: 1, c: 2 });
  });

  it("can take the name of one that is dropped at the same time, or was before", async () => {
    const both = model({ a: field.int(), b: field.int() });
    const b = field.int({ renamedFrom: "a" });
    const { as } = await stored(both, [{ a: 1, b: 2 }]);
    const next = await Bench.prepared(as(both).connector, model({ b }));
    expect(await next.values("books", "b")).toEqual([1]);

    const { connector } = (await stored(both, [{ a: 1, b: 2 }])).old;
    await Bench.prepared(connector, model({ a: field.int() }));
    const chained = await Bench.prepared(connector, model({ b, c: field.int({ renamedFrom: "b" }) }));
    expect((await chained.find("books")).rows[0]?.item).toMatchObject({ b: 1, c: 2 });
  });

  it("keep their data when a newer field that had their old name is dropped", async () => {
    const name = field.string({ renamedFrom: "title" });
    const { old } = await stored(model({ name, title: field.string() }), [{ name: "kept", title: "gone" }]);
    const next = await Bench.prepared(old.connector, model({ name }));
    expect(await next.values("books", "name")).toEqual(["kept"]);
  });

  it("cannot swap names", () => {
    const swapped = { a: field.int({ renamedFrom: "b" }), b: field.int({ renamedFrom: "a" }) };
    expect(() => model(swapped)).toThrow("cannot swap names");
  });

  it("follow a renaming inside a dict that was renamed before", async () => {
    const home = (fields: Fields) => model({ home: field.dict(fields, { renamedFrom: "address" }) });
    const { old } = await stored(model({ address: field.dict({ street: field.string() }) }), [
      { address: { street: "High" } },
    ]);
    await Bench.prepared(old.connector, home({ street: field.string() }));
    const next = await Bench.prepared(old.connector, home({ road: field.string({ renamedFrom: "street" }) }));
    expect(await next.values("books", "home.road")).toEqual(["High"]);
  });

  it("keep their data when a model from before their renaming meets a schema made after it", async () => {
    const { old, as } = await stored(model({ name: field.string({ renamedFrom: "title" }) }), [
      { name: "a" },
    ]);
    await as(titled).store.prepare();
    await old.store.prepare();
    expect(await old.values("books", "name")).toEqual(["a"]);
  });

  it("stop an older model once they are both renamed and retyped", async () => {
    const { old, as } = await stored(titled, [{ title: "1" }]);
    const next = as(model({ size: field.int({ renamedFrom: "title" }) }));
    await next.migrate((session) => next.set("books", "b0", "size", 1, session));
    await expect(old.store.prepare()).rejects.toThrow("books.title still has a value of its old type");
    expect(await next.values("books", "size")).toEqual([1]);
  });

  it("keep their data when dropped, for data migrations to read", async () => {
    const { old, as } = await stored(titled, two);
    const next = as(model({ title: field.dict({ main: field.string() }) }));
    await next.store.prepare();
    expect(await raw(next)).toMatchObject([{ title: "it's \\" }, { title: "1" }]);
    await next.set("books", "b1", "title.main", "x");
    expect(await raw(next)).toMatchObject([{ title: { main: "x" } }, { title: "1" }]);
    expect(await status(old)).toBe("serves");
  });

  it("need a data migration to become required, unless every item has a value", async () => {
    const { old, as } = await stored(titled, two);
    await as(model({ title: field.string({ required: true }) })).store.prepare();
    const next = as(model({ title: field.string(), pages: field.int({ required: true }) }));
    expect(await unsafe(next)).toEqual(["require books.pages"]);
    await expect(
      next.migrate((session) => next.set("books", "b0", "pages", 1, session)),
    ).rejects.toMatchObject({
      name: "SchemaChangeError",
      message: expect.stringContaining("books.pages is required, but unset in 1 item"),
    });
    expect(await raw(old)).not.toMatchObject([{}, { pages: 1 }]);
    await next.migrate((session) =>
      Promise.all(["b0", "b1"].map((id) => next.set("books", id, "pages", 1, session))),
    );
    expect(await status(next)).toBe("current");
  });

  it("change type only through a data migration, which sees the old values", async () => {
    const { old, as } = await stored(titled, two);
    await old.find("books");
    const next = as(model({ title: field.int() }));
    expect(await unsafe(next)).toEqual(["change books.title from text to int"]);
    await expect(next.store.prepare()).rejects.toThrow(
      "books.title still has a value of its old type in 2 items",
    );
    await next.migrate(async (session) => {
      expect(await raw(next, session)).toMatchObject([{ title: "it's \\" }, { title: "1" }]);
      await next.set("books", "b0", "title", 1, session);
      await next.set("books", "b1", "title", null, session);
      expect(await raw(next, session)).toMatchObject([{ title: null }, { title: 1 }]);
    });
    expect(await next.values("books", "title")).toEqual([1, null]);
    expect(await status(old)).toBe("behind");
  });

  it("keep a value that suits the new type as it is", async () => {
    const { as } = await stored(model({ price: field.int() }), [{ price: 3 }, {}]);
    const next = as(model({ price: field.float() }));
    await next.migrate((session) => next.find("books", { lock: "change" }, session));
    expect(await next.values("books", "price")).toEqual([3, null]);
  });

  it("need a data migration when stored and computed", async () => {
    const { as } = await stored(titled, two);
    const layout = model({ title: field.string(), size: field.int() });
    Object.assign(layout.tables.get("books")?.columns.get("size") ?? {}, { computed: true });
    const next = as(layout);
    await expect(next.store.prepare()).rejects.toThrow("books.size has not been computed");
    for (const tooLittle of [{}, { lock: "change", limit: 1 }] as const) {
      await expect(next.migrate((session) => next.find("books", tooLittle, session))).rejects.toThrow(
        "books.size",
      );
    }
    await next.migrate((session) => next.find("books", { lock: "change" }, session));
  });

  it("become unique unless there are duplicates, and stop being so", async () => {
    const { old, as } = await stored(titled, [{ title: "a" }, { title: "a" }]);
    const next = as(model({ title: field.string({ unique: true }) }));
    expect([await status(next), await unsafe(next)]).toEqual([
      "behind",
      ["add the unique rule on books.title"],
    ]);
    await expect(next.store.prepare()).rejects.toMatchObject({ issues: [{ path: "books.title" }] });
    await next.migrate((session) => next.set("books", "b1", "title", "b", session));
    await expect(next.set("books", "b1", "title", "a")).rejects.toThrow("already taken");
    await old.store.prepare();
    await old.set("books", "b1", "title", "a");
    expect(await status(next)).toBe("serves");
  });
});

describe("references", () => {
  it("do not block a delete once dropped", async () => {
    const { old, as } = await stored(model({ owner: ref("users") }), [{ owner: "u" }]);
    const next = as(model({}));
    await next.store.prepare();
    await next.session.delete(next.table("users"), ["u"]);
    await expect(old.store.prepare()).rejects.toThrow("books.owner refers to items that users does not have");
  });

  it("show a dropped list to data migrations", async () => {
    const { old, as } = await stored(model({ fans: refs("users") }), [{}, {}]);
    await old.session.setLinks(old.reference("books", "fans"), new Map([["b1", ["v", "u"]]]));
    const next = as(model({}));
    await next.store.prepare();
    expect((await raw(next)).map(({ fans }) => fans)).toEqual([["v", "u"], undefined]);
  });

  it("keep their links when the other side of a one-to-one comes to hold them", async () => {
    const owner = ref("users", { reverse: "book" });
    const { old, as } = await stored(model({ owner }, { book: ref("books", { reverse: "owner" }) }), [
      { owner: "v" },
      { owner: "u" },
    ]);
    const next = as(model({ owner }, { book: ref("books", { reverse: "owner", required: true }) }));
    expect(await unsafe(next)).toEqual([]);
    await next.store.prepare();
    expect(await next.values("users", "book")).toEqual(["b1", "b0"]);
    expect(await status(old)).toBe("behind");
    await old.store.prepare();
    expect(await old.values("books", "owner")).toEqual(["v", "u"]);
  });

  it("keep both orders when a many-to-many is renamed", async () => {
    const { old, as } = await stored(
      model({ fans: refs("users", { reverse: "likes" }) }, { likes: refs("books", { reverse: "fans" }) }),
      [{}, {}],
    );
    await old.session.setLinks(
      old.reference("books", "fans"),
      new Map([
        ["b1", ["v", "u"]],
        ["b0", ["u"]],
      ]),
    );
    const next = as(
      model(
        { readers: refs("users", { reverse: "likes", renamedFrom: "fans" }) },
        { likes: refs("books", { reverse: "readers" }) },
      ),
    );
    await next.store.prepare();
    expect(await links(next, "books", "readers", ["b1"])).toEqual({ b1: ["v", "u"] });
    expect(await links(next, "users", "likes", ["u"])).toEqual({ u: ["b1", "b0"] });
  });

  it("take their links along when a new list gets their old name", async () => {
    const { old } = await stored(model({ fans: refs("users") }), [{}]);
    await old.session.setLinks(old.reference("books", "fans"), new Map([["b0", ["v", "u"]]]));
    const next = await Bench.prepared(
      old.connector,
      model({ fans: refs("users"), readers: refs("users", { renamedFrom: "fans" }) }),
    );
    expect(await links(next, "books", "readers", ["b0"])).toEqual({ b0: ["v", "u"] });
    expect(await links(next, "books", "fans", ["b0"])).toEqual({});
  });

  it("keep their links from one to many and back, where a data migration must choose among several", async () => {
    const { old, as } = await stored(model({ owner: ref("users") }), [{ owner: "u" }, { owner: "v" }]);
    const next = as(model({ owner: refs("users") }));
    await next.store.prepare();
    expect(await links(next, "books", "owner", ["b0", "b1"])).toEqual({ b0: ["u"], b1: ["v"] });
    await next.session.setLinks(next.reference("books", "owner"), new Map([["b1", ["v", "u"]]]));
    expect(await unsafe(old)).toEqual(["move the links of books.owner to its column"]);
    await expect(old.store.prepare()).rejects.toThrow("books.owner");
    await old.migrate(async (session) => {
      expect(await raw(old, session)).toMatchObject([{ owner: ["v", "u"] }, { owner: "u" }]);
      await old.set("books", "b1", "owner", "v", session);
    });
    expect(await old.values("books", "owner")).toEqual(["u", "v"]);
  });

  it("set a list's links aside when it comes to refer to another collection", async () => {
    const { old, as } = await stored(model({ see: refs("users") }), [{}]);
    await old.session.setLinks(old.reference("books", "see"), new Map([["b0", ["u"]]]));
    const next = as(model({ see: refs("books") }));
    await next.store.prepare();
    expect(await links(next, "books", "see", ["b0"])).toEqual({});
    await old.store.prepare();
    expect(await links(old, "books", "see", ["b0"])).toEqual({ b0: ["u"] });
  });
});

describe("a schema", () => {
  const layout = layoutOf("sample", {
    books: {
      fields: { title: field.string({ unique: true }), fans: refs("users"), owner: ref("users") },
      searchIndex: ["title"],
    },
    users: { fields: { favourite: ref("books") } },
  });

  it("is prepared once by several hosts that start together", async () => {
    const schema = database.newSchema();
    const benches = [1, 2, 3, 4].map(() => new Bench(database.connect({ schema }), layout));
    await Promise.all(benches.map(({ store }) => store.prepare()));
    expect((await benches[0]?.admin.holdings("sample"))?.applied).toHaveLength(1);
  });

  it("is made and dropped with the transaction that says so", async () => {
    const tenant = new Bench(database.connect(), layout);
    for (const [end, expected] of [
      ["rollback", "missing"],
      ["commit", "current"],
    ] as const) {
      const transaction = await tenant.admin.begin();
      await tenant.admin.create(layout, transaction);
      await tenant.insert("users", [{ _id: "u" }], tenant.store.session(transaction));
      await transaction[end]();
      expect(await status(tenant)).toBe(expected);
    }
    const transaction = await tenant.admin.begin();
    await tenant.admin.drop(transaction);
    await transaction.commit();
    await expect(tenant.find("users")).rejects.toMatchObject({ name: "UnavailableError" });
  });

  it("is restored with its creation order, and counts on from there", async () => {
    const { old } = await stored(layout, []);
    const copy = new Bench(database.connect(), layout);
    const { admin } = copy;
    const holdings = await old.admin.holdings("sample");
    if (!holdings) throw new Error("The schema recorded nothing");
    const transaction = await admin.begin();
    await admin.restore("sample", holdings, transaction, async () => {
      await admin.query(
        `insert into ${admin.qualified("users")} (_id, _order, favourite) values ('u', 41, 'b')`,
        [],
        transaction,
      );
      await admin.query(
        `insert into ${admin.qualified("books")} (_id, _order) values ('b', 7)`,
        [],
        transaction,
      );
    });
    await transaction.commit();
    await copy.insert("users", [{ _id: "v" }]);
    expect((await copy.find("users")).rows.map(({ order }) => order)).toEqual([41, 42]);
    expect(await status(copy)).toBe("current");
  });

  it("is refused when a later Backlot has laid it out", async () => {
    const { old } = await stored(layout, []);
    await old.admin.query(`update ${old.admin.qualified("_backlot")} set format = 2`);
    expect(await status(old)).toBe("newer");
    await expect(old.store.prepare()).rejects.toThrow("upgrade Backlot");
  });

  it("is shared by backoffices, but none of its tables is taken over", async () => {
    const own = { _log: { fields: { text: field.string() } } };
    const first = await Bench.prepared(
      database.connect(),
      layoutOf("first", { books: { fields: {} }, ...own }),
    );
    const prepare = (name: string) =>
      Bench.prepared(first.connector, layoutOf("second", { [name]: { fields: {} }, ...own }));
    await first.admin.query(`create table ${first.admin.qualified("theirs")} (id int)`);
    await expect(prepare("books")).rejects.toThrow("belongs to the backoffice first");
    await expect(prepare("theirs")).rejects.toThrow("was not made by Backlot");
    await prepare("notes");
    expect(await status(first)).toBe("current");
  });

  it("is not dropped if Backlot did not make it", async () => {
    const { admin, connector } = new Bench(database.connect(), layout);
    await admin.query(`create schema ${connector.schema}`);
    const transaction = await admin.begin();
    await expect(admin.drop(transaction)).rejects.toThrow("will not drop it");
    await transaction.rollback();
  });

  it("is left alone while a table is in use", async () => {
    const { old, as } = await stored(model({}), []);
    const reader = await old.admin.begin();
    await old.find("books", {}, old.store.session(reader));
    await expect(as(model({ title: field.string() })).store.prepare()).rejects.toMatchObject({
      name: "ConflictError",
    });
    await reader.rollback();
  });

  it("is the search path of a Kysely handle, for that transaction alone", async () => {
    const { old } = await stored(model({}), []);
    const transaction = await old.admin.begin();
    const kysely = old.admin.kysely<{ users: { _id: string } }>(transaction);
    const twice = kysely.transaction().execute((inner) =>
      inner
        .insertInto("users")
        .values([{ _id: "w" }, { _id: "u" }])
        .execute(),
    );
    await expect(twice).rejects.toMatchObject({ code: "23505" });
    expect(await kysely.deleteFrom("users").where("_id", "=", "u").executeTakeFirst()).toEqual({
      numDeletedRows: 1n,
    });
    expect(await kysely.selectFrom("users").select("_id").execute()).toEqual([{ _id: "v" }]);
    await transaction.commit();
    expect(await old.admin.query("show search_path")).toEqual([['"$user", public']]);
    await expect(kysely.selectFrom("users").selectAll().execute()).rejects.toThrow("has ended");
  });
});
