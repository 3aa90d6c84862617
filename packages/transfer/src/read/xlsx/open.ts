import { quote } from "@backlot/schema/internal";
import { looseName } from "../../loose-name.js";
import { findHeader, HEADER_SEARCH_ROWS, type Header, linesBelow } from "../header.js";
import { type GridRow, type Reading, type Sheet, Unreadable } from "../sheet.js";
import { Archive } from "./archive.js";
import { readCells } from "./cells.js";
import { readWorkbook, type Workbook } from "./workbook.js";

/** The sheet named after the collection, or else the one whose header fits it best. */
async function chooseSheet(
  archive: Archive,
  workbook: Workbook,
  reading: Reading,
): Promise<{ part: string; header: Header }> {
  const named = workbook.sheets.filter(({ name }) => looseName(name) === looseName(reading.collection));
  const found = [];
  for (const sheet of named.length > 0 ? named : workbook.sheets) {
    const top: GridRow[] = [];
    for await (const { rows } of readCells(archive, workbook, sheet.part, reading.limits)) {
      if (top.push(...rows) >= HEADER_SEARCH_ROWS) break;
    }
    const header = findHeader(top.slice(0, HEADER_SEARCH_ROWS), reading);
    if (header) found.push({ ...sheet, header });
  }
  const [best, second] = found.sort((a, b) => b.header.known - a.header.known);
  if (!best) throw new Unreadable("The workbook has no visible sheet with a header row");
  if (second && second.header.known > 0 && second.header.known === best.header.known) {
    throw new Unreadable(
      `The sheets ${quote(best.name)} and ${quote(second.name)} both fit; name the one to import ${quote(reading.collection)}`,
    );
  }
  return best;
}

/** Opens an XLSX workbook. Its cells are streamed; only its shared strings are held in memory. */
export async function openXlsx(path: string, reading: Reading): Promise<Sheet> {
  const { limits } = reading;
  const first = await Archive.open(path, limits);
  try {
    const workbook = await readWorkbook(first, limits);
    const { part, header } = await chooseSheet(first, workbook, reading);
    return {
      header,
      favoursPoint: true,
      async *lines() {
        const archive = await Archive.open(path, limits);
        try {
          for await (const { rows, fraction } of readCells(archive, workbook, part, limits, header.row))
            yield { rows: linesBelow(header, rows, false), fraction };
        } finally {
          archive.close();
        }
      },
    };
  } finally {
    first.close();
  }
}
