import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { ApiError, type Client, client } from "@backlot/client";
import type { library } from "@backlot/library";
import type { store } from "@backlot/store";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { PASSWORD, startHost, type TestHost } from "../support/host.js";

let host: TestHost;
let api: Client<typeof library>;
let shop: Client<typeof store>;
const at = (tenant: string, app: string) => `http://${tenant}.localhost:${host.port}/${app}`;
const failure = (call: Promise<unknown>) =>
  call.then(
    () => expect.unreachable(),
    (error) => error,
  );

beforeAll(async () => {
  host = await startHost();
  await host.tenancy.tenants.create({ name: "acme", app: "library" });
  await host.tenancy.tenants.create({ name: "globex", app: "store" });
  api = client(at("acme", "library"), { token: (await host.signIn("acme")).token });
  shop = client(at("globex", "store"), { token: (await host.signIn("globex")).token });
});
afterAll(() => host.stop());

it("signs in at a tenant's subdomain, changes its password and signs out", async () => {
  const ann = await api.users.create({ login: "ann", password: PASSWORD, roles: ["USER"] });
  const own = await Promise.resolve(client<typeof library>(at("acme", "library/")));
  expect(await own.me()).toBeNull();
  const first = await own.signIn("ann", PASSWORD);
  expect(await own.changePassword(PASSWORD, "a new sample password")).toBe(own.token);
  expect(await own.me()).toEqual({ _id: ann._id, login: "ann", roles: ["USER"] });
  expect(await client(at("acme", "library"), { token: first }).me()).toBeNull();
  expect((await failure(own.books.create({ title: "Sample" }))).name).toBe("RightsError");
  await own.signOut();
  expect(await failure(own.books.list())).toMatchObject({ name: "AuthenticationError", status: 401 });
});

it("writes, with versions, history and restore, under any id", async () => {
  const id = "a/b ?#%é";
  const made = await api.books.create({ _id: id, title: "Sample", borrow: { date: new Date(0) } });
  expect(made.borrow.date).toBe("1970-01-01T00:00:00.000Z");
  expect(await api.books.update(id, made)).toEqual(made);
  expect(await api.books.update(id, { pages: 2 }, { version: 1, fields: ["pages"] })).toEqual({
    _id: id,
    pages: 2,
  });
  expect((await failure(api.books.update(id, { pages: 3 }, { version: 1 }))).name).toBe("StaleError");
  expect((await api.books.patch(id, { op: "add", path: "/tags/-", value: "a" })).tags).toEqual(["a"]);
  expect(await api.books.check({ pages: 0 }, "pages")).toEqual({ error: "must be at least 1" });

  expect((await api.books.delete(id, { dryRun: true })).deleted).toEqual({ books: 1 });
  await api.books.delete(id);
  expect((await api.books.deleted()).result).toMatchObject([{ _id: id, item: { pages: 2 } }]);
  expect((await api.books.restore(id, 1)).pages).toBeNull();
  expect((await api.books.history(id, { page: 2 })).result.map(({ op }) => op)).toEqual(["create", "delete"]);
});

it("runs actions and selections, and describes the app", async () => {
  const [book, user] = [await api.books.create({ title: "Lent" }), await api.users.create({ login: "bob" })];
  const input = { user_id: user, return_date: new Date("2999-01-01") };
  const { result, item } = await api.books.action("borrow", book._id, input, { expand: ["borrow.user"] });
  expect([result, item?.borrow.user?.login]).toEqual([null, "bob"]);
  expect((await api.books.selection("borrowed")).result).toEqual([[book._id, "Lent", "bob"]]);
  expect((await api.books.action("return", book._id)).item?.borrowed).toBe(false);
  expect((await api.describe()).collections.map(({ name }) => name)).toEqual(["books", "users"]);
  expect((await api.books.describe()).rights.create).toBe(true);
});

