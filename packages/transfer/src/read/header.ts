import {
  type Cell,
  columnLetters,
  type GridRow,
  isBlank,
  type Line,
  MAX_WIDTH,
  type Reading,
  tooWide,
} from "./sheet.js";

/** How far down a header is looked for. */
export const HEADER_SEARCH_ROWS = 50;

/** The row that names a table's columns. */
export interface Header {
  readonly row: number;
  /** Up to the last name. Empty for a column with none. */
  readonly names: readonly string[];
  /** How many cells the row has, with the empty ones at its end. */
  readonly length: number;
  readonly filled: number;
  /** How many of the names mean something in the collection. */
  readonly known: number;
}

function nameIn(cell: Cell): string {
  if (typeof cell === "object") return cell.is === "number" ? cell.text : "?";
  return (cell ?? "").trim();
}

/** Finds the header among a table's first rows, below any title. */
export function findHeader(rows: readonly GridRow[], { knows }: Reading): Header | undefined {
  let best: Header | undefined;
  let widest: Header | undefined;
  for (const { row, cells } of rows) {
    const names = Array.from(cells, nameIn);
    names.length = names.findLastIndex(Boolean) + 1;
    const filled = names.filter(Boolean);
    const header = {
      row,
      names,
      length: cells.length,
      filled: filled.length,
      known: filled.filter(knows).length,
    };
    // A row above that is as wide as this one is no title, and passing over it could lose data.
    const isBelowTitles = !widest || widest.filled < header.filled || widest.filled === 1;
    if (isBelowTitles && header.known > (best?.known ?? 0)) best = header;
    if (header.filled > (widest?.filled ?? 0)) widest = header;
  }
  return best ?? widest;
}

function repeats({ names, filled }: Header, cells: readonly Cell[]): boolean {
  return filled > 1 && names.every((name, i) => nameIn(cells[i]).replace(/^\uFEFF/, "") === name);
}

/** The rows of data among these. With `isDense`, each must have a cell for every column, as in CSV. */
export function linesBelow(header: Header, rows: readonly GridRow[], isDense: boolean): Line[] {
  const { names } = header;
  const width = names.length;
  if (width > MAX_WIDTH) throw tooWide(header.row);
  const lines: Line[] = [];
  for (const { row, cells } of rows) {
    if (row <= header.row || cells.every(isBlank) || repeats(header, cells)) continue;
    const stray = cells.findIndex((cell, i) => !names[i] && !isBlank(cell));
    let fault: string | undefined;
    if (isDense && (cells.length < width || stray >= header.length)) {
      const advice =
        stray < 0
          ? "is it cut short, or not a row of data?"
          : "put quotes around a value that holds the separator";
      fault = `The row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"} and the header has ${width}; ${advice}`;
    } else if (stray >= 0) fault = `Column ${columnLetters(stray)} has a value but no header`;
    lines.push({ row, names, cells, fault });
  }
  return lines;
}
