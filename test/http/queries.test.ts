import { runAs, system } from "@backlot/core";
import { Resource, scopeOf } from "@backlot/core/internal";
import { store } from "@backlot/store";
import { afterAll, beforeAll, expect, it } from "vitest";
import { onEachConnector } from "../core/connectors.js";
import { sampleUser, serve } from "../support/serve.js";

const FILLERS = 2500;
const track = (_id, name, more = {}) => ({
  _id,
  name,
  media_type: "m",
  milliseconds: 1,
  unit_price: "0.99",
  ...more,
});
const customer = (_id, more) => ({
  _id,
  first_name: "Sample",
  last_name: _id,
  email: `${_id}@example.com`,
  ...more,
});
const invoice = (_id, postal_code, total) => ({
  _id,
  customer: "a",
  date: "2026-01-02T00:00:00",
  billing: { postal_code },
  total,
});
const samples = {
  genres: [
    { _id: "1", name: "Sample rock" },
    { _id: "2", name: "Sample jazz" },
  ],
  media_types: [{ _id: "m", name: "Sample tape" }],
  artists: [
    { _id: "1", name: "Émile Sample" },
    { _id: "2", name: "adele Sample" },
    { _id: "3", name: "Zed Sample" },
  ],
  albums: [
    { _id: "1", title: "First", artist: "1" },
    { _id: "2", title: "Second", artist: "2" },
  ],
  tracks: [
    track("year", "1979", { album: "1", genre: "1", milliseconds: 200000, composer: "Søren Ångström" }),
    track("percent", "100% Sample", { album: "2", genre: "1", milliseconds: 201000 }),
    track("slash", "back\\slash", { album: "2", genre: "2", milliseconds: 199999 }),
    track("score", "under_score", { unit_price: "10.00" }),
    ...Array.from({ length: FILLERS }, (_, i) =>
      track(`f${i}`, `Filler 100 ${i}`, { unit_price: i % 7 ? "0.99" : "1.99" }),
    ),
  ],
  playlists: [
    { _id: "1", name: "Both", tracks: ["percent", "year"] },
    { _id: "2", name: "Jazz", tracks: ["slash"] },
    { _id: "3", name: "None" },
  ],
  customers: [customer("a", { company: "x" }), customer("b", { company: "y" }), customer("c")],
  invoices: [invoice("1", "0171", "9.00"), invoice("2", "171", "10.00")],
};

