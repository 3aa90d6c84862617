import { quote } from "@backlot/schema/internal";
import type { TransferLimits } from "../../options.js";
import {
  type Cell,
  type Chunk,
  type GridRow,
  isBlank,
  MAX_WIDTH,
  rowTooLong,
  tooWide,
  Unreadable,
} from "../sheet.js";
import type { Archive } from "./archive.js";
import { masked } from "./mask.js";
import { stringGatherer, unescapeText, type Workbook } from "./workbook.js";

const DAY = 86_400_000;
const MAX_COLUMNS = 16_384;

const fault = (message: string): Cell => ({ is: "fault", message });

/** A date as ISO text, which reads one way only. */
function dateCell(serial: number, { is1904 }: Workbook, isTime: boolean): Cell {
  // The 1900 system counts a 29 February 1900 that never was.
  const zero = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial >= 1 && serial < 60 ? 31 : 30);
  const date = new Date(zero + Math.round(serial * DAY));
  if (!(date.getUTCFullYear() >= 1 && date.getUTCFullYear() <= 9999)) return fault("is a date out of range");
  if (isTime && (serial < 0 || serial >= 1))
    return fault("is a length of time; format the cell as a number or as text");
  const iso = date.toISOString().replace(/(\.000)?Z$/, "");
  return isTime ? iso.slice(11) : iso.replace("T00:00:00", (midnight) => (iso.length > 19 ? midnight : ""));
}

function numberCell(raw: string, styleId: string | undefined, workbook: Workbook): Cell {
  const value = Number(raw);
  if (!Number.isFinite(value)) return fault(`is not a number: ${quote(raw)}`);
  const style = workbook.styles[Number(styleId ?? 0)];
  if (typeof style === "string") return dateCell(value, workbook, style === "time");
  // A spreadsheet shows 15 digits; what lies past them is the noise of binary fractions.
  const text = String(Number(value.toPrecision(15)));
  const code = style && /^\d+$/.test(text) ? masked(text, style) : undefined;
  return { is: "number", value, text, code, isCut: Math.abs(value) >= 1e15 };
}

function placeOf(address: string): number {
  let place = 0;
  for (let i = 0; address.charCodeAt(i) >= 65; i++) place = place * 26 + address.charCodeAt(i) - 64;
  return place - 1;
}

/** A sheet's rows. Cells merged down over rows past `headerRow` are refused, since all but the first read as empty. */
export async function* readCells(
  archive: Archive,
  workbook: Workbook,
  part: string,
  limits: TransferLimits,
  headerRow: number = Number.POSITIVE_INFINITY,
): AsyncGenerator<Chunk<GridRow>> {
  const rows: GridRow[] = [];
  const inline = stringGatherer();
  let cells: Cell[] = [];
  let attributes: Readonly<Record<string, string>> = {};
  let [row, place, size] = [0, -1, 0];
  let raw: string | undefined;
  let [inValue, hasFormula] = [false, false];

  const cell = (): Cell => {
    const { t: type, s: style } = attributes;
    if (type === "inlineStr") return inline.take();
    if (type === "str" && raw !== undefined) return unescapeText(raw);
    // Some libraries write 0 for every result.
    if (!raw || (hasFormula && raw === "0" && workbook.isUncalculated))
      return hasFormula
        ? fault(
            "is a formula with no saved result; open the file in a spreadsheet, recalculate it and save it",
          )
        : undefined;
    if (type === "s")
      return workbook.strings[Number(raw)] ?? fault("is a string that the file does not hold");
    if (type === "b") return raw === "1" || raw === "true" ? "TRUE" : "FALSE";
    if (type === "e") return fault(`holds the spreadsheet error ${quote(raw)}`);
    return type === "d" ? raw : numberCell(raw, style, workbook);
  };

  const visits = archive.visit(part, {
    open(name, given) {
      if (name === "c") {
        [attributes, raw, hasFormula] = [given, undefined, false];
        place = given.r ? placeOf(given.r) : place + 1;
        if (!(place >= 0 && place < MAX_COLUMNS)) throw new Error("A cell is outside the sheet");
      } else if (name === "v") [inValue, raw] = [true, ""];
      else if (name === "f") hasFormula = true;
      else if (name === "row") {
        [cells, place, size] = [[], -1, 0];
        row = Number(given.r) > row ? Math.floor(Number(given.r)) : row + 1;
      } else if (name === "mergeCell") {
        const [top = 0, bottom = 0] = (given.ref?.match(/\d+/g) ?? []).map(Number);
        if (top > headerRow && bottom > top)
          throw new Unreadable(
            `The cells ${quote(given.ref ?? "")} are merged; unmerge them and fill in each row`,
            top,
          );
      } else inline.open(name, given);
    },
    text(text) {
      size += text.length;
      if (size > limits.rowSize) throw rowTooLong(limits, row);
      if (inValue) raw += text;
      else inline.text(text);
    },
    close(name) {
      if (name === "v") inValue = false;
      else if (name === "c") {
        const value = cell();
        if (place >= MAX_WIDTH && row > headerRow) {
          if (!isBlank(value)) throw tooWide(row);
        } else if (value !== undefined) cells[place] = value;
        // One shared string can stand in any number of cells.
        if (attributes.t === "s" && typeof value === "string") size += value.length;
        if (size > limits.rowSize) throw rowTooLong(limits, row);
      } else if (name === "row" && cells.length > 0) rows.push({ row, cells });
      else inline.close(name);
    },
  });
  for await (const fraction of visits) yield { rows: rows.splice(0), fraction };
}
