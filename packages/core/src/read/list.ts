import type { Condition, Query, Row, Stored } from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import { type JsonObject, LimitError, NotFoundError } from "@backlot/schema";
import { invalidAt, isId, quote } from "@backlot/schema/internal";
import { refused } from "../access.js";
import type { Call } from "../app/call.js";
import { logger } from "../log.js";
import type { Model } from "../model/model.js";
import { readCursor, writeCursor } from "../query/cursor.js";
import { compileFilter, compileSearch } from "../query/filter.js";
import { compileSort } from "../query/sort.js";
import type { Plan } from "./plan.js";
import { present } from "./present.js";
import type { ReadOptions } from "./wanted.js";

/** Which items, in which order. */
export interface Search<Filter = unknown, Sort extends string = string> {
  readonly filter?: Filter | undefined;
  /** Words that must each be in some searchable field. */
  readonly search?: string | undefined;
  /** Paths, each descending if it starts with `-`. Creation order is the default, and breaks ties. */
  readonly sort?: readonly Sort[] | undefined;
  /** How many items to give; 0 is all. */
  readonly page?: number | undefined;
  readonly skip?: number | undefined;
}

/** A list's query. A page has 10 items unless it says otherwise. */
export interface ListQuery<Filter = unknown, Sort extends string = string, Path extends string = string>
  extends Search<Filter, Sort>,
    ReadOptions<Path> {
  /** The `_next` of the page before. */
  readonly after?: string | undefined;
  /** False skips the count. */
  readonly total?: boolean | undefined;
}

/** One page of a list. */
export interface Page<Result = JsonObject> {
  result: Result[];
  total: number | null;
  _skip: number;
  _page: number;
  _view: string;
  /** The cursor of the next page; `null` on the last. */
  _next: string | null;
}

const DEFAULT_PAGE = 10;
const log = logger("select");

/** The error for an item that is not there, or that the user may not read. */
export function notFound(model: Model, id: unknown): NotFoundError {
  const isObject = typeof id === "object" && id !== null;
  return new NotFoundError(
    `${model.name} has no item ${isObject ? "whose id is an object; give the item's _id" : quote(String(id))}`,
  );
}

/** The item of this id, if the user may read it. */
function readableItem(call: Call, model: Model, id: string): Condition {
  const where = isId(id) && and([withIds([id]), call.access.items(model, "read")]);
  if (where === false) throw notFound(model, id);
  return where;
}

/** The row of one item, or a NotFoundError. */
export async function findOne(
  call: Call,
  model: Model,
  id: string,
  query: Omit<Query, "where">,
): Promise<Row> {
  const [row] = (await call.storage.find(model.table, { ...query, where: readableItem(call, model, id) }))
    .rows;
  if (!row) throw notFound(model, id);
  return row;
}

/** One item, as the user may see it. */
export async function readOne(call: Call, plan: Plan, id: string): Promise<Stored> {
  const [item] = await present(call, plan, [await findOne(call, plan.model, id, { select: plan.select })]);
  return item as Stored;
}

/** The items that a search means, among those that the user may read. */
export function searchCondition({ access }: Call, model: Model, query: Search): Condition {
  const readable = access.items(model, "read");
  if (readable === false) throw refused(model, "read");
  const hasFilter = query.filter !== undefined;
  return and([
    readable,
    !hasFilter || compileFilter(access, model, query.filter),
    !query.search || compileSearch(access, model, query.search),
  ]);
}

/** Checks a count that a query gives. */
function wholeNumber(key: string, value: number | undefined, otherwise: number): number {
  if (value === undefined) return otherwise;
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw invalidAt(key, "must be a whole number, 0 or more");
}

/** Runs a query for one page, and wraps what `give` makes of its rows. */
export async function findPage<Result>(
  call: Call,
  table: Model["table"],
  query: ListQuery,
  asked: Pick<Query, "where" | "select" | "sort">,
  give: (rows: Row[]) => Promise<Result[]>,
): Promise<Page<Result>> {
  const { pageSize } = call.scope.limits;
  const page = wholeNumber("_page", query.page, DEFAULT_PAGE);
  const skip = wholeNumber("_skip", query.skip, 0);
  const tooMany = () =>
    new LimitError(`A page may have at most ${pageSize} items; go on with _after, or export the list`);
  if (page > pageSize) throw tooMany();
  const sortNames = query.sort ?? [];
  const after =
    query.after === undefined
      ? undefined
      : readCursor(
          query.after,
          sortNames,
          (asked.sort ?? []).map(({ by }) => by.kind),
        );

  const { rows, total, next } = await call.storage.find(table, {
    ...asked,
    after,
    skip,
    limit: page || pageSize,
    total: query.total !== false,
  });
  if (page === 0 && next) throw tooMany();
  log.debug({ collection: table.name, found: rows.length, total }, "listed");
  return {
    result: await give(rows),
    total,
    _skip: skip,
    _page: page,
    _view: query.view ?? "client",
    _next: writeCursor(sortNames, next),
  };
}

/** One page of the items that the user may read, and that meet `also`. */
export function listPage(
  call: Call,
  plan: Plan,
  query: ListQuery,
  also: Condition = true,
): Promise<Page<Stored>> {
  const { model, select } = plan;
  const where = and([searchCondition(call, model, query), also]);
  const sort = compileSort(call.access, model, query.sort ?? []);
  return findPage(call, model.table, query, { where, select, sort }, (rows) => present(call, plan, rows));
}

/** All that a search finds, with no bound but its own. */
export async function listAll(call: Call, plan: Plan, query: Search): Promise<Stored[]> {
  const { model, select } = plan;
  const { rows } = await call.storage.find(model.table, {
    select,
    where: searchCondition(call, model, query),
    sort: compileSort(call.access, model, query.sort ?? []),
    skip: wholeNumber("skip", query.skip, 0),
    limit: wholeNumber("page", query.page, 0) || undefined,
  });
  log.debug({ collection: model.name, found: rows.length }, "selected");
  return present(call, plan, rows);
}
