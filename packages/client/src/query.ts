import { unsendable } from "./api-error.js";
import { bytesAsText, refuseFalseNull } from "./body.js";

/** The protocol's key for each option. */
const KEYS: Readonly<Record<string, string>> = {
  filter: "_filter",
  search: "_q",
  sort: "_sort",
  page: "_page",
  skip: "_skip",
  after: "_after",
  total: "_total",
  fields: "_fields",
  expand: "_expand",
  view: "_view",
  dryRun: "_dry_run",
  upsert: "_upsert",
  format: "_format",
  dateOrder: "_date_order",
  decimal: "_decimal",
  encoding: "_encoding",
};

/** JSON would drop a condition or change its meaning, and the query would then find other items. */
function refuseLossy(filter: unknown, path: string): void {
  refuseFalseNull(filter, path);
  if (filter === undefined) throw unsendable(path, "is undefined; leave the condition out, or use null");
  if (typeof filter !== "object" || filter === null || filter instanceof Uint8Array) return;
  for (const [key, value] of Object.entries(filter)) refuseLossy(value, `${path}.${key}`);
}

/** Options under the protocol's keys. One that is not known is refused: a misspelt `dryRun` must not delete. */
export function queryOf(options: object): Record<string, unknown> {
  const query: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(KEYS, name)) throw unsendable(name, "is not an option");
    if (value === undefined) continue;
    if (name === "filter") refuseLossy(value, name);
    query[KEYS[name] as string] = value;
  }
  return query;
}

/** A query as it goes in a URL, with its `?`. */
export function searchOf(query: Record<string, unknown>): string {
  const pairs = Object.entries(query).map(([key, value]): [string, string] => [
    key,
    key === "_filter" ? JSON.stringify(value, bytesAsText) : String(value),
  ]);
  return pairs.length === 0 ? "" : `?${new URLSearchParams(pairs)}`;
}
