import type { ListQuery, ReadOptions } from "@backlot/core/internal";
import { invalidAt, isPlainObject, QueryText, quote } from "@backlot/schema/internal";
import { parseJson } from "./body.js";
import type { HttpLimits } from "./limits.js";
import type { QueryEntries } from "./route.js";

function decode(text: string, key: string): string {
  try {
    return decodeURIComponent(text.replaceAll("+", " "));
  } catch {
    throw invalidAt(key, "is not valid UTF-8, percent-encoded; write a % as %25");
  }
}

/** A query string's pairs. URLSearchParams would turn bad UTF-8 into other text without a word. */
export function parseQueryString(text: string): QueryEntries {
  return text
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      const split = pair.includes("=") ? pair.indexOf("=") : pair.length;
      const key = decode(pair.slice(0, split), quote(pair.slice(0, split)));
      return [key, decode(pair.slice(split + 1), key)];
    });
}

/** The pairs of a query that came as a JSON body. */
export function entriesOf(body: unknown): QueryEntries {
  if (body === undefined || isPlainObject(body)) return Object.entries(body ?? {});
  throw invalidAt("", "A query must be given as an object");
}

function text(key: string, value: unknown): string {
  if (typeof value !== "string") throw invalidAt(key, "must be a string");
  return value;
}

/** A comma-separated list. An unescaped `+` arrives as a space, which is trimmed. */
function names(key: string, value: unknown): string[] {
  return [value]
    .flat()
    .flatMap((one) => text(key, one).split(","))
    .map((name) => name.trim())
    .filter(Boolean);
}

function count(key: string, value: unknown): number {
  const number = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof number !== "number" || !Number.isSafeInteger(number) || number < 0)
    throw invalidAt(key, "must be a whole number, 0 or more");
  return number;
}

/** Reads a key that is true or false. Given with no value, it is true. */
export function readFlag(key: string, value: unknown): boolean {
  if (value === true || value === "true" || value === "1" || value === "") return true;
  if (value === false || value === "false" || value === "0") return false;
  throw invalidAt(key, "must be true or false");
}

type Building = { -readonly [Key in keyof ListQuery]: ListQuery[Key] };

const SHAPE_KEYS = ["_fields", "_expand", "_view"];
const PAGING_KEYS = ["_page", "_skip", "_after", "_total"];

/** In place, since each query of a batch may repeat a key thousands of times. */
function addNames(query: Building, option: "fields" | "expand" | "sort", key: string, value: unknown): void {
  const list = (query[option] ?? []) as string[];
  for (const name of names(key, value)) list.push(name);
  query[option] = list;
}

/** Reads one of the keys that are no filter, and says whether it was one. */
function readOption(query: Building, key: string, value: unknown): boolean {
  if (key === "_fields") addNames(query, "fields", key, value);
  else if (key === "_expand") addNames(query, "expand", key, value);
  else if (key === "_view") query.view = text(key, value).replace(/^ /, "+") || undefined;
  else if (key === "_sort") addNames(query, "sort", key, value);
  else if (key === "_q") query.search = (query.search ? `${query.search} ` : "") + text(key, value).trim();
  else if (key === "_page") query.page = count(key, value);
  else if (key === "_skip") query.skip = count(key, value);
  else if (key === "_after") query.after = value === null ? undefined : text(key, value) || undefined;
  else if (key === "_total") query.total = readFlag(key, value);
  else return false;
  return true;
}

/** Reads a list's query. The caller has taken out any keys of its own, such as `_format`. */
export function readListQuery(entries: QueryEntries, limits: HttpLimits): ListQuery {
  const query: Building = {};
  const conditions: unknown[] = [];
  const lists = new Map<string, unknown[]>();
  const typed = (value: unknown) => (typeof value === "string" ? new QueryText(value) : value);
  for (const [key, value] of entries) {
    if (readOption(query, key, value)) continue;
    if (key === "_filter") conditions.push(typeof value === "string" ? parseJson(value, key, limits) : value);
    else if (!/\.\$n?in$/.test(key)) conditions.push({ [key]: typed(value) });
    else {
      const list = lists.get(key) ?? [];
      if (!lists.has(key)) conditions.push({ [key]: list });
      lists.set(key, list);
      for (const one of [value].flat()) list.push(typed(one));
    }
  }
  return conditions.length > 0 ? { ...query, filter: { $and: conditions } } : query;
}

/** Refuses the keys that a route does not take: a misspelt `_dry_run` must not delete. */
export function refuseOtherKeys(entries: QueryEntries, known: readonly string[]): void {
  for (const [key] of entries) {
    if (!known.includes(key))
      throw invalidAt(key, `is not a query key of this route, which takes ${known.join(", ") || "none"}`);
  }
}

function readOnly(entries: QueryEntries, known: readonly string[]): ListQuery {
  refuseOtherKeys(entries, known);
  const query: Building = {};
  for (const [key, value] of entries) readOption(query, key, value);
  return query;
}

/** Reads the query of a route that answers one item. */
export function readShape(entries: QueryEntries): ReadOptions {
  return readOnly(entries, SHAPE_KEYS);
}

/** Whether `_fields` chooses fields, and nothing of `_meta`. */
export function leavesOutMeta(entries: QueryEntries): boolean {
  const chosen = entries.filter(([key]) => key === "_fields");
  return (
    chosen.length > 0 &&
    !chosen.some(([key, value]) => names(key, value).some((name) => /^(\*$|_meta)/.test(name)))
  );
}

/** Reads the query of a list that takes no filter. */
export function readPaging(entries: QueryEntries): ListQuery {
  return readOnly(entries, PAGING_KEYS);
}

/** The version in an `If-Match`. One that no item could be at is stale, as HTTP has it. */
export function readIfMatch(header: unknown): number | undefined {
  if (header === undefined || header === "*") return undefined;
  if (typeof header !== "string" && typeof header !== "number")
    throw invalidAt("If-Match", "must be a version");
  if (String(header).includes(",")) throw invalidAt("If-Match", "must be one version, as an ETag gave it");
  const [, version = "0"] = /^(?:W\/)?"?(\d{1,15})"?$/.exec(String(header).trim()) ?? [];
  return Number(version);
}
