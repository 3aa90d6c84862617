import { expect, it } from "vitest";
import { field, schema, select } from "./index.js";

const cat = schema({
  name: field.string({ required: true, min: 2, transform: (name) => name.trim(), views: ["short"] }),
  born: field.int({ default: () => 2020 }),
  died: field.int({ constraints: [(died, { born }) => died >= born || "must not be before born"] }),
  female: field.bool({ default: false }),
  litters: field.dict(
    { count: field.int({ required: true, default: 0 }) },
    { exists: ({ female }) => female },
  ),
  toys: field.list(field.dict({ kind: field.string(), cost: field.decimal() }), { views: ["!short"] }),
}).compute("age", field.int(), ({ born, died }) => (died ?? 2026) - born);
const sample = cat.create({ name: " Sample ", toys: [{ kind: "ball", cost: "1.50" }, { kind: "box" }] });

it("applies defaults, transforms and computed fields", () => {
  expect(sample).toEqual({
    name: "Sample",
    born: 2020,
    died: null,
    female: false,
    age: 6,
    toys: [
      { kind: "ball", cost: "1.50" },
      { kind: "box", cost: null },
    ],
  });
  expect(cat.set(sample, { died: 2021 }).age).toBe(1);
  expect(sample.died).toBeNull();
});

it("checks a value after its transform, and lists constraints beside other faults", () => {
  expect(cat.check({ name: " a ", died: 1 })).toEqual([
    { path: "name", message: "must have at least 2 characters" },
    { path: "died", message: "must not be before born" },
  ]);
  expect(() => cat.set(cat.set(sample, { died: 2021 }), { born: 2022 })).toThrow(
    "died must not be before born",
  );
});

it("has a conditional field only while its condition holds", () => {
  expect(() => cat.set(sample, { litters: { count: 1 } })).toThrow("litters.count does not exist");
  expect(cat.set(sample, { female: true }).litters).toEqual({ count: 0 });
});

it("calls onchange for a real change, and listeners for an event", () => {
  const heard = [];
  const loud = cat.field("born", {
    onchange: (born, previous) => void heard.push([previous, born]),
    on: { older: (born) => born - 1 },
  });
  expect(loud.trigger(loud.set(sample, { born: 2020 }), "older").age).toBe(7);
  expect(heard).toEqual([[2020, 2019]]);
});

it("gives views, and can be extended and trimmed", () => {
  expect(cat.view(sample, "+short")).toEqual({ name: "Sample" });
  expect(Object.keys(cat.view(sample, "short"))).toEqual(["name", "born", "died", "female", "age"]);
  const other = cat.omit("toys").extend({ colour: field.string() });
  expect(other.check({ name: "ab", colour: "red", toys: [] })).toEqual([
    { path: "toys", message: "is not a field" },
  ]);
  expect(cat.describe().sub_scheme.toys.sub_type.sub_scheme.cost).toMatchObject({
    type_short: "Decimal",
    path: "$.toys[*].cost",
  });
});

it.each([
  [{ name: "Sample", age: { $gte: 6, $lt: 7 } }, true],
  [{ "toys.cost": 1.5, toys: { kind: "box" } }, true],
  [{ died: { $ne: 1 }, litters: null }, true],
  [{ $or: [{ name: { $reg: "am" } }, { died: { $lt: 9999 } }] }, false],
  [{ name: { $not: { $contains: "AMP" } } }, false],
  [{ $or: [] }, false],
])("matches %j: %s", (filter, expected) => {
  expect(cat.matches(sample, filter)).toBe(expected);
});

it("selects with RFC 9535, and validates a patch's result", () => {
  expect([
    select(sample, "$.toys[0].kind"),
    select(sample, "$.toys[?match(@.kind, 'b.x')].kind"),
    select(sample, "$.none"),
  ]).toEqual(["ball", ["box"], undefined]);
  expect(() => select(sample, "$[")).toThrow("not a usable selector");
  expect(cat.patch(sample, { op: "remove", path: "$.toys[?@.cost]" }).toys).toEqual([]);
  expect(() => cat.patch(sample, { op: "remove", path: "/name" })).toThrow("name is required");
});

it("stops listing a value's faults at 100, and still reports the next field", () => {
  const numbers = schema({ all: field.list(field.int({ min: 1 })), last: field.int() });
  const strays = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`k${i}`, 0]));
  for (const input of [{ all: Array(5000).fill("x") }, { all: Array(5000).fill(0) }, strays]) {
    const issues = numbers.check({ ...input, last: "x" });
    expect([issues.length, issues.some(({ path }) => path === "last")]).toEqual([101, true]);
  }
});

it("transforms only the members that a write adds to a list", () => {
  const label = field.string({ transform: (text) => `#${text}` });
  const board = schema({
    tags: field.list(label),
    cards: field.list(field.dict({ label, rank: field.int() })),
  });
  const changed = board.patch(board.create({ tags: ["a"], cards: [{ label: "c" }] }), [
    { op: "add", path: "/tags/0", value: "b" },
    { op: "replace", path: "$.cards[0].rank", value: 1 },
  ]);
  expect(changed).toEqual({ tags: ["#b", "#a"], cards: [{ label: "#c", rank: 1 }] });
});

it("reads a filter on a union by its choices", () => {
  const mixed = schema({
    due: field.union([field.int(), field.datetime()]),
    spot: field.union([field.tuple([field.int(), field.int()]), field.dict({ at: field.datetime() })]),
    extra: field.freeDict(),
  });
  const one = mixed.create({ due: "2026-01-02", spot: [3, 4], extra: { sizes: [1, 2] } });
  for (const filter of [
    { due: "2026-01-02" },
    { due: new Date("2026-01-02") },
    { due: { $lt: "2026-01-01T23:00-05:00" } },
    { "spot.1": 4 },
    { "extra.sizes": { $contains: 2 } },
  ])
    expect(mixed.matches(one, filter), JSON.stringify(filter)).toBe(true);
  expect(mixed.matches(mixed.set(one, { spot: { at: "2026-01-02" } }), { "spot.at": "2026-01-02" })).toBe(
    true,
  );
  for (const path of ["due.year", "spot.2", "spot.at.year"])
    expect(() => mixed.matches(one, { [path]: 1 })).toThrow("is not a field");
});
