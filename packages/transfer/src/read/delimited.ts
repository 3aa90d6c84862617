import { finished } from "node:stream/promises";
import { CsvError, type Options, Parser } from "csv-parse";
import { parse } from "csv-parse/sync";
import { readText } from "./encoding.js";
import { findHeader, HEADER_SEARCH_ROWS, type Header, linesBelow } from "./header.js";
import { type Chunk, type GridRow, type Reading, rowTooLong, type Sheet, Unreadable } from "./sheet.js";

const LENIENT: Options = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  // An inch mark in a value that has no quotes around it.
  relax_quotes: true,
};

/** Excel obeys this first line, and does not show it. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(\r\n?|\n)/i;

function headerWith(delimiter: string, start: string, reading: Reading): Header | undefined {
  const options = { ...LENIENT, delimiter, to: HEADER_SEARCH_ROWS, skip_records_with_error: true };
  const records: string[][] = parse(start, options);
  return findHeader(
    records.map((cells, i) => ({ row: i + 1, cells })),
    reading,
  );
}

async function* readGrid(
  path: string,
  encoding: string,
  skip: number,
  options: Options,
  { limits }: Reading,
): AsyncGenerator<Chunk<GridRow>> {
  const parser = new Parser({ ...LENIENT, ...options });
  const rows: GridRow[] = [];
  let row = 0;
  let unended = 0;
  parser.on("data", (cells: string[]) => {
    rows.push({ row: ++row, cells });
    unended = 0;
  });
  const ended = finished(parser).catch((error: unknown) => error);
  let toSkip = skip;
  try {
    for await (const { text, fraction } of readText(path, encoding)) {
      // A DOS end-of-file mark.
      const piece = (fraction === 1 && text.endsWith("\x1a") ? text.slice(0, -1) : text).slice(toSkip);
      toSkip = 0;
      if (unended > limits.rowSize) throw rowTooLong(limits, row + 1);
      unended += piece.length;
      if (await new Promise((resolve) => parser.write(piece, resolve))) break;
      yield { rows: rows.splice(0), fraction };
    }
    parser.end();
    const error = await ended;
    yield { rows, fraction: 1 };
    if (error instanceof CsvError)
      throw new Unreadable(
        "A value starts with a quote that is not closed where the value ends",
        parser.info.records + 1,
      );
    if (error) throw error;
  } finally {
    parser.destroy();
  }
}

/** Opens CSV or TSV. The separator is the one under which the header makes most sense. */
export function openDelimited(path: string, encoding: string, start: string, reading: Reading): Sheet {
  const [hint = "", hinted] = SEPARATOR_LINE.exec(start) ?? [];
  const text = start.slice(hint.length);
  const candidates = hinted ? [hinted] : [...(reading.format === "tsv" ? "\t,;|" : ",;\t|")];
  const [found] = candidates
    .flatMap((delimiter) => {
      const header = headerWith(delimiter, text, reading);
      return header ? { delimiter, header } : [];
    })
    .sort(
      (a, b) => b.header.known - a.header.known || (a.header.known ? 0 : b.header.filled - a.header.filled),
    );
  if (!found) throw new Unreadable("The file has no header row, or a quote in its first rows is not closed");

  const { delimiter, header } = found;
  // In `a, b, c` the spaces belong to the separators. Otherwise they belong to the values.
  const [, ...later] = (text.split(/\r\n?|\n/, header.row).at(-1) ?? "").split(delimiter);
  const ltrim = delimiter !== "\t" && later.length > 0 && later.every((name) => name.startsWith(" "));
  return {
    header,
    favoursPoint: delimiter === "," || (delimiter !== ";" && encoding === "utf-8"),
    async *lines() {
      for await (const { rows, fraction } of readGrid(
        path,
        encoding,
        hint.length,
        { delimiter, ltrim },
        reading,
      ))
        yield { rows: linesBelow(header, rows, true), fraction };
    },
  };
}
