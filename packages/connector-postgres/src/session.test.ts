import type { Position, Query, SortKey } from "@backlot/connector";
import { compare, withIds } from "@backlot/connector/internal";
import { ref, refs } from "@backlot/refs";
import { layoutOf } from "@backlot/refs/internal";
import { field } from "@backlot/schema";
import { beforeAll, describe, expect, it } from "vitest";
import { Bench, useDatabase } from "./database.fixture.js";

const database = useDatabase();
const long = "x".repeat(70);

const layout = layoutOf("sample", {
  albums: { fields: { title: field.string({ unique: true }), tracks: refs("tracks", { reverse: "album" }) } },
  tracks: {
    fields: {
      name: field.string(),
      length: field.int(),
      code: field.int({ unique: true }),
      album: ref("albums", { reverse: "tracks" }),
      lists: refs("lists", { reverse: "tracks" }),
    },
    indexes: [["length"]],
    searchIndex: ["name"],
  },
  lists: { fields: { tracks: refs("tracks", { reverse: "lists" }) } },
  values: {
    fields: {
      at: field.datetime(),
      day: field.date(),
      ratio: field.float(),
      bytes: field.bytes(),
      xmin: field.int(),
      a: field.dict({ b: field.string() }),
      a_b: field.string(),
      a__b: field.string(),
      [`${long}1`]: field.string(),
      [`${long}2`]: field.string(),
    },
  },
});

const statements: string[] = [];
let bench: Bench;
const by = (path: string, descending: boolean): SortKey => ({
  via: [],
  when: true,
  by: bench.column("tracks", path),
  descending,
});

beforeAll(async () => {
  bench = await Bench.prepared(database.connect({ onStatement: (sql) => statements.push(sql) }), layout);
  await bench.insert("albums", [
    { _id: "a", title: "Sample A" },
    { _id: "b", title: "Sample B" },
  ]);
  const tracks = Array.from({ length: 20_000 }, (_, i) => ({
    _id: `t${i}`,
    name: i === 777 ? "Zażółć" : `Sample ${i}`,
    length: i % 5 === 0 ? null : i % 3,
    code: i % 5 === 1 ? null : (i * 7919) % 20_011,
    album: i < 3 ? "a" : null,
  }));
  await bench.insert("tracks", tracks);
  await bench.insert("lists", [{ _id: "l" }]);
  await bench.session.setLinks(bench.reference("lists", "tracks"), new Map([["l", ["t2", "t0"]]]));
  await bench.admin.query(`analyze ${bench.admin.qualified("tracks")}`);
});

