import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { MediaTypeError } from "@backlot/core";
import { openDelimited } from "./delimited.js";
import { findEncoding, readText } from "./encoding.js";
import { openJson } from "./json.js";
import { type Reading, type Sheet, Unreadable } from "./sheet.js";
import { openXlsx } from "./xlsx/open.js";

const OTHER_KINDS = [
  ["d0cf11e0", "an old .xls workbook, or one with a password. Save it as .xlsx, with none"],
  ["1f8b", "compressed with gzip. Unpack it first"],
  ["255044462d", "a PDF. Import CSV, TSV, JSON, JSON Lines or XLSX"],
] as const;

/** Comments and Markdown fences are refused, but as the faults of a JSON file and not as a table's header. */
const JSON_START = /^\s*(?:(?:\/\/|#|```)[^\r\n]*[\r\n]+)*(?:\{\s*["}]|\[\s*(?:[{\]]|$))/;

/** Opens a file by what it holds: names and media types are too often wrong. */
export async function openSheet(path: string, reading: Reading): Promise<Sheet> {
  const bytes = await buffer(createReadStream(path, { end: 1023 }));
  const signature = bytes.toString("hex", 0, 8);
  if (signature.startsWith("504b0304")) return openXlsx(path, reading);
  const other = OTHER_KINDS.find(([start]) => signature.startsWith(start));
  if (other) throw new MediaTypeError(`The file is ${other[1]}`);

  const encoding = await findEncoding(path, bytes, reading.encoding);
  let start = "";
  for await (const { text } of readText(path, encoding)) {
    start = text;
    break;
  }
  const isEmpty = start.trim() === "";
  // JSON Lines has no other way to say that there are no items.
  if (isEmpty && reading.format !== "jsonl") throw new Unreadable("The file is empty");
  const isJson = isEmpty || JSON_START.test(start) || reading.format?.startsWith("json");
  return (isJson ? openJson : openDelimited)(path, encoding, start, reading);
}
