import { expect, it } from "vitest";
import { patch } from "./index.js";

it("appends to a list with a selector, and inserts with a pointer", () => {
  const value = { tags: ["a", "b", "c"] };
  expect(
    patch(value, [
      { op: "add", path: "$.tags", value: "z" },
      { op: "add", path: "/tags/0", value: "y" },
      { op: "remove", path: "$.tags[1,3]" },
    ]),
  ).toEqual({ tags: ["y", "b", "z"] });
  expect(value.tags).toHaveLength(3);
});

it.each(["/a", "$.a", "/none", "$.none"])("makes a failed test of %s a conflict", (path) => {
  expect(() => patch({ a: 1 }, { op: "test", path, value: 2 })).toThrow(
    expect.objectContaining({ name: "ConflictError" }),
  );
});

it("takes __proto__ and constructor for plain keys", () => {
  expect(JSON.stringify(patch({}, { op: "add", path: "/__proto__", value: { a: 1 } }))).toBe(
    '{"__proto__":{"a":1}}',
  );
  for (const path of [
    "/__proto__/a",
    "/constructor/prototype/a",
    "/list/__proto__/a",
    "$.constructor.prototype",
  ]) {
    expect(() => patch({ list: [] }, { op: "add", path, value: 1 })).toThrow(
      expect.objectContaining({ name: "ValidationError" }),
    );
  }
  expect([{}.a, [].a]).toEqual([undefined, undefined]);
});

it("refuses a patch that would grow, nest or search without bound", () => {
  const limit = expect.objectContaining({ name: "LimitError" });
  const doubling = Array.from({ length: 60 }, (_, i) => ({ op: "copy", from: "", path: `/k${i}` }));
  expect(() => patch({ text: "x".repeat(100_000) }, doubling)).toThrow(limit);
  const nesting = Array.from({ length: 16 }, (_, i) => ({
    op: "copy",
    from: "/a",
    path: "/a".repeat(2 ** i + 1),
  }));
  expect(() => patch({ a: {} }, nesting)).toThrow(limit);
  for (const path of ["$..*..*", "$[?count($[*]) > 0]", `$${"'\\".repeat(500_000)}`])
    expect(() => patch({}, { op: "remove", path })).toThrow(limit);
  const searching = Array(100).fill({ op: "replace", path: "$[*]", value: 0 });
  expect(() => patch(Array(50_000).fill(0), searching)).toThrow(limit);
});

it("adds a key that an object lacks, but not its parents", () => {
  const add = (path) => patch({ a: [{}] }, { op: "add", path, value: 1 });
  expect([add("$.b"), add("$.a[0]['c d']")]).toEqual([{ a: [{}], b: 1 }, { a: [{ "c d": 1 }] }]);
  expect(JSON.stringify(add("$.a[0].__proto__"))).toBe('{"a":[{"__proto__":1}]}');
  for (const path of ["$.b.c", "$.a.c", "$.a[*].c", "$..c"]) expect(() => add(path)).toThrow("finds nothing");
});