describe("reading", () => {
  it("answers a page, its extras and its total in one statement, also past the end", async () => {
    const select: Query["select"] = {
      columns: [bench.table("tracks").id],
      extras: [
        { is: "ids", reference: bench.reference("tracks", "lists"), where: true },
        { is: "flag", where: withIds(["t1"]) },
        {
          is: "row",
          reference: bench.reference("tracks", "album"),
          where: true,
          select: { columns: [bench.table("albums").id], extras: [] },
        },
      ],
    };
    statements.length = 0;
    const page = await bench.find("tracks", { select, limit: 2, total: true });
    const album = { item: { _id: "a" }, order: 1, extras: [] };
    expect(page.rows.map(({ extras }) => extras)).toEqual([
      [["l"], false, album],
      [[], true, album],
    ]);
    expect(page).toMatchObject({ total: 20_000, next: [2] });
    expect(await bench.find("tracks", { select, limit: 2, skip: 30_000, total: true })).toEqual({
      rows: [],
      total: 20_000,
      next: null,
    });
    expect(statements).toHaveLength(2);
  });

  const sorts = ["length", "code", "name"].flatMap(
    (path) =>
      [
        [path, false],
        [path, true],
      ] as const,
  );
  it.each(sorts)("pages by %s (descending: %s) just as it sorts", async (path, descending) => {
    const query = {
      sort: [by(path, descending)],
      where: withIds(Array.from({ length: 60 }, (_, i) => `t${i}`)),
    };
    const paged: string[] = [];
    let after: Position | undefined;
    do {
      const { rows, next } = await bench.find("tracks", { ...query, after, limit: 7 });
      paged.push(...rows.map(({ item }) => item._id));
      after = next ?? undefined;
    } while (after);
    expect(paged).toHaveLength(60);
    expect(paged).toEqual(await bench.values("tracks", "_id", query));
    expect(await bench.values("tracks", "_id", { ...query, skip: 45, limit: 9 })).toEqual(
      paged.slice(45, 54),
    );
  });

  it.each([[["1"]], [[1.5]], [[1, 2, 3]], [[]], [[{}]], [[2 ** 60]]])(
    "refuses the forged cursor %j",
    async (after) => {
      await expect(bench.find("tracks", { after, limit: 1 })).rejects.toMatchObject({
        name: "ValidationError",
      });
    },
  );

  /** How many rows and index entries Postgres reads for a query. */
  async function work(query: Partial<Query>): Promise<number> {
    const transaction = await bench.admin.begin();
    const text = `select sum(pg_stat_get_xact_tuples_returned(oid)) from pg_class where relnamespace = $1::regnamespace`;
    const read = async () => Number(await bench.admin.query(text, [bench.connector.schema], transaction));
    const before = await read();
    await bench.find("tracks", query, bench.store.session(transaction));
    const after = await read();
    await transaction.rollback();
    return after - before;
  }

  it.each(sorts.slice(0, 4))(
    "reads few rows for a deep page by %s (descending: %s)",
    async (path, descending) => {
      for (const after of [undefined, [1, 10_000], [-1, 5], [null, 10_000]]) {
        expect(await work({ sort: [by(path, descending)], after, limit: 25 }), String(after)).toBeLessThan(
          400,
        );
      }
    },
  );

  it("searches for a rare word by its index", async () => {
    const where = compare(bench.column("tracks", "name"), { op: "search", value: "zazolc" });
    expect(await bench.values("tracks", "_id", { where })).toEqual(["t777"]);
    await bench.admin.query(`vacuum ${bench.admin.qualified("tracks")}`);
    expect(await work({ where, limit: 25, total: true })).toBeLessThan(100);
  });

  it("takes 100,000 ids", async () => {
    const where = withIds(Array.from({ length: 100_000 }, (_, i) => `t${i + 19_990}`));
    expect((await bench.find("tracks", { where, limit: 0, total: true })).total).toBe(10);
  });

  it("shows fresh extras after waiting for a lock", async () => {
    const [first, second] = await Promise.all([bench.admin.begin(), bench.admin.begin()]);
    const query: Partial<Query> = {
      where: withIds(["b"]),
      lock: "change",
      select: {
        columns: [bench.table("albums").id],
        extras: [{ is: "ids", reference: bench.reference("albums", "tracks"), where: true }],
      },
    };
    await bench.find("albums", query, bench.store.session(first));
    await bench.set("tracks", "t9", "album", "b", bench.store.session(first));
    const waiting = bench.find("albums", query, bench.store.session(second));
    const running =
      "select from pg_stat_activity where wait_event is not null and state = 'active' and strpos(query, $1) > 0";
    await expect
      .poll(() => bench.admin.query(running, [bench.connector.schema]), { timeout: 20_000 })
      .not.toHaveLength(0);
    await first.commit();
    expect((await waiting).rows[0]?.extras).toEqual([["t9"]]);
    await second.rollback();
  });
});