describe("in the store", () => {
  const ids = Array.from({ length: 25 }, (_, place) => String(place));

  it("runs a batch in one transaction, and says which request failed", async () => {
    const [format] = await shop.batch((batch) => [
      batch.media_types.create({ _id: "1", name: "Sample" }),
      ...ids.map((_id) =>
        batch.tracks.create({
          _id,
          name: `Track ${_id}`,
          media_type: "1",
          milliseconds: Number(_id),
          unit_price: 1,
        }),
      ),
    ]);
    expect(format.name).toBe("Sample");
    const stale = shop.batch((batch) => [
      batch.tracks.delete("0"),
      batch.tracks.update("1", { bytes: 1 }, { version: 9 }),
    ]);
    expect(await failure(stale)).toMatchObject({ name: "StaleError", index: 1 });
    expect(await shop.tracks.count()).toBe(25);
  });

  it("queries, also with a filter that no URL could hold", async () => {
    const many = [
      ...Array.from({ length: 900 }, (_, place) => `a long id that no track has ${place}`),
      ...ids,
    ];
    const filter = { _id: { $in: many }, "media_type.name": "Sample", milliseconds: { $lt: 5 } };
    const page = await shop.tracks.list({
      filter,
      sort: ["-milliseconds"],
      page: 1,
      skip: 1,
      fields: ["media_type.name"],
    });
    expect(page).toMatchObject({ total: 5, result: [{ _id: "3", media_type: { name: "Sample" } }] });
    expect(await shop.tracks.count({ search: "track 24" })).toBe(1);
  });

  it("adds to and removes from a reference list", async () => {
    const { _id } = await shop.playlists.create({ name: "Sample", tracks: ["1", "2"] });
    expect((await shop.playlists.update(_id, { tracks: { add: ["3"], remove: ["1"] } })).tracks).toEqual([
      "2",
      "3",
    ]);
    expect(await shop.tracks.load("3", { fields: ["*", "playlists"] })).toMatchObject({
      name: "Track 3",
      playlists: [_id],
    });
  });

  it("exports and imports", async () => {
    expect(await shop.genres.import("name\nJazz\nRock\n", { dryRun: true })).toEqual({
      created: 2,
      updated: 0,
    });
    await shop.genres.import(new File(["name\nJazz\nRock\n"], "genres.csv"));
    const download = await shop.genres.export({
      format: "jsonl",
      filter: { name: "Jazz" },
      fields: ["name"],
    });
    expect(await download.json()).toEqual({ _id: expect.any(String), name: "Jazz" });
    expect(await failure(shop.tracks.import("name\nSample\n"))).toMatchObject({ name: "ValidationError" });
  });

  it("iterates over each item once, while those behind it are deleted", async () => {
    const seen: string[] = [];
    for await (const { _id } of shop.tracks.iterate({ page: 10, sort: ["unit_price"], fields: ["name"] })) {
      if (seen.push(_id) % 5 === 0) await shop.tracks.delete(_id);
    }
    expect(seen).toEqual(ids);
  });
});

it("sends bytes in an export's filter as it does in a list's", async () => {
  const urls: string[] = [];
  const fetch = async (url: string) => new Response(String(urls.push(url)));
  await client("/app", { fetch })
    .collection("notes")
    .export({ filter: { key: Buffer.from([1, 2]) } });
  expect(urls.map(decodeURIComponent)).toEqual(['/app/notes/_export?_filter={"key":"base64:AQI="}']);
});

