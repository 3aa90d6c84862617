import type { Connector } from "@backlot/connector";
import { type App, backoffice, collection, field, memory, ref, refs } from "@backlot/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { scratchDatabases, startMongod } from "../support/mongo.js";
import { propertyTimeout, runs } from "../support/property.js";
import { places } from "./places.js";

const { tenant } = await places();
const mongod = await startMongod("standalone");
const databases = mongod && scratchDatabases(mongod.url);

const PIECES = [
  "a",
  "A",
  "b",
  "é",
  "e\u0301",
  "E",
  "ß",
  "ss",
  "İ",
  "ı",
  "Σ",
  "ς",
  "ø",
  "日",
  "😀",
  "\uff5e",
  " ",
  "%",
  "_",
  "\\",
  "'",
  "1",
  "10",
  "-",
  "\n",
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 2 }).map((pieces) => pieces.join(""));
const id = fc.constantFrom("p", "Q", "10", "9", "é");
const int = fc.constantFrom(-1, 0, 1, 2, 10, 2 ** 53 - 1);
const VALUES = {
  name: text,
  count: int,
  ratio: fc.constantFrom(-0.5, 0, 0.1, 0.30000000000000004, 1e21, 1e-7),
  price: fc.constantFrom(
    "-1",
    "0",
    "1.5",
    "1.50",
    "9.99",
    "10",
    "12345678901234567890.1",
    "12345678901234567890.2",
  ),
  done: fc.boolean(),
  day: fc.constantFrom("0001-01-01", "1999-12-31", "2026-03-01", "9999-12-31"),
  at: fc.constantFrom("1969-12-31T23:59:59.999Z", "2026-03-01T00:00:00.000Z", "2026-03-01T00:00:00.001Z"),
};

const owners = collection("owners", {
  name: field.string(),
  things: refs("things", { reverse: "owner" }),
  liked: refs("things", { reverse: "fans" }),
});
const things = collection("things", {
  name: field.string(),
  count: field.int(),
  ratio: field.float(),
  price: field.decimal(),
  done: field.bool(),
  day: field.date(),
  at: field.datetime(),
  place: field.dict({ city: field.string() }),
  words: field.list(field.string()),
  parts: field.list(field.dict({ size: field.int(), price: field.decimal() })),
  owner: ref("owners", { reverse: "things" }),
  fans: refs("owners", { reverse: "liked" }),
}).compute("double", field.float(), (thing) => (thing.count === null ? null : thing.count * 2));
const shop = backoffice("shop", [owners, things]);

const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 4 });
const thing = fc.record({
  ...Object.fromEntries(Object.entries(VALUES).map(([key, value]) => [key, maybe<unknown>(value)])),
  place: fc.record({ city: maybe(text) }),
  words: fc.array(text, { maxLength: 2 }),
  parts: fc.array(fc.record({ size: maybe(int), price: maybe(VALUES.price) }), { maxLength: 2 }),
  owner: maybe(id),
  fans: fc.uniqueArray(id, { maxLength: 2 }),
});

const SINGLE = { ...VALUES, "place.city": text, owner: id, "owner.name": text, double: int };
const PATHS = {
  ...SINGLE,
  words: text,
  "parts.size": int,
  "parts.price": VALUES.price,
  fans: id,
  "fans.name": text,
  "owner.things.count": int,
};

function testsOf(path: string, value: fc.Arbitrary<unknown>): fc.Arbitrary<object> {
  const ordered = path === "done" || value === id ? [] : ["$lt", "$lte", "$gt", "$gte"];
  const tests: fc.Arbitrary<[string, unknown]>[] = [
    fc.tuple(fc.constantFrom("$eq", "$ne", ...ordered), value),
    fc.tuple(fc.constantFrom("$in", "$nin"), fc.array(value, { maxLength: 3 })),
    fc.tuple(fc.constant("$null"), fc.boolean()),
  ];
  if (value === text) {
    tests.push(fc.tuple(fc.constant("$contains"), text));
    tests.push(
      fc.tuple(
        fc.constantFrom("$re", "$reg"),
        fc.constantFrom("^.$", "a|é", "(?i)e", "\\d+$", "\\w", "^$", "[^a]", "\\s"),
      ),
    );
  }
  return fc.oneof(...tests).map(([op, operand]) => ({ [path]: { [op]: operand } }));
}

const { filter } = fc.letrec<{ filter: object }>((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.oneof(...Object.entries(PATHS).map(([path, value]) => testsOf(path, value))) },
    fc.record({ $not: tie("filter") }, { noNullPrototype: true }),
    fc
      .tuple(fc.constantFrom("$and", "$or"), tie("filter"), tie("filter"))
      .map(([op, ...parts]) => ({ [op]: parts })),
  ),
}));
const sort = fc
  .uniqueArray(fc.tuple(fc.constantFrom("", "-"), fc.constantFrom(...Object.keys(SINGLE))), {
    maxLength: 2,
    selector: ([, path]) => path,
  })
  .map((keys) => keys.map((key) => key.join("")));
const query = fc.record({
  filter,
  sort,
  search: fc.option(text, { freq: 2, nil: undefined }),
  page: fc.integer({ min: 4, max: 15 }),
  skip: fc.nat(2),
});

async function answerOf(app: App, asked: object) {
  const pages = [];
  let from = {};
  do {
    const { result, total, _next } = await app
      .collection("things")
      .list({ ...asked, ...from, fields: ["name"] });
    pages.push({ ids: result.map((item) => item._id), total });
    from = _next ? { after: _next, skip: 0 } : {};
  } while ("after" in from && pages.length < 20);
  return pages;
}

async function compareWithMatcher(connect: () => Connector, spell = (json: string) => json) {
  let telling = 0;
  const data = fc.tuple(
    fc.array(maybe(text), { minLength: 5, maxLength: 5 }),
    fc.array(thing, { minLength: 25, maxLength: 25 }),
  );
  const { numRuns, seed = Date.now() } = runs(2);
  for (const sample of fc.sample(data, { numRuns, seed })) {
    const [names, items] = JSON.parse(spell(JSON.stringify(sample)));
    const apps = (await Promise.all([shop.open(connect()), shop.open(memory())])) as unknown as [App, App];
    for (const app of apps) {
      for (const [i, _id] of ["p", "Q", "10", "9", "é"].entries())
        await app.collection("owners").create({ _id, name: names[i] });
      for (const [i, item] of items.entries())
        await app.collection("things").create({ _id: String(99 - i), ...item });
    }
    const property = fc.asyncProperty(query, async (asked) => {
      const [server, matcher] = await Promise.all(apps.map((app) => answerOf(app, asked)));
      expect(server).toEqual(matcher);
      if (![0, items.length].includes(server?.[0]?.total ?? 0)) telling++;
    });
    await fc.assert(property, { numRuns: 150, seed: seed + telling });
  }
  expect(telling).toBeGreaterThan(numRuns * 30);
}

const options = { timeout: propertyTimeout };

it("answers filters and sorts in SQL as the in-memory matcher does", options, () =>
  compareWithMatcher(tenant),
);

// Its collation ties two spellings of one letter, so the items keep to one. The filters use both.
it.skipIf(!databases)("answers filters and sorts on MongoDB as the in-memory matcher does", options, () =>
  compareWithMatcher(databases.connect, (json) => json.normalize()),
);
