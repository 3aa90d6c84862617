import { extname } from "node:path";
import { invalidAt, own } from "@backlot/schema/internal";
import type { Format } from "./options.js";

/** Each format's media type. */
export const mediaTypes: Readonly<Record<Format, string>> = {
  csv: "text/csv; charset=utf-8",
  tsv: "text/tab-separated-values; charset=utf-8",
  json: "application/json; charset=utf-8",
  jsonl: "application/x-ndjson; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

const EXTENSIONS: Readonly<Record<string, Format>> = {
  ".csv": "csv",
  ".tsv": "tsv",
  ".tab": "tsv",
  ".json": "json",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".xlsx": "xlsx",
};

/** The format that a file's extension stands for. */
export function formatOfName(name: string): Format | undefined {
  return own(EXTENSIONS, extname(name).toLowerCase());
}

/** Checks an option that is one of a few words, or is left out. */
export function oneOf<Word extends string>(
  key: string,
  value: unknown,
  words: readonly Word[],
): Word | undefined {
  if (value === undefined || words.includes(value as Word)) return value as Word | undefined;
  throw invalidAt(key, `must be one of ${words.join(", ")}`);
}

/** Checks the name of a format. */
export function readFormat(key: string, value: unknown): Format | undefined {
  return oneOf(key, value, Object.keys(mediaTypes) as Format[]);
}
