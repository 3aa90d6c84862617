import type { Condition, Found, Stored } from "@backlot/connector";
import { idColumn, withIds } from "@backlot/connector/internal";
import { type JsonObject, LimitError, type Page } from "@backlot/core";
import {
  type Call,
  compileSort,
  type ListQuery,
  listPage,
  type Plan,
  type Search,
  searchCondition,
} from "@backlot/core/internal";

const PAGE = 1000;
/** How many of the largest pages one run of sorted ids covers. */
const PAGES_A_RUN = 5;

/** Some of a list's items. The first batch has the count of all, if that was asked for. */
export interface Batch {
  readonly items: readonly JsonObject[];
  readonly total: number | null;
}

type Reader = (query: (page: number) => [ListQuery, Condition?]) => Promise<Page<Stored>>;

/** Reads pages, of a size that shrinks until they fit. */
function readerOf(call: Call, plan: Plan): Reader {
  let page = Math.min(call.scope.limits.pageSize, PAGE);
  return async function read(query) {
    try {
      return await listPage(call, plan, ...query(page));
    } catch (error) {
      // The limit on expanded items is for one answer, and here the size of that is ours to choose.
      if (!(error instanceof LimitError) || error.cause !== undefined || page === 1) throw error;
      page = Math.ceil(page / 10);
      return read(query);
    }
  };
}

async function* inCreationOrder(read: Reader, search: Search, counts: boolean): AsyncGenerator<Batch> {
  let after: string | undefined;
  do {
    const { result, total, _next } = await read((page) => [
      { ...search, page, after, total: counts && !after },
    ]);
    yield { items: result, total };
    after = _next ?? undefined;
  } while (after);
}

/** A sort that has no index reads the whole table each time, so it is asked for long runs of ids alone. */
async function* sorted(
  call: Call,
  { model }: Plan,
  read: Reader,
  search: Search,
  counts: boolean,
): AsyncGenerator<Batch> {
  const query = {
    where: searchCondition(call, model, search),
    sort: compileSort(call.access, model, search.sort ?? []),
    select: { columns: [idColumn], extras: [] },
    limit: call.scope.limits.pageSize * PAGES_A_RUN,
  };
  const run = async (after?: NonNullable<Found["next"]>) => {
    const { rows, total, next } = await call.storage.find(model.table, {
      ...query,
      after,
      total: counts && !after,
    });
    return { ids: rows.map(({ item }) => item._id), total, next };
  };
  for (let { ids, total, next } = await run(); ; { ids, total, next } = await run(next)) {
    if (ids.length === 0) yield { items: [], total };
    for (let start = 0; start < ids.length; ) {
      const { result, _page } = await read((page) => [
        { page, total: false },
        withIds(ids.slice(start, start + page)),
      ]);
      const byId = new Map(result.map((item) => [item._id, item]));
      yield { items: ids.slice(start, start + _page).flatMap((id) => byId.get(id) ?? []), total };
      start += _page;
    }
    if (!next) return;
  }
}

/** All that a search finds, in one batch or more. */
export function batchesOf(call: Call, plan: Plan, search: Search, counts: boolean): AsyncGenerator<Batch> {
  const read = readerOf(call, plan);
  return search.sort?.length
    ? sorted(call, plan, read, search, counts)
    : inCreationOrder(read, search, counts);
}
