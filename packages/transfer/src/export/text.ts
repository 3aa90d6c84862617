import type { Json, JsonObject } from "@backlot/core";
import { guard } from "../cells/guard.js";
import { isTrimmed } from "../cells/value.js";
import { asJsonText, type ExportColumn, valueIn } from "./columns.js";

/** Items, a page at a time. */
export type Pages = AsyncIterable<readonly JsonObject[]>;

/** Any separator is quoted, since a spreadsheet splits on the one of its own locale. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

function cellOf(value: Json, column: ExportColumn): string {
  if (value === null) return "";
  const json = asJsonText(value, column);
  if (json === "" || (json === undefined && (typeof value !== "string" || column.field.kind === "decimal")))
    return json ?? String(value);
  const text = guard(json ?? (value as string), isTrimmed(column.field));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Writes CSV or TSV. */
export async function* writeDelimited(
  pages: Pages,
  columns: readonly ExportColumn[],
  separator: string,
): AsyncGenerator<string> {
  yield `${columns.map(({ path }) => path).join(separator)}\n`;
  const lineOf = (item: JsonObject) =>
    `${columns.map((column) => cellOf(valueIn(item, column), column)).join(separator)}\n`;
  for await (const items of pages) yield items.map(lineOf).join("");
}

/** Writes JSON Lines: each item as a list gives it. */
export async function* writeJsonLines(pages: Pages): AsyncGenerator<string> {
  for await (const items of pages) yield items.map((item) => `${JSON.stringify(item)}\n`).join("");
}

/** Writes a JSON array, with an item on each line. */
export async function* writeJson(pages: Pages): AsyncGenerator<string> {
  let written = 0;
  yield "[";
  for await (const items of pages)
    yield items.map((item) => `${written++ ? "," : ""}\n${JSON.stringify(item)}`).join("");
  yield "\n]\n";
}