onEachConnector((place) => {
  let server: Awaited<ReturnType<typeof serve>>;
  let call: ReturnType<typeof server.as>;
  const get = async (path) => (await call("GET", path)).body;
  const ids = async (path) => (await get(path)).result.map(({ _id }) => _id);

  beforeAll(async () => {
    const app = await store.open(await place());
    for (const [name, inputs] of Object.entries(samples)) {
      await runAs(system, () =>
        new Resource(scopeOf(app), name).createMany(inputs.map((input, row) => ({ row, input }))),
      );
    }
    server = await serve(app);
    call = server.as(sampleUser("boss", "ADMIN"));
  });
  afterAll(() => server?.close());

  it.each([
    ["/invoices?billing.postal_code=0171", ["1"]],
    ["/tracks?name=1979", ["year"]],
    ["/tracks?milliseconds.$gte=200000&milliseconds.$lt=201000", ["year"]],
    ["/customers?company.$ne=x", ["b", "c"]],
    ["/customers?company.$nin=x&company.$nin=y", ["c"]],
    ["/customers?company.$in=x&company.$in=y", ["a", "b"]],
    ["/customers?company.$null=true", ["c"]],
    ["/customers?address.$null=false", []],
    ["/tracks?name.$contains=100%25", ["percent"]],
    ["/tracks?name.$contains=%5C", ["slash"]],
    ["/tracks?name.$contains=_", ["score"]],
    ["/tracks?name.$contains=UNDER", ["score"]],
    ["/tracks?name.$re=sl.sh", ["slash"]],
    ["/tracks?name.$reg=slash|under", ["score"]],
    ["/tracks?album.artist.name=adele+Sample", ["percent", "slash"]],
    ["/playlists?tracks.genre=1", ["1"]],
    ["/playlists?tracks.$contains=slash", ["2"]],
    ["/playlists?tracks.$null=true", ["3"]],
    ["/artists?albums.tracks.playlists.name=Jazz", ["2"]],
    ["/invoices?total.$gt=9.5&date=2026-01-02T01:00:00%2B01:00", ["2"]],
    ["/invoices?total.$gt=9.5&date=2026-01-02T01:00:00+01:00", ["2"]],
    ['/tracks?_filter={"$or":[{"name":"1979"},{"unit_price":{"$gt":2}}],"$not":{"genre":"1"}}', ["score"]],
    ["/tracks?_q=ANGSTROM+soren", ["year"]],
    ["/artists?_sort=name", ["2", "1", "3"]],
    ["/invoices?_sort=-total", ["2", "1"]],
    ["/customers?_sort=-company", ["b", "a", "c"]],
    ["/tracks?_sort=album.artist.name,-milliseconds&_page=4", ["percent", "slash", "year", "score"]],
    ["/coll/artists/?_skip=1&_page=1", ["2"]],
  ])("finds %s", async (path, expected) => {
    expect(await ids(path)).toEqual(expected);
  });

  it.each([
    ["/tracks?nope=1", "nope"],
    ["/tracks?album.nope=1", "album.nope"],
    ["/tracks?name.$like=1", "name"],
    ["/tracks?milliseconds=many", "milliseconds"],
    ["/tracks?milliseconds=99999999999999999999", "milliseconds"],
    ["/tracks?name=%00", "name"],
    ["/tracks?name=%ED%A0%80", "name"],
    ["/tracks?_q=%00", "_q"],
    ["/tracks?name.$re=(", "name"],
    ["/tracks?__proto__=1", "__proto__"],
    ["/tracks?constructor.name=1", "constructor.name"],
    ["/tracks?_sort=playlists.name", "playlists.name"],
    ["/tracks?_expand=name", "name"],
    ["/tracks?_fields=nope", "nope"],
    ["/tracks?_page=-1", "_page"],
    ["/tracks?_after=nonsense", "_after"],
    ["/tracks?_filter={", "_filter"],
    ["/tracks?_filter=[]", "_filter"],
    ["/tracks/year?name=x", "name"],
  ])("refuses %s, and names %s", async (path, field) => {
    expect(await call("GET", path)).toMatchObject({
      status: 400,
      body: { error: "ValidationError", issues: [{ path: field }] },
    });
  });

  it.each([
    "/tracks/%00",
    "/tracks/%ED%A0%80",
    "/tracks/none",
    "/nope",
    "/constructor",
    "/tracks/year/_nope",
  ])("has no %s", async (path) => {
    expect(await call("GET", path)).toMatchObject({ status: 404, body: { error: "NotFoundError" } });
  });

  it("counts each playlist once, however many of its tracks match", async () => {
    expect(await get("/playlists?tracks.genre=1&_fields=name")).toEqual({
      result: [{ _id: "1", name: "Both" }],
      total: 1,
      _skip: 0,
      _page: 10,
      _view: "client",
      _next: null,
    });
    expect(await get("/playlists?_skip=50")).toMatchObject({ result: [], total: 3 });
    expect((await get("/playlists?_total=false")).total).toBeNull();
  });

  it("gives each track once when thousands tie, by offset and by cursor", async () => {
    const query = "/tracks?_sort=-unit_price&_page=400&_fields=_id";
    const [byOffset, byCursor] = [[], []];
    for (let after = ""; after !== null; ) {
      byOffset.push(...(await ids(`${query}&_skip=${byOffset.length}`)));
      const page = await get(`${query}&_after=${after}`);
      byCursor.push(...page.result.map(({ _id }) => _id));
      after = page._next;
    }
    expect([new Set(byOffset).size, byOffset.length]).toEqual([FILLERS + 4, FILLERS + 4]);
    expect(byCursor).toEqual(byOffset);
  });

  it("takes _id.$in 500 times, and the same query as JSON", async () => {
    const wanted = Array.from({ length: 500 }, (_, i) => `f${i}`);
    expect(await ids(`/tracks?_page=0&${wanted.map((id) => `_id.$in=${id}`).join("&")}`)).toEqual(wanted);
    const { body } = await call("POST", "/tracks/_query", {
      "_id.$in": wanted,
      "milliseconds.$lt": 2,
      _page: 2,
      _sort: "-name",
    });
    expect([body.total, body.result[0]._id]).toEqual([500, "f99"]);
  });

  it("gives chosen fields, expanded references, and an unfilled list only when it is named", async () => {
    expect(await get("/tracks/year")).not.toHaveProperty("playlists");
    expect(await get("/tracks/year?_fields=name,album.title,playlists")).toEqual({
      _id: "year",
      name: "1979",
      album: { _id: "1", title: "First" },
      playlists: ["1"],
    });
    expect(await get("/tracks/year?_expand=album.artist,playlists")).toMatchObject({
      genre: "1",
      album: { title: "First", artist: { name: "Émile Sample", albums: ["1"] } },
      playlists: [{ name: "Both", tracks: ["percent", "year"] }],
    });
    expect(
      (await get("/playlists/1?_fields=tracks.album.title")).tracks.map(({ album }) => album.title),
    ).toEqual(["Second", "First"]);
  });

  it.each([
    ["/tracks?_page=10001", "10000"],
    [`/tracks?${"album.tracks.".repeat(4)}name=x`, "6"],
    [`/tracks?_expand=${"album.tracks.".repeat(4)}album`, "6"],
    ["/media_types?_expand=tracks.media_type.tracks", "100000"],
    [`/tracks?name.$re=${"a".repeat(501)}`, "500"],
    ["/tracks?name.$re=(a{30}){30}(b{30}){30}(c{30}){30}", "2000"],
    [`/tracks?${"name=x&".repeat(201)}`, "200"],
  ])("refuses what is past a limit, and gives it (%#)", async (path, limit) => {
    expect(await call("GET", path)).toMatchObject({
      status: 413,
      body: { error: "LimitError", message: expect.stringContaining(` ${limit} `) },
    });
  });
});
