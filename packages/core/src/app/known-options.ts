import { refuseUnknownKeys } from "@backlot/schema/internal";
import type { Items } from "./types.js";

type Method = Exclude<keyof Items, "create" | "new" | "action" | "restore"> | "save" | "migrate";

const FINDING = ["filter", "search"];
const PAGING = ["page", "skip", "after", "total"];
const SELECTING = [...FINDING, "sort", "page", "skip", "fill"];

const KNOWN: Readonly<Record<Method, readonly string[]>> = {
  load: ["fill"],
  select: SELECTING,
  selectOne: SELECTING,
  count: FINDING,
  list: [...FINDING, "sort", ...PAGING, "fields", "expand", "view"],
  selection: [...FINDING, "sort", ...PAGING],
  history: PAGING,
  deleted: PAGING,
  update: ["version"],
  save: ["version"],
  delete: ["dryRun", "version"],
  migrate: ["ids", "dryRun"],
};

/**
 * Gives a method's options back, or refuses a key that it does not take. A script may run with no type check,
 * and a misspelt `filter` would then find every item, and a misspelt `dryRun` delete one.
 */
export function knownOptions<Options extends object | undefined>(
  collection: string,
  method: Method,
  options: Options,
): Options {
  if (options) refuseUnknownKeys(`The call to ${method}() on ${collection}`, options, KNOWN[method]);
  return options;
}
