import { expect, test } from "vitest";
import { same, valueAt, withValue } from "./paths.js";

test("a path goes through dicts, places and every member of a list", () => {
  const item = { lines: [{ track: { name: "a" } }, { track: null }, { track: { name: "b" } }] };
  expect(valueAt(item, "lines.2.track.name")).toBe("b");
  expect(valueAt(item, "lines.track.name")).toEqual(["a", "b"]);
});

test("names that every object inherits are ordinary fields", () => {
  expect(valueAt({}, "constructor")).toBeUndefined();
  const written = withValue({}, "__proto__.polluted", true);
  expect(JSON.stringify(written)).toBe('{"__proto__":{"polluted":true}}');
  expect("polluted" in {}).toBe(false);
});

test("a field is unchanged when it stays unset, but a change inside JSON counts", () => {
  expect(same(undefined, [])).toBe(true);
  expect(same({ a: null }, {})).toBe(false);
  expect(same(0, null)).toBe(false);
});