describe("values", () => {
  const item = {
    _id: "v",
    at: "0001-01-01T00:00:00.050Z",
    day: "2011-12-30",
    ratio: 0.1 + 0.2,
    bytes: "AP9c",
    xmin: -Number.MAX_SAFE_INTEGER,
    a: { b: 'NULL "\\{}' },
    a_b: "NULL",
    a__b: "",
    [`${long}1`]: "one",
    [`${long}2`]: "two",
  };

  it.each([false, true])("come back the same whatever the server's settings (pooler: %s)", async (pooler) => {
    const settings =
      "-c TimeZone=Pacific/Apia -c DateStyle=German -c extra_float_digits=0 -c bytea_output=escape";
    const url = `${database.url()}?options=${encodeURIComponent(settings)}`;
    const odd = await Bench.prepared(database.connect({ url, pooler }), layout);
    await odd.insert("values", [item]);
    await odd.insert("values", [
      { ...item, _id: "w" },
      { ...item, _id: "x" },
    ]);
    const { rows } = await odd.find("values");
    expect(rows.map((row) => row.item)).toMatchObject([item, { ...item, _id: "w" }, { ...item, _id: "x" }]);
  });
});

describe("errors", () => {
  it("name the field of a taken value, and not the value", async () => {
    const error = await bench.insert("albums", [{ _id: "c", title: "Sample A" }]).catch((thrown) => thrown);
    expect(error).toMatchObject({
      name: "ConflictError",
      message: "title is already taken",
      issues: [{ path: "title" }],
    });
    expect(error.cause).toBeUndefined();
    await expect(bench.insert("albums", [{ _id: "a" }])).rejects.toMatchObject({ issues: [{ path: "_id" }] });
  });

  it("name a reference to nothing, and block the delete of a target", async () => {
    await expect(bench.set("tracks", "t5", "album", "none")).rejects.toMatchObject({
      name: "ValidationError",
      issues: [{ path: "album", message: "refers to no item of albums" }],
    });
    const link = bench.session.setLinks(bench.reference("tracks", "lists"), new Map([["t0", ["none"]]]));
    await expect(link).rejects.toMatchObject({ issues: [{ path: "lists" }] });
    await expect(bench.session.delete(bench.table("albums"), ["a"])).rejects.toMatchObject({
      name: "ConflictError",
    });
  });

  it.each([4_000, 12_000])("refuse %i bytes in an indexed field", async (size) => {
    const title = Buffer.from(crypto.getRandomValues(new Uint8Array(size))).toString("base64");
    await expect(bench.insert("albums", [{ _id: "c", title }])).rejects.toMatchObject({ name: "LimitError" });
  });

  it("are the same for many items as for one", async () => {
    await expect(bench.insert("tracks", [{ _id: "m" }, { _id: "n", album: "none" }])).rejects.toMatchObject({
      issues: [{ path: "album" }],
    });
    await expect(
      bench.insert("albums", [{ _id: "m" }, { _id: "n", title: "Sample A" }]),
    ).rejects.toMatchObject({ issues: [{ path: "title" }] });
  });

  it("make a conflict of a deadlock", async () => {
    const both = await Promise.all([bench.admin.begin(), bench.admin.begin()]);
    const [one, two] = both.map((transaction) => bench.store.session(transaction));
    await Promise.all([
      bench.set("tracks", "t10", "name", "x", one),
      bench.set("tracks", "t11", "name", "x", two),
    ]);
    const results = await Promise.allSettled([
      bench.set("tracks", "t11", "name", "y", one),
      bench.set("tracks", "t10", "name", "y", two),
    ]);
    await Promise.all(both.map((transaction) => transaction.rollback()));
    expect(results.filter(({ status }) => status === "rejected")).toMatchObject([
      { reason: { name: "ConflictError" } },
    ]);
  });

  it("fail a commit that kept nothing", async () => {
    const transaction = await bench.admin.begin();
    const session = bench.store.session(transaction);
    await bench.insert("albums", [{ _id: "lost" }], session);
    await bench.insert("albums", [{ _id: "a" }], session).catch(() => {});
    await expect(transaction.commit()).rejects.toThrow("Nothing was kept");
    await expect(bench.find("albums", {}, session)).rejects.toThrow("has ended");
    expect(await bench.values("albums", "_id")).toEqual(["a", "b"]);
  });
});
