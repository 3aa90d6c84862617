import * as z from "zod";
import { readDecimal } from "./decimal.js";
import type { Kind } from "./field.js";
import { isPlainObject, type Json } from "./json.js";

/** How deep a free value may nest. */
export const MAX_JSON_DEPTH = 64;

/** The longest id, in UTF-16 units. */
const MAX_ID_LENGTH = 200;

/** Whether every store can hold this text: Postgres has no NUL, and UTF-8 no lone surrogate. */
export function isStorableText(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

/** Whether an item could have this id. */
export function isId(value: unknown): value is string {
  if (typeof value !== "string" || value === "" || value.length > MAX_ID_LENGTH) return false;
  return !value.startsWith("_") && value !== "." && value !== ".." && isStorableText(value);
}

/** Why a value is not JSON that every store can hold. */
function jsonFault(value: unknown, depth: number): string | undefined {
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return undefined;
  if (typeof value === "string") return isStorableText(value) ? undefined : BAD_TEXT;
  if (depth === 0) return `must not nest deeper than ${MAX_JSON_DEPTH} levels`;
  const parts = Array.isArray(value)
    ? value
    : isPlainObject(value)
      ? Object.entries(value).flat()
      : undefined;
  if (!parts) return "must hold JSON values only";
  for (const part of parts) {
    const fault = jsonFault(part, depth - 1);
    if (fault) return fault;
  }
  return undefined;
}

const BAD_TEXT = "must not hold a NUL or a lone surrogate";
const DATETIME = /^(\d{4}-\d\d-\d\d)(?:[Tt ](\d\d:\d\d)(:\d\d(?:\.\d{1,9})?)?([Zz]|[+-]\d\d(?::?\d\d)?)?)?$/;
const day = z.iso
  .date("must be a date, as YYYY-MM-DD")
  .refine((text) => text >= "0001", "must be after year 0");

function readDatetime(input: unknown): string | undefined {
  let date = input;
  if (typeof input === "string") {
    const [, ymd, minutes = "00:00", seconds = "", zone = "Z"] = DATETIME.exec(input) ?? [];
    if (!day.safeParse(ymd).success) return undefined;
    const offset = zone.length === 1 ? "Z" : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`;
    date = new Date(`${ymd}T${minutes}${seconds}${offset}`);
  }
  if (!(date instanceof Date)) return undefined;
  const year = date.getUTCFullYear();
  return year >= 1 && year <= 9999 ? date.toISOString() : undefined;
}

function readBytes(input: unknown): string | undefined {
  if (input instanceof Uint8Array)
    return btoa(Array.from(input, (byte) => String.fromCharCode(byte)).join(""));
  if (typeof input !== "string") return undefined;
  try {
    return btoa(atob(input.replace(/^base64:/, "")));
  } catch {
    return undefined;
  }
}

function readWith(read: (input: unknown) => string | undefined, message: string): z.ZodType<string> {
  return z.unknown().transform((input, context) => {
    const value = read(input);
    if (value === undefined) context.issues.push({ code: "custom", message, input });
    return value ?? z.NEVER;
  });
}

const withoutNegativeZero = (value: number): number => value + 0;

/** For each kind, the parser from what code or JSON gives to the kind's one JSON form. */
export const kinds: Readonly<Record<Kind, z.ZodType<Json>>> = {
  bool: z.boolean("must be true or false"),
  int: z.int(`must be a whole number within ±${Number.MAX_SAFE_INTEGER}`).overwrite(withoutNegativeZero),
  float: z.number("must be a number").overwrite(withoutNegativeZero),
  decimal: readWith(readDecimal, 'must be a decimal such as "12.50", as a string if it has over 15 digits'),
  text: z.string("must be a string").refine(isStorableText, BAD_TEXT),
  id: z.string("must be an id, as a string").refine(isStorableText, BAD_TEXT),
  date: day,
  datetime: readWith(readDatetime, "must be a date and time, as 2026-01-02T03:04:05Z"),
  bytes: readWith(readBytes, "must be bytes, in base64"),
  json: z.custom<Json>().superRefine((value, context) => {
    const message = jsonFault(value, MAX_JSON_DEPTH);
    if (message) context.addIssue({ code: "custom", message });
  }),
};

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads text from a query string or a cell as the kind's input. Text that is no such value stays text. */
export function fromText(kind: Kind, text: string): unknown {
  if (kind === "int" || kind === "float") return NUMBER.test(text) ? Number(text) : text;
  if (kind === "bool" && /^(true|false)$/i.test(text)) return text.length === 4;
  return text;
}
