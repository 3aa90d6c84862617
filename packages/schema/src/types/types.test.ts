import { describe, expect, it } from "vitest";
import * as z from "zod";
import { field, ModelError, schema } from "../index.js";

class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {}
}
const point = field.custom({
  storedAs: "text",
  is: (input) => input instanceof Point,
  encode: ({ x, y }) => `${x},${y}`,
  decode(text) {
    const [x, y] = String(text).split(",").map(Number);
    if (!Number.isFinite(x + y)) throw new Error("must be x,y");
    return new Point(x, y);
  },
});

// Each type: inputs with the JSON that they become, then inputs that are refused.
const cases = {
  bool: [field.bool(), [[false, false]], ["true", 0]],
  int: [
    field.int({ min: 0, max: 9 }),
    [
      [-0, 0],
      [9, 9],
    ],
    [-1, 10, 1.5, "1", Number.NaN],
  ],
  float: [field.float({ max: 1 }), [[0.25, 0.25]], [1.01, Number.NEGATIVE_INFINITY]],
  decimal: [
    field.decimal(),
    [
      ["+01.50", "1.50"],
      [1e-7, "0.0000001"],
      ["-0.0", "0.0"],
      ["1.5e3", "1500"],
      [".5", "0.5"],
    ],
    ["", ".", "1,5", "1e9999", 2 ** 60, 0.1 + 0.2],
  ],
  money: [
    field.decimal({ places: 2, min: "0.10" }),
    [
      [1, "1.00"],
      ["0.100", "0.10"],
    ],
    ["1.005", "0.09"],
  ],
  string: [
    field.string({ min: 2, max: 2, pattern: [/^\P{Lu}/gu, /\S$/u] }),
    [
      ["ab", "ab"],
      ["ab", "ab"],
      ["😀😀", "😀😀"],
    ],
    ["Ab", "a ", "a", 12, "a\0"],
  ],
  enum: [field.string({ enum: ["a", "b"] }), [["b", "b"]], ["c"]],
  date: [
    field.date({ min: "2000-01-01" }),
    [["2024-02-29", "2024-02-29"]],
    ["2023-02-29", "1999-12-31", "2024-1-1", new Date(0)],
  ],
  datetime: [
    field.datetime(),
    [
      ["2026-01-02T03:04:05", "2026-01-02T03:04:05.000Z"],
      ["2026-01-02 03:04:05.123456+0130", "2026-01-02T01:34:05.123Z"],
      ["0001-01-01", "0001-01-01T00:00:00.000Z"],
      [new Date(0), "1970-01-01T00:00:00.000Z"],
    ],
    ["2026-02-30T00:00", "yesterday", 0, new Date(Number.NaN), "9999-12-31T23:00-05:00"],
  ],
  bytes: [
    field.bytes({ max: 2 }),
    [
      [new Uint8Array([0, 255]), "AP8="],
      ["base64:AP8", "AP8="],
    ],
    ["!", "AAAA"],
  ],
  email: [
    field.email(),
    [["stanisław@example.pl", "stanisław@example.pl"]],
    ["a@b", "a b@example.com", "a@@example.com"],
  ],
  url: [
    field.url(),
    [["https://example.com/é", "https://example.com/é"]],
    ["javascript:alert(1)", "example.com", " https://example.com"],
  ],
  ipAddress: [
    field.ipAddress(),
    [
      ["192.0.2.1", "192.0.2.1"],
      ["2001:db8::1", "2001:db8::1"],
    ],
    ["192.0.2.256", "192.0.2.0/24"],
  ],
  ipNetwork: [
    field.ipNetwork({ version: 4 }),
    [["192.0.2.0/24", "192.0.2.0/24"]],
    ["192.0.2.0/33", "2001:db8::/32"],
  ],
  list: [
    field.list(field.int({ min: 1 }), { unique: true, max: 2 }),
    [
      [null, []],
      [
        [1, 2],
        [1, 2],
      ],
    ],
    [[1, 1], [1, 2, 3], [null], [0], 1],
  ],
  tuple: [
    field.tuple([field.int({ required: true }), field.datetime()]),
    [
      [
        [1, null],
        [1, null],
      ],
    ],
    [[1], [null, null], ["a", null]],
  ],
  union: [
    field.union([field.int({ min: 1 }), field.datetime(), field.dict({ a: field.int({ default: 1 }) })]),
    [
      [1, 1],
      ["2026-01-02", "2026-01-02T00:00:00.000Z"],
      [{}, { a: 1 }],
    ],
    [0, "a", { b: 1 }],
  ],
  freeDict: [
    field.freeDict(),
    [[{ a: [null] }, { a: [null] }]],
    [[], { a: undefined }, { a: new Date(0) }, JSON.parse(`${'{"a":'.repeat(70)}1${"}".repeat(70)}`)],
  ],
  zod: [field.custom(z.object({ n: z.number().max(1) })), [[{ n: 1 }, { n: 1 }]], [{ n: 2 }, 1]],
  encoded: [
    point,
    [
      [new Point(1, 2), "1,2"],
      ["1.0,2", "1,2"],
    ],
    ["1", 3],
  ],
};

describe.each(Object.entries(cases))("%s", (_name, [type, accepted, refused]) => {
  const one = schema({ value: type });

  it("gives each value one JSON form, which reads back the same", () => {
    for (const [input, json] of accepted) {
      const parsed = one.parse({ value: input });
      expect(one.toJSON(parsed)).toEqual({ value: json });
      expect(one.parse({ value: json })).toEqual(parsed);
    }
  });

  it("refuses bad values, and names the field", () => {
    for (const input of refused)
      expect([input, one.check({ value: input })]).toEqual([
        input,
        [{ path: expect.stringMatching(/^value/), message: expect.any(String) }],
      ]);
  });

  it("may be left out", () => {
    expect(one.check({})).toEqual([]);
  });
});

it("decodes what code reads", () => {
  const { at, raw, where } = schema({
    at: field.list(field.datetime()),
    raw: field.bytes(),
    where: point,
  }).parse({ at: ["1970-01-01"], raw: "AP8=", where: "1,2" });
  expect([at, raw, where]).toStrictEqual([[new Date(0)], new Uint8Array([0, 255]), new Point(1, 2)]);
});

it("refuses options that cannot hold", () => {
  for (const define of [
    () => field.int({ minimum: 1 }),
    () => field.date({ min: "soon" }),
    () => schema({ a: field.int({ min: 2, default: 1 }) }),
    () => schema({ a: field.list(field.int({ rights: { read: false } })) }),
    () => schema({ a: field.dict({}, { required: true }) }),
    () => schema({ "a.b": field.int() }),
    () => schema({ a: field.int }),
  ])
    expect(define).toThrow(ModelError);
});
