import { Readable } from "node:stream";
import type { Json } from "@backlot/core";
import yazl from "yazl";
import { guard, isFormula } from "../cells/guard.js";
import { isTrimmed } from "../cells/value.js";
import { columnLetters } from "../read/sheet.js";
import { asJsonText, type ExportColumn, valueIn } from "./columns.js";
import type { Pages } from "./text.js";
import { fixedParts, MAX_PLACES, SHEET_END, SHEET_PART, sheetStart, styles } from "./xlsx-parts.js";

/** The rows that a sheet can have below its header. */
export const MAX_SHEET_ROWS = 1_048_575;

const DAY_ZERO = Date.UTC(1899, 11, 30);
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;" };

function textCell(text: string, style: number): string {
  const escaped = text.replace(
    /[&<>\uFFFE\uFFFF]|(?![\t\n])\p{Cc}|_(?=x[\dA-Fa-f]{4})/giu,
    (char) => ENTITIES[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  return ` s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is>`;
}

const numberCell = (value: number | string, style: number) => ` s="${style}"><v>${value}</v>`;

/** A value as a number, a date or a boolean, unless a spreadsheet would change it as one. */
function typedCell(value: Json, { field }: ExportColumn): string | undefined {
  const { kind, options } = field;
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v>`;
  if (typeof value === "number")
    return kind !== "int"
      ? numberCell(value, 0)
      : Math.abs(value) < 1e15
        ? numberCell(value, styles.places)
        : undefined;
  const text = value as string;
  if (kind === "decimal") {
    const places = text.split(".")[1]?.length ?? 0;
    const keepsZeros = options.places !== undefined || places === 0 || !text.endsWith("0");
    const fits = text.replace(/\D/g, "").length <= 15 && places <= MAX_PLACES;
    return keepsZeros && fits ? numberCell(text, styles.places + places) : undefined;
  }
  // Spreadsheets disagree about the days before March 1900.
  if ((kind !== "date" && kind !== "datetime") || text < "1900-03") return undefined;
  return numberCell((Date.parse(text) - DAY_ZERO) / 86_400_000, styles[kind]);
}

/** A cell from its attributes on; none if it is empty. */
function cellOf(value: Json, column: ExportColumn): string | undefined {
  const json = value === null ? "" : asJsonText(value, column);
  if (json === "") return undefined;
  const typed = json === undefined && typedCell(value, column);
  if (typed) return typed;
  const text = json ?? String(value);
  const trims = isTrimmed(column.field);
  // A text cell is never run, so the apostrophe is needed only where import would take the text for other text.
  const isPlainFormula = isFormula(text) && text.trim() !== "" && (!trims || text.trim() === text);
  return isPlainFormula ? textCell(text, styles.guarded) : textCell(guard(text, trims), styles.text);
}

async function* sheetOf(pages: Pages, columns: readonly ExportColumn[]): AsyncGenerator<string> {
  const letters = columns.map((_, place) => columnLetters(place));
  let row = 0;
  const rowOf = (cells: readonly (string | undefined)[]) => {
    row++;
    return `<row r="${row}">${cells.map((cell, i) => (cell ? `<c r="${letters[i]}${row}"${cell}</c>` : "")).join("")}</row>`;
  };
  yield sheetStart(columns.length) + rowOf(columns.map(({ path }) => textCell(path, styles.header)));
  for await (const items of pages)
    yield items.map((item) => rowOf(columns.map((column) => cellOf(valueIn(item, column), column)))).join("");
  yield SHEET_END;
}

/** Writes a workbook of one sheet, without holding it in memory. */
export async function* writeXlsx(
  pages: Pages,
  columns: readonly ExportColumn[],
  name: string,
): AsyncGenerator<Buffer> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  const sheet = Readable.from(sheetOf(pages, columns), { objectMode: false });
  // yazl does not pass on the failure of a stream that it was given.
  for (const part of [zip, sheet]) part.on("error", (error: Error) => output.destroy(error));
  for (const [part, xml] of Object.entries(fixedParts(name))) zip.addBuffer(Buffer.from(xml), part);
  zip.addReadStream(sheet, SHEET_PART);
  zip.end();
  try {
    yield* output;
  } finally {
    sheet.destroy();
  }
}
