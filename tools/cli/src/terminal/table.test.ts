import { expect, test } from "vitest";
import { explain } from "./failure.js";
import { jsonText } from "./json.js";
import { printableLines } from "./printable.js";
import { table } from "./table.js";

test("columns line up around wide letters, and numbers to the right", () => {
  expect(
    table(
      ["name", "rows"],
      [
        ["日本", 7],
        ["Zoë", 12_000],
      ],
    ),
  ).toBe("NAME   ROWS\n日本      7\nZoë   12000");
});

test("a cell cannot move the cursor, start a line or turn the text around", () => {
  expect(table(null, [["a\u001b[2J\r\n\u009b\u202eb"]])).toBe("a\\u001b[2J\\u000d\\u000a\\u009b\\u202eb");
});

test("JSON made safe for a terminal is the same JSON", () => {
  const printed = printableLines(jsonText({ text: "\u007f\u009b\u2028\n", count: 2n }, 2));
  expect(printed).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(printed)).toEqual({ text: "\u007f\u009b\u2028\n", count: "2" });
});

test("an error lists the issues that its message leaves out", () => {
  const issues = [{ file: "a.csv", row: 3, path: "pages", message: "must be a number" }];
  expect(explain(Object.assign(new Error("1 bad row"), { issues }))).toBe(
    "1 bad row\n  a.csv, row 3  pages  must be a number",
  );
  expect(explain(Object.assign(new Error("pages must be a number"), { issues }))).toBe(
    "pages must be a number",
  );
});
