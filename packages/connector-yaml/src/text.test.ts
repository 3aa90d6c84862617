import type { Stored, Table } from "@backlot/connector";
import { expect, it } from "vitest";
import { fileNameOf } from "./file-name.js";
import { parseItem, printItem } from "./text.js";

const table = { columns: new Map([["zip", { kind: "text", keys: ["zip"] }]]) } as unknown as Table;
const parse = (text: string) => parseItem(text, table, "things/1.yml");

it.each<[string, unknown]>([
  ["yes", true],
  ["Off", false],
  ["y", "y"],
  ["n", "n"],
  ["089", "089"],
  ["1e3", "1e3"],
  ["1.0e+3", 1000],
  [".", "."],
  ["017", 15],
  ["14010209247368267359", "14010209247368267359"],
  ["2026-01-02 03:04:05", "2026-01-02 03:04:05"],
  ["!!binary AP8=", "AP8="],
])("reads a bare %s as Python does", (text, value) => {
  expect(parse(`v: ${text}`).v).toEqual(value);
});

it("keeps the digits of a bare number in a text field", () => {
  expect(parse("zip: 0171")).toEqual({ zip: "0171" });
});

it("reads back what it writes", () => {
  const texts = [
    "y",
    "no",
    "1e3",
    "089",
    "1:30",
    "2026-01-02",
    "=",
    "<<",
    "a\u0085b\u2028",
    "a\n b\n",
    " ",
    "",
    "~",
    "\ufeff",
  ];
  const item = {
    _id: "1",
    texts,
    numbers: [1e-7, 1e20, 1e21, -0.5, 3],
    keys: Object.fromEntries(texts.map((key) => [key, 1])),
  };
  expect(parse(printItem(item))).toEqual(item);
});

it("leaves comments and untouched values as they were written", () => {
  const text = "# A sample\n_id: '1'\nzip: 0171\nat: 2026-01-02 03:04:05\nname: old # who\n";
  const item = parse(text) as Stored;
  expect(printItem({ ...item, name: "new" }, { text, item })).toBe(text.replace("old", "new"));
});

it("gives every id a file of its own inside the folder", () => {
  const names = ["../x", "..%2Fx", "a\\b", ".hidden", "日".repeat(200), `${"日".repeat(199)}x`].map(
    fileNameOf,
  );
  expect(new Set(names).size).toBe(names.length);
  expect(names.filter((name) => /[/\\]|^\./.test(name) || Buffer.byteLength(name) > 240)).toEqual([]);
});
