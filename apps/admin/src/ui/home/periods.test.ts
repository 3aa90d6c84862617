import { expect, test } from "vitest";
import { axisTop, periodsOf } from "./periods.js";

test.each(["days", "months"] as const)("the %s leave no gap, and the last holds the present", (span) => {
  const now = new Date(2026, 2, 31, 12);
  const periods = periodsOf(span, now);
  expect(periods.slice(1).map(({ from }) => from)).toEqual(periods.slice(0, -1).map(({ until }) => until));
  expect(periods.findIndex(({ from, until }) => from <= now && now < until)).toBe(periods.length - 1);
});

test("the axis ends on a round number", () => {
  expect([0, 1, 7, 9, 21, 3503].map(axisTop)).toEqual([2, 2, 8, 10, 40, 4000]);
});
