import { LimitError, ValidationError } from "@backlot/core";
import type { Format, TransferLimits } from "../options.js";

/** A number that its file marks as one. `text` is how it reads there. */
export interface NumberCell {
  readonly is: "number";
  readonly text: string;
  readonly value: number;
  /** How its format shows it, if that is as a code with zeros in front. */
  readonly code?: string | undefined;
  /** It comes from a spreadsheet, which keeps 15 digits, and has more. */
  readonly isCut: boolean;
}

/** One value in a file. A string is what someone typed into a table; `undefined` is an empty cell. */
export type Cell =
  | string
  | undefined
  | NumberCell
  | { readonly is: "json"; readonly value: unknown }
  | { readonly is: "fault"; readonly message: string };

/** A row of cells, numbered as a spreadsheet shows it. */
export interface GridRow {
  readonly row: number;
  readonly cells: readonly Cell[];
}

/** A row of data, with the name of each cell's column. */
export interface Line extends GridRow {
  readonly names: readonly string[];
  /** Why the row as a whole cannot be read. */
  readonly fault?: string;
}

/** The rows in one piece of a file, and the share of the file that has now been read. */
export interface Chunk<Row> {
  readonly rows: readonly Row[];
  readonly fraction: number;
}

/** A file in any format, as rows. It can be read more than once. */
export interface Sheet {
  /** A table's header. Each item of a JSON file has its own. */
  readonly header?: { readonly row: number; readonly names: readonly string[] };
  /** Files of this kind have a decimal point, unless they show otherwise. */
  readonly favoursPoint: boolean;
  lines(): AsyncIterable<Chunk<Line>>;
}

/** What a reader needs to know beside the file. */
export interface Reading {
  readonly collection: string;
  readonly format: Format | undefined;
  readonly encoding: string | undefined;
  readonly limits: TransferLimits;
  /** Whether a header means anything in the collection. */
  knows(name: string): boolean;
  /** What a JSON key's object is: more fields, an item that is referred to, or one value. */
  nesting(name: string): "dict" | "reference" | undefined;
}

/** A file cannot be read, or not past some row. */
export class Unreadable extends ValidationError {
  readonly row: number | undefined;

  constructor(message: string, row?: number) {
    super(message);
    this.row = row;
  }
}

/** The error for a row that is past the limit. */
export function rowTooLong({ rowSize }: TransferLimits, row: number): LimitError {
  return new LimitError(`Row ${row} is too long: a row may have at most ${rowSize} characters`);
}

/** Each row costs as much as its table is wide, however few cells it has. Postgres allows 1,600 columns. */
export const MAX_WIDTH = 2000;

/** The error for a name or a value that stands past the last column allowed. */
export function tooWide(row: number): LimitError {
  return new LimitError(`Row ${row} is too wide: a table may have at most ${MAX_WIDTH} columns`);
}

/** Whether a cell shows nothing. */
export function isBlank(cell: Cell): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** A column's letters in a spreadsheet, from its place counted from 0. */
export function columnLetters(place: number): string {
  const letter = String.fromCharCode(65 + (place % 26));
  return place < 26 ? letter : columnLetters(Math.floor(place / 26) - 1) + letter;
}
