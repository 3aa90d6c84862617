import { expect, test } from "vitest";
import { formatNumber, formatSize, marksOf, parseNumber } from "./numbers.js";

test.each([
  ["en-US", "1,234.50", "1234.50"],
  ["en-US", "-.5", "-0.5"],
  ["en-US", "12345678901234567890.12", "12345678901234567890.12"],
  ["en-US", "1,5", undefined],
  ["en-US", "12 apples", undefined],
  ["en-US", "-", undefined],
  ["en-IN", "12,34,567", "1234567"],
  ["de-DE", "1.234,5", "1234.5"],
  ["de-DE", "1.234", "1234"],
  ["de-DE", "1.5", "1.5"],
  ["de-DE", "0.125", "0.125"],
  ["de-DE", "1,234", "1.234"],
  ["de-DE", "1,234.5", undefined],
  ["fr-FR", "1 234,5", "1234.5"],
  ["fr-FR", " 1\u202f234\u202f567 ", "1234567"],
  ["fr-FR", "12 50", undefined],
])("in %s, %j reads as %j", (locale, typed, digits) => {
  expect(parseNumber(typed, marksOf(locale))).toBe(digits);
});

test("a long decimal is shown with every digit", () => {
  expect(formatNumber("12345678901234567890.10").replace(/\D/g, "")).toBe("1234567890123456789010");
});

test("a tiny number is not shown as zero", () => {
  expect(formatNumber(1.5e-25)).toMatch(/015$/);
});

test("a size limit is round in either base", () => {
  expect([0, 64_000, 65_536, 2e6, 2 ** 31].map(formatSize)).toEqual([
    "0 B",
    "64 kB",
    "64 kB",
    "2 MB",
    "2 GB",
  ]);
});
