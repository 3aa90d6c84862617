import { quote } from "@backlot/schema/internal";
import type { TransferLimits } from "../options.js";
import { rowTooLong, Unreadable } from "./sheet.js";

/** The text of one item, not yet parsed. */
export interface JsonRecord {
  readonly row: number;
  readonly text: string;
}

/** Cuts text into records as it arrives, so that a file need not fit in memory. */
export interface Splitter {
  write(text: string): JsonRecord[];
  end(): JsonRecord[];
}

/** A record is a line, and its row is the line's number. */
export function byLine(limits: TransferLimits): Splitter {
  let rest = "";
  let row = 0;
  let endedInReturn = false;
  const write = (text: string): JsonRecord[] => {
    const lines = (endedInReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
    endedInReturn = text.endsWith("\r");
    lines[0] = rest + lines[0];
    if (lines[0].length > limits.rowSize) throw rowTooLong(limits, row + 1);
    rest = lines.pop() as string;
    return lines.map((line) => ({ row: ++row, text: line.trim() })).filter((record) => record.text !== "");
  };
  return { write, end: () => write("\n") };
}

/** A record is a member of the outer array, or an outer object, and its row is its place among them. */
export function byValue(limits: TransferLimits): Splitter {
  let rest = "";
  let row = 0;
  let depth = 0;
  let inArray = false;
  let inString = false;
  let escaped = false;
  const write = (text: string): JsonRecord[] => {
    const records: JsonRecord[] = [];
    let from = 0;
    for (let i = 0; i < text.length; i++) {
      const char = text[i] as string;
      if (inString) {
        inString = escaped || char !== '"';
        escaped = !escaped && char === "\\";
      } else if (depth > 0) {
        if (char === '"') inString = true;
        else if (char === "{" || char === "[") depth++;
        else if ((char === "}" || char === "]") && --depth === 0) {
          records.push({ row: ++row, text: rest + text.slice(from, i + 1) });
          rest = "";
        }
      } else if (char === "{") [depth, from] = [1, i];
      else if (char === (inArray ? "]" : "[")) inArray = !inArray;
      else if (char !== "," && char.trim() !== "")
        throw new Unreadable(
          `The JSON has ${quote(text.slice(i, i + 12))} where an object should start`,
          row + 1,
        );
    }
    if (depth > 0) rest += text.slice(from);
    if (rest.length > limits.rowSize) throw rowTooLong(limits, row + 1);
    return records;
  };
  const end = (): JsonRecord[] => {
    if (depth > 0 || inArray) throw new Unreadable("The JSON ends too soon; is the file cut short?", row + 1);
    return [];
  };
  return { write, end };
}
