import type { Json } from "@backlot/schema";
import type { Kind } from "@backlot/schema/internal";
import type { Cell } from "../pool/statement.js";

/** ICU's root order. Postgres breaks its ties by code point, as the in-memory order does. */
export const ICU = 'collate "und-x-icu"';

/** How values of one kind are kept. */
export interface SqlType {
  /** What a parameter is cast to. */
  readonly name: string;
  /** The type in a column's definition. */
  readonly column: string;
  write(value: Json): string;
  read(text: string): Json;
}

const same = (text: string): string => text;

/** From `2026-01-02 03:04:05.6+00`. Another offset appears only if a user's own SQL has changed the zone. */
function readDatetime(text: string): string {
  if (text.endsWith("+00"))
    return `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(3, "0")}Z`;
  const date = new Date(text.replace(" ", "T").replace(/[+-]\d\d$/, "$&:00"));
  return Number.isNaN(date.getTime()) ? text : date.toISOString();
}

function plain(name: string, read: SqlType["read"], column = name): SqlType {
  return { name, column, write: String, read };
}

/** The column type of each kind, with the way between its text form and its JSON form. */
export const sqlTypes: Readonly<Record<Kind, SqlType>> = {
  bool: plain("boolean", (text) => text === "t"),
  int: plain("bigint", Number),
  float: plain("float8", Number),
  decimal: plain("numeric", same),
  text: plain("text", same, `text ${ICU}`),
  id: plain("text", same, 'text collate "C"'),
  date: plain("date", same),
  datetime: plain("timestamptz", readDatetime, "timestamptz(3)"),
  bytes: {
    ...plain("bytea", (text) => Buffer.from(text.slice(2), "hex").toString("base64")),
    write: (value) => `\\x${Buffer.from(value as string, "base64").toString("hex")}`,
  },
  json: { ...plain("jsonb", (text) => JSON.parse(text)), write: (value) => JSON.stringify(value) },
};

/** A value as a parameter. */
export function cellOf(kind: Kind, value: Json | undefined): Cell {
  return value === null || value === undefined ? null : sqlTypes[kind].write(value);
}

const NEEDS_ESCAPE = /["\\]/;

/** Any number of values as one array parameter. */
export function arrayOf(cells: readonly Cell[]): string {
  const members = cells.map((cell) =>
    cell === null ? "NULL" : `"${NEEDS_ESCAPE.test(cell) ? cell.replace(/["\\]/g, "\\$&") : cell}"`,
  );
  return `{${members.join(",")}}`;
}