describe("files", () => {
  const bytes = Uint8Array.from({ length: 100_000 }, (_, place) => place % 256);
  const filename = "Résumé 日本.bin";

  it.each([
    ["a File", () => new File([bytes], filename), filename],
    ["bytes", () => bytes, expect.any(String)],
    ["a stream", () => Readable.from([bytes]), expect.any(String)],
    ["named content", () => ({ content: new Blob([bytes]), filename }), filename],
  ])("go up as %s, alone and in a batch, and come down whole", async (_what, make, name) => {
    const alone = await api.books.create({ title: "Sample", attachment: make() });
    const [batched] = await api.batch((batch) => [
      batch.books.create({ title: "Sample", attachment: make() }),
    ]);
    for (const { _id, attachment } of [alone, batched]) {
      expect(attachment).toMatchObject({ filename: name, size: bytes.length });
      const content = await (await api.books.download(_id, "attachment")).arrayBuffer();
      expect(Buffer.compare(Buffer.from(content), bytes)).toBe(0);
    }
  });

  it("come down in part, and are refused with the reason while still being sent", async () => {
    const { _id } = await api.books.create({ title: "Sample", attachment: "0123456789" });
    expect(await (await api.books.download(_id, "attachment", { range: { start: 2, end: 4 } })).text()).toBe(
      "234",
    );
    expect(api.books.fileUrl(_id, "attachment")).toBe(`${at("acme", "library")}/books/${_id}/attachment`);
    const cover = new File([new Uint8Array(8_000_000)], "cover.png", { type: "image/png" });
    expect((await failure(api.books.update(_id, { cover }))).name).toBe("MediaTypeError");
  });
});

describe("errors", () => {
  it("carry the server's name, status and issues", async () => {
    const error = await failure(api.books.create({ title: "Sample", pages: 0 }));
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ name: "ValidationError", status: 400, issues: [{ path: "pages" }] });
    expect((await failure(client(at("nobody", "library")).me())).name).toBe("TenantNotFoundError");
  });

  it.each([
    [() => api.books.load(""), "NotFoundError"],
    [() => api.books.delete(".."), "NotFoundError"],
    [() => api.books.load("_deleted"), "NotFoundError"],
    [() => api.books.update("1", { pages: Number.NaN }), "ValidationError"],
    [() => api.books.update("1", { borrow: { date: new Date("never") } }), "ValidationError"],
    [() => api.books.list({ filter: { $or: [{ title: undefined }] } }), "ValidationError"],
    [() => api.books.export({ filter: { pages: Number.NaN } }), "ValidationError"],
    [() => api.books.export({ filter: { "borrow.date": new Date("never") } }), "ValidationError"],
    [() => api.books.delete("1", { dryrun: true } as never), "ValidationError"],
  ])("stop call %#, which the server would misread, before it is sent", async (call, name) => {
    expect(await failure(call())).toMatchObject({ name, status: 0 });
  });

  it.each(["127.0.0.1", "acme.localhost"])(
    "tell a proxy's page, a wait, an abort and no answer apart at %s",
    async (name) => {
      const aborter = new AbortController();
      const server = createServer(({ url = "" }, res) => {
        if (url.endsWith("proxy")) res.writeHead(502).end("<h1>Bad gateway</h1>");
        else if (url.endsWith("page")) res.end("<h1>Welcome</h1>");
        else if (url.endsWith("busy"))
          res.writeHead(429, { "Retry-After": "7" }).end('{"error":"RateLimitError","message":""}');
        else if (url.endsWith("slow")) aborter.abort();
        else res.writeHead(url.endsWith("refusal") ? 400 : 200).write("{", () => res.destroy());
      }).listen(0, "127.0.0.1");
      onTestFinished(() => server.close().closeAllConnections());
      await once(server, "listening");
      const notes = client(`http://${name}:${server.address().port}/app`).collection("notes");

      expect(await failure(notes.load("proxy"))).toMatchObject({ name: "ResponseError", status: 502 });
      expect(await failure(notes.load("page"))).toMatchObject({ name: "ResponseError", status: 200 });
      expect(await failure(notes.load("busy"))).toMatchObject({ name: "RateLimitError", retryAfter: 7 });
      expect(await failure(notes.load("slow", { signal: aborter.signal }))).toBe(aborter.signal.reason);
      expect((await failure(notes.load("cut"))).name).toBe("NetworkError");
      expect((await failure(notes.load("cut refusal"))).name).toBe("NetworkError");
    },
  );

  it("include an address without the app's name", () => {
    expect(() => client("http://acme.localhost:3000")).toThrow(/must end in the app's name/);
    expect(() => client("https://acme/")).toThrow(/must end in the app's name/);
  });
});
