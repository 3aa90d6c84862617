import { isPlainObject, joinPath } from "@backlot/schema/internal";
import { readText } from "./encoding.js";
import { byLine, byValue, type JsonRecord } from "./json-records.js";
import type { Cell, Line, Reading, Sheet } from "./sheet.js";

type Members = Record<string, unknown>;

const MAY_LOSE_DIGITS = /[:,[]\s*-?(?:[\d.]{16}|\d+\.\d*0\b|[\d.]+[eE])/;
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;

/** The same JSON with its numbers as strings, since parsing drops a long decimal's digits and the 0 of 1.10. */
function withSpelledNumbers(text: string): Members {
  let inString = false;
  const quoted = text.replace(TOKEN, (token) => {
    if (token === '"') inString = !inString;
    return inString || token === '"' ? token : `"${token}"`;
  });
  return JSON.parse(quoted);
}

function cellOf(value: unknown, spelled: unknown): Cell {
  if (value === null) return undefined;
  if (typeof value === "number") return { is: "number", value, text: String(spelled), isCut: false };
  return { is: "json", value };
}

function lineOf({ row, text }: JsonRecord, { nesting }: Reading): Line {
  const names: string[] = [];
  const cells: Cell[] = [];
  let item: unknown;
  try {
    item = JSON.parse(text);
  } catch {
    return { row, names, cells, fault: "The item is not valid JSON" };
  }
  if (!isPlainObject(item)) return { row, names, cells, fault: "An item must be a JSON object" };

  const flatten = (members: Members, spelled: Members, prefix: string, depth: number): void => {
    for (const [key, value] of Object.entries(members)) {
      const name = joinPath(prefix, key);
      const nested = depth < 16 && isPlainObject(value) ? nesting(name) : undefined;
      const [inner, innerSpelled] = [value as Members, spelled[key] as Members];
      if (nested === "reference" && Object.hasOwn(inner, "_id")) {
        names.push(name);
        cells.push(cellOf(inner._id, innerSpelled._id));
      } else if (nested) flatten(inner, innerSpelled, name, depth + 1);
      else {
        names.push(name);
        cells.push(cellOf(value, spelled[key]));
      }
    }
  };
  flatten(item, MAY_LOSE_DIGITS.test(text) ? withSpelledNumbers(text) : item, "", 0);
  return { row, names, cells };
}

/** Whether the first line is not the start of a value that goes on below it. */
function isOneALine(start: string): boolean {
  const [first = "", second] = start.trimStart().split(/\r\n?|\n/, 2);
  return first.startsWith("{") && (second === undefined || first.trimEnd().endsWith("}"));
}

/** Opens JSON or JSON Lines. */
export function openJson(path: string, encoding: string, start: string, reading: Reading): Sheet {
  return {
    favoursPoint: true,
    async *lines() {
      const splitter = (isOneALine(start) ? byLine : byValue)(reading.limits);
      const toLine = (record: JsonRecord) => lineOf(record, reading);
      for await (const { text, fraction } of readText(path, encoding))
        yield { rows: splitter.write(text).map(toLine), fraction };
      yield { rows: splitter.end().map(toLine), fraction: 1 };
    },
  };
}
