import { backoffice, collection, field } from "@backlot/core";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { onEachConnector } from "../core/connectors.js";
import { sampleUser, serve } from "../support/serve.js";

const LONG = "a".repeat(63);
const samples = collection("samples", {
  order: field.int(),
  user: field.string(),
  group: field.dict({ select: field.bool() }),
  constructor: field.string(),
  [LONG]: field.dict({ one: field.string(), two: field.string() }),
  day: field.date(),
  at: field.datetime(),
  amount: field.decimal(),
  ratio: field.float(),
  email: field.email(),
  code: field.string({ min: 2, enum: ["ab", "cd"], pattern: /^[a-z]+$/ }),
  raw: field.bytes(),
  free: field.freeDict(),
  pair: field.tuple([field.int(), field.string()]),
  either: field.union([field.int(), field.string()]),
  lines: field.list(field.dict({ sku: field.string({ required: true }), count: field.int({ default: 1 }) })),
  summary: field.string({ views: ["short"] }),
  internal: field.string({ views: ["!client"] }),
});

onEachConnector((place) => {
  let server: Awaited<ReturnType<typeof serve>>;
  let call: ReturnType<typeof server.as>;
  const roundTrip = async (input) =>
    (await call("GET", `/samples/${(await call("POST", "/samples", input)).body._id}`)).body;
  const total = async (query) => (await call("GET", `/samples?${query}`)).body.total;

  beforeAll(async () => {
    server = await serve(
      await backoffice("lab", [samples]).open(await place(), { limits: { pageSize: 10 } }),
    );
    call = server.as(sampleUser("someone"));
  });
  afterAll(() => server?.close());
  afterEach(() => vi.unstubAllEnvs());

  it.each(["America/Los_Angeles", "Pacific/Auckland"])(
    "keeps a date that is saved twice on a server in %s",
    async (zone) => {
      vi.stubEnv("TZ", zone);
      expect(new Date("2026-03-08T00:00:00").toISOString()).not.toBe("2026-03-08T00:00:00.000Z");
      const first = await roundTrip({ day: "2026-03-08", at: "2026-03-08T02:30:00" });
      const { body } = await call("PUT", `/samples/${first._id}`, { ...first, order: 1 });
      expect(body).toMatchObject({ day: "2026-03-08", at: "2026-03-08T02:30:00.000Z" });
    },
  );

  it("reads back each type as it was written", async () => {
    const input = {
      order: 9007199254740991,
      user: "'; drop table samples; --",
      group: { select: true },
      constructor: "works",
      [LONG]: { one: "1", two: "2" },
      amount: "12345678901234567.891",
      ratio: 0.1 + 0.2,
      email: "stanisław@example.pl",
      raw: "AP8=",
      pair: [1, "a"],
      either: "7",
      free: JSON.parse('{"__proto__":{"a":1},"constructor":[null]}'),
    };
    const item = await roundTrip(input);
    for (const [key, value] of Object.entries(input))
      expect(JSON.stringify(item[key]).length).toBe(JSON.stringify(value).length);
    expect(item).toMatchObject(input);
    expect({}.a).toBeUndefined();
    for (const query of [
      "constructor=works",
      "free.__proto__.a=1",
      "pair.1=a",
      "either=7",
      `${LONG}.two=2`,
      "amount=12345678901234567.8910",
    ]) {
      expect([query, await total(query)]).toEqual([query, 1]);
    }
  });

  it("accepts optional fields that are left out, and reads them as null or []", async () => {
    expect(await roundTrip({})).toMatchObject({
      code: null,
      constructor: null,
      group: { select: null },
      lines: [],
    });
  });

  it("fills defaults inside a list, and filters through it", async () => {
    expect((await roundTrip({ lines: [{ sku: "a" }, { sku: "b", count: 5 }] })).lines).toEqual([
      { sku: "a", count: 1 },
      { sku: "b", count: 5 },
    ]);
    expect([await total("lines.count.$gt=4"), await total("lines.sku=c")]).toEqual([1, 0]);
  });

  it.each([
    ['{"user":"a\\u0000"}', "user"],
    ['{"user":"\\ud800"}', "user"],
    ['{"free":{"a\\u0000":1}}', "free"],
    ['{"order":9007199254740993}', "order"],
    ['{"order":1.5}', "order"],
    ['{"ratio":1e999}', "ratio"],
    ['{"amount":12345678901234567890}', "amount"],
    ['{"day":"2026-02-30"}', "day"],
    ['{"at":"2026-01-01T25:00"}', "at"],
    ['{"lines":[{"sku":"a"},{}]}', "lines.1.sku"],
    ['{"__proto__":{"user":"x"}}', "__proto__"],
    ['{"_id":"a\\u0000"}', "_id"],
    ["[]", ""],
    ["{", ""],
  ])("refuses %s", async (body, path) => {
    expect(await call("POST", "/samples", body)).toMatchObject({
      status: 400,
      body: { error: "ValidationError", issues: [{ path }] },
    });
  });

  it("shows what a view says", async () => {
    const { _id } = await roundTrip({ summary: "s", internal: "i" });
    expect((await call("GET", `/samples/${_id}`)).body).not.toHaveProperty("internal");
    expect((await call("GET", `/samples/${_id}?_view=short`)).body).toMatchObject({
      internal: "i",
      order: null,
    });
    expect((await call("GET", `/samples/${_id}?_view=%2Bshort`)).body).toEqual({ _id, summary: "s" });
  });

  it("refuses to cut a list of all short", async () => {
    for (let i = 0; i < 11; i++) await call("POST", "/samples", { order: -1 });
    expect((await call("GET", "/samples?order=-1&_page=0")).status).toBe(413);
    expect((await call("GET", "/samples?order=-1&_page=0&_skip=1")).body.result).toHaveLength(10);
  });
});
