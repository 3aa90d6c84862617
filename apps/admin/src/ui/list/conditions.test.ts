import { afterEach, expect, test, vi } from "vitest";
import type { Field } from "../model/types.js";
import { isCondition, operatorsFor, toFilter } from "./conditions.js";

const of = (type: string, more: object = {}) => ({ type, required: true, ...more }) as Field;

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["string", ["contains", "eq", "ne"]],
  ["decimal", ["eq", "gte", "lte", "between", "ne"]],
  ["date", ["gte", "lte", "eq", "between"]],
  ["bool", ["eq"]],
])("a %s is offered the conditions that suit it", (type, operators) => {
  expect(operatorsFor(of(type))).toEqual(operators);
  expect(operatorsFor(of(type, { required: false }))).toEqual([...operators, "unset", "set"]);
});

test("a datetime is filtered by the whole local day, also when the clocks change", () => {
  vi.stubEnv("TZ", "Europe/Paris");
  expect(toFilter(of("datetime"), { path: "at", op: "eq", value: "2026-03-29" })).toEqual({
    at: { $gte: "2026-03-28T23:00:00.000Z", $lt: "2026-03-29T22:00:00.000Z" },
  });
});

test("a day that has no midnight ends at the next one", () => {
  vi.stubEnv("TZ", "America/Santiago");
  expect(toFilter(of("datetime"), { path: "at", op: "eq", value: "2024-09-08" })).toEqual({
    at: { $gte: "2024-09-08T04:00:00.000Z", $lt: "2024-09-09T03:00:00.000Z" },
  });
});

test("a list does not include a value when none of its members is that value", () => {
  expect(toFilter(of("list"), { path: "tags", op: "ne", value: "a" })).toEqual({
    $not: { tags: { $eq: "a" } },
  });
});

test.each([null, { path: "a", op: "constructor", value: 1 }, { path: "a", op: "between", value: 1 }])(
  "%j in a URL is no condition",
  (given) => expect(isCondition(given)).toBe(false),
);
