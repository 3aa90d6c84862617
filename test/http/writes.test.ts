import { library } from "@backlot/library";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEachConnector } from "../core/connectors.js";
import { sampleUser, serve } from "../support/serve.js";

const LATER = "2999-01-01T00:00:00.000Z";

onEachConnector((place) => {
  let server: Awaited<ReturnType<typeof serve>>;
  let call: ReturnType<typeof server.as>;
  const newBook = async (more = {}) =>
    `/books/${(await call("POST", "/books", { title: "Sample", ...more })).body._id}`;
  const act = (name, book, input) => call("POST", book.replace("/books", `/books/_actions/${name}`), input);

  beforeAll(async () => {
    server = await serve(await library.open(await place()), { limits: { bodySize: 100_000 } });
    call = server.as(sampleUser("boss", "ADMIN"));
    for (const login of ["one", "two"]) await call("POST", "/users", { _id: login, login });
  });
  afterAll(() => server?.close());

  it("accepts an item sent back as it was read, expanded too, and changes nothing", async () => {
    const book = await newBook({ tags: ["a"], borrow: { user: "one" } });
    const read = await call("GET", book);
    expect([read.headers.get("etag"), read.headers.get("cache-control")]).toEqual(['"1"', "no-store"]);
    expect((await call("PUT", book, read.body)).body).toEqual(read.body);
    expect((await call("PUT", book, (await call("GET", `${book}?_expand=borrow.user`)).body)).body).toEqual(
      read.body,
    );
    expect((await call("GET", book, undefined, { "if-none-match": '"1"' })).status).toBe(200);
  });

  it("merges dicts, replaces lists, clears with null, and ignores _meta and computed fields", async () => {
    const book = await newBook({
      pages: 3,
      tags: ["a", "b"],
      borrow: { user: "one" },
      _meta: { created_by: { _id: "x" } },
    });
    const { body } = await call("PUT", book, {
      pages: null,
      tags: ["c"],
      borrow: { date: LATER },
      borrowed: true,
      _meta: { version: 9 },
    });
    expect(body).toMatchObject({
      pages: null,
      tags: ["c"],
      borrow: { user: "one", date: LATER },
      borrowed: false,
      _meta: { version: 2, created_by: { _id: "boss" } },
    });
    expect((await call("PUT", book, { _id: "other" })).status).toBe(400);
  });

  it("keeps both of two writes at once to different fields", async () => {
    const books = await Promise.all(Array.from({ length: 8 }, () => newBook()));
    await Promise.all(
      books.flatMap((book) => [call("PUT", book, { title: "Changed" }), call("PUT", book, { pages: 7 })]),
    );
    for (const book of books)
      expect((await call("GET", book)).body).toMatchObject({
        title: "Changed",
        pages: 7,
        _meta: { version: 3 },
      });
  });

  it("lets one of two borrow actions at once succeed", async () => {
    const book = await newBook({ title: "Wanted" });
    const answers = await Promise.all(
      ["one", "two"].map((user_id) => act("borrow", book, { user_id, return_date: LATER })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
    const { item, result } = answers.find(({ status }) => status === 200).body;
    expect([result, item.borrowed]).toEqual([null, true]);
    expect((await call("GET", "/books/_selections/borrowed?title=Wanted")).body.result).toEqual([
      [item._id, "Wanted", item.borrow.user],
    ]);
    expect((await act("return", book)).body.item.borrow).toEqual({
      user: null,
      date: null,
      return_date: null,
    });
    expect((await act("return", book)).status).toBe(409);
    expect(
      (await act("borrow", book, { user_id: "nobody" })).body.issues.map(({ path }) => path).sort(),
    ).toEqual(["return_date", "user_id"]);
  });

  it("refuses a stale If-Match on every write", async () => {
    const book = await newBook();
    expect((await call("PUT", book, { pages: 1 }, { "if-match": '"1"' })).headers.get("etag")).toBe('"2"');
    const { headers, body } = await call("GET", `${book}?_fields=pages`);
    expect([headers.get("etag"), Object.keys(body)]).toEqual(['"2"', ["_id", "pages"]]);
    const stale = { "if-match": '"1"' };
    for (const [method, path, body] of [
      ["PUT", book, { pages: 2 }],
      ["PATCH", book, []],
      ["DELETE", book],
      ["POST", `${book}/_history/1/restore`],
    ]) {
      expect(await call(method, path, body, stale)).toMatchObject({
        status: 412,
        body: { error: "StaleError" },
      });
    }
  });

  it("patches by selector and by pointer, all or nothing", async () => {
    const book = await newBook({ pages: 5, tags: ["a", "b"] });
    const operations = [
      { op: "test", path: "$.tags[0]", value: "a" },
      { op: "add", path: "$.tags", value: "c" },
      { op: "remove", path: "/tags/0" },
      { op: "remove", path: "$.pages" },
      { op: "copy", from: "/tags/1", path: "/title" },
    ];
    expect((await call("PATCH", book, operations)).body).toMatchObject({
      title: "c",
      pages: null,
      tags: ["b", "c"],
    });
    expect(
      (await call("PATCH", book, [{ op: "replace", path: "$.title", value: "Lost" }, operations[0]])).status,
    ).toBe(409);
    expect((await call("PATCH", book, { op: "add", path: "$.tags", value: "b" })).body.issues).toMatchObject([
      { path: "tags" },
    ]);
    expect((await call("PATCH", book, { op: "add", path: "/nope", value: 1 })).status).toBe(400);
    expect((await call("GET", book)).body).toMatchObject({ title: "c", _meta: { version: 2 } });
  });

  it("only reports on a dry run, and does not take a misspelt one for a delete", async () => {
    const book = await newBook();
    expect((await call("DELETE", `${book}?_dry_run=true`)).body).toEqual({
      deleted: { books: 1 },
      unlinked: {},
    });
    expect((await call("DELETE", `${book}?_dryrun=true`)).status).toBe(400);
    expect((await call("DELETE", book)).status).toBe(200);
    expect((await call("DELETE", book)).status).toBe(404);
  });

  it("runs a batch in one transaction", async () => {
    const create = { method: "POST", path: "/books", body: { _id: "batch", title: "Sample" } };
    const failed = await call("POST", "/_batch", [
      create,
      { method: "PUT", path: "/books/batch", body: { pages: 0 } },
    ]);
    expect(failed).toMatchObject({ status: 400, body: { index: 1, issues: [{ path: "pages" }] } });
    const { body } = await call("POST", "/_batch", [
      create,
      { method: "GET", path: "/books?_id=batch&_fields=title" },
    ]);
    expect(body).toMatchObject([{ _id: "batch" }, { result: [{ title: "Sample" }] }]);
    expect((await call("POST", "/_batch", Array(101).fill(create))).status).toBe(413);
  });

  it.each([
    ["/books", { title: 3, pages: 2 }, "$.pages", null],
    ["/books", { title: 3, pages: 0 }, "$.pages", "must be at least 1"],
    ["/books", { title: 3 }, "title", "must be a string"],
    ["/books", {}, "$.title", "is required"],
    ["/books", { borrow: { user: "nobody" } }, "$.borrow.user", 'refers to no item of users: "nobody"'],
    ["/books", { borrow: "soon" }, "borrow.date", "borrow must be an object"],
    ["/users", { login: "one" }, "$.login", "is taken"],
    ["/users", { _id: "one", login: "one" }, "$.login", null],
  ])("checks one field of %s %j at %s", async (path, item, at, error) => {
    expect((await call("POST", `${path}/_check`, { item, path: at })).body).toEqual({ error });
  });

  it("describes the app, and a posted item for this user", async () => {
    const reader = server.as(sampleUser("one", "USER"));
    const {
      name,
      collections: [books, users],
    } = (await reader("GET", "/_meta")).body;
    expect([name, books.rights, users.rights.read]).toEqual([
      "library",
      { read: true, create: false, modify: false, delete: false },
      null,
    ]);
    expect(books.item).toMatchObject({
      type_short: "Item",
      sub_scheme: { pages: { type_short: "Int", min: 1, path: "$.pages" } },
    });
    expect(books.item.sub_scheme.borrow.sub_scheme.user).toMatchObject({
      type_short: "Ref",
      collection: "users",
      reverse: "$.rent.books",
      rights: { read: null },
    });
    const own = (await reader("POST", "/users/_meta", { _id: "one", email: 5 })).body.item.sub_scheme;
    expect([own.email.rights.modify, own.roles.rights.modify, own.password.rights.read]).toEqual([
      true,
      false,
      false,
    ]);
    const { actions } = (await call("POST", "/books/_meta", { borrow: { user: "one", return_date: LATER } }))
      .body;
    expect(actions.map((action) => [action.name, action.exists, action.rights.execute])).toEqual([
      ["borrow", false, true],
      ["return", true, true],
    ]);
  });

  it("reads JSON under curl's default type and under none, and refuses other bodies", async () => {
    const post = (body, type) => call("POST", "/books", body, { "content-type": type });
    for (const type of ["application/json; charset=utf-8", "application/x-www-form-urlencoded", ""]) {
      expect((await post('{"title":"100% a+b"}', type)).body.title).toBe("100% a+b");
    }
    expect((await post("<a/>", "text/xml")).body.error).toBe("MediaTypeError");
    expect((await post(new Uint8Array([34, 255, 34]), "")).body.message).toContain("UTF-8");
    expect((await post(JSON.stringify({ title: "x".repeat(100_001) }), "")).body.message).toContain(
      "100000 bytes",
    );
    expect((await post(`${"[".repeat(40_000)}${"]".repeat(40_000)}`, "")).body.message).toContain(
      "64 levels",
    );
  });
});
