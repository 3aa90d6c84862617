import pg from "pg";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Answer, startHost, type TestHost, type Visitor } from "../support/host.js";

const TRACKS = 20_000;
const heard: string[] = [];
let host: TestHost;
let db: pg.Client;
let [admin, sales]: Visitor[] = [];
let schema: string;

beforeAll(async () => {
  host = await startHost({ database: { poolSize: 1, onStatement: (sql) => heard.push(sql) } });
  schema = `"${(await host.tenancy.tenants.create({ name: "shop", app: "store" })).schema}"`;
  [admin, sales] = [await host.signIn("shop"), await host.signIn("shop", "sales", ["SALES"])];
  const person = { first_name: "Sample", last_name: "Sample" };
  const items = [
    ["genres", { name: "Sample" }],
    ["media_types", { name: "Sample" }],
    ["artists", { name: "Sample" }],
    ["albums", { title: "Sample", artist: "1" }],
    ["employees", { ...person, user: (await sales.get("/me")).body._id }],
    ["customers", { ...person, email: "sample@example.com", support_rep: "1" }],
    ["invoices", { customer: "1", date: "2026-01-02T00:00:00Z", total: "1.00" }],
  ] as const;
  for (const [name, item] of items)
    expect((await admin.post(`/store/${name}`, { _id: "1", ...item })).status).toBe(200);

  db = new pg.Client(host.env.DATABASE_URL);
  await db.connect();
  await db.query(`
    insert into ${schema}.tracks (_id, name, album, media_type, genre, milliseconds, unit_price, _meta__ctime, _meta__mtime, _meta__version)
    select n, case n when 7 then 'Zydéco' else 'Sample ' || n end, '1', '1', '1', n, 0.99, now(), now(), 1
    from generate_series(1, ${TRACKS}) n`);
  await db.query(`vacuum analyze ${schema}.tracks`);
});
afterAll(async () => {
  await db?.end();
  await host?.stop();
});

/** The host also looks again at the tenant and the user every second or two, whatever the requests are. */
const isUpkeep = (sql: string) => /from "backlot"\.|t\."password"/.test(sql);

async function statementsOf(request: () => Promise<Answer>): Promise<string[]> {
  heard.length = 0;
  expect((await request()).status).toBe(200);
  return heard.filter((sql) => !isUpkeep(sql));
}

describe("the statements of a request", () => {
  const track = {
    name: "Sample",
    album: "1",
    media_type: "1",
    genre: "1",
    milliseconds: 1,
    unit_price: "0.99",
  };
  const joined = "_fields=*,album.title,album.artist.name";

  it.each([
    ["read a track", ["select"], () => admin.get("/store/tracks/1")],
    [
      "a filtered, sorted page with its total",
      ["select"],
      () => admin.get("/store/tracks?genre=1&_sort=name&_page=25"),
    ],
    ["a page with album and artist", ["select"], () => admin.get(`/store/tracks?genre=1&_page=25&${joined}`)],
    ["such a page of 1,000", ["select"], () => admin.get(`/store/tracks?genre=1&_page=1000&${joined}`)],
    ["create a track", ["insert"], () => admin.post("/store/tracks", track)],
    ["change one field", ["update"], () => admin.put("/store/tracks/1", { milliseconds: 2 })],
    [
      "a list under a right that crosses references",
      ["select"],
      () => sales.get("/store/invoices?_sort=-date"),
    ],
    ["expand a list of 20,000", ["select", "select"], () => admin.get("/store/albums?_expand=tracks")],
  ])("%s: %j", async (_name, verbs, request) => {
    expect((await statementsOf(request)).map((sql) => sql.split(" ")[0])).toEqual(verbs);
  });

  it("do not include a look at the tenant or the user each time", async () => {
    heard.length = 0;
    await Promise.all(Array.from({ length: 50 }, () => admin.get("/store/tracks/1")));
    expect(heard.filter(isUpkeep).length).toBeLessThan(25);
  });
});

describe("the rows that Postgres reads for a request", () => {
  /** Its own counters say so, whichever plan it chose. The host's one connection must report them first. */
  async function rowsRead(): Promise<number> {
    await host.tenancy.withTenant("shop", ({ db: handle }) =>
      handle.selectNoFrom((eb) => eb.fn("pg_stat_force_next_flush").as("flushed")).execute(),
    );
    const { rows } = await db.query(
      "select seq_tup_read + idx_tup_fetch as count from pg_stat_user_tables where relid = $1::regclass",
      [`${schema}.tracks`],
    );
    return Number(rows[0].count);
  }

  async function rowsFor(path: string): Promise<{ rows: number; body: Answer["body"] }> {
    const before = await rowsRead();
    const { body } = await admin.get(`/store/tracks${path}`);
    return { rows: (await rowsRead()) - before, body };
  }

  it("are all of them for a filter that has no index", async () => {
    expect((await rowsFor("?bytes=1")).rows).toBeGreaterThanOrEqual(TRACKS);
  });

  it("are few for a rare word, also once its statement has a general plan", async () => {
    for (let run = 0; run < 8; run++) {
      const { rows, body } = await rowsFor("?_q=zydeco");
      expect(body.result.map(({ _id }) => _id)).toEqual(["7"]);
      expect(rows).toBeLessThan(10);
    }
  });

  it.each(["name", "-name"])("are few for a cursor page deep in the sort by %s", async (sort) => {
    const page = `?_sort=${sort}&_total=false&_page=25`;
    const { _next } = (await admin.get(`/store/tracks${page}&_skip=10000`)).body;
    const { rows, body } = await rowsFor(`${page}&_after=${_next}`);
    expect(body.result).toHaveLength(25);
    expect(rows).toBeLessThan(100);
  });
});
