import { type JsonObject, LimitError, type Page } from "@backlot/core";
import { planAnswer, type Resource, writing } from "@backlot/core/internal";
import type { ExportOptions, Format } from "../options.js";
import { columnsOf } from "./columns.js";
import { type Pages, writeDelimited, writeJson, writeJsonLines } from "./text.js";
import { MAX_SHEET_ROWS, writeXlsx } from "./xlsx.js";

const PAGE = 1000;
/** A sort that has no index reads the whole table for each page. */
const SORTED_PAGE = 10_000;

/**
 * Exports a list from one snapshot, and gives how many items it had. `deliver` is called only once the first page
 * has been read, so a bad query or a refusal comes before any byte.
 */
export function runExport(
  resource: Resource,
  format: Format,
  { filter, search, sort, fields, expand, view, onProgress }: ExportOptions,
  deliver: (content: AsyncIterable<string | Buffer>) => Promise<void>,
): Promise<number> {
  const { scope, model } = resource;
  const query = { filter, search, sort, fields, expand, view };
  let page = Math.min(scope.limits.pageSize, sort?.length ? SORTED_PAGE : PAGE);
  let rows = 0;

  async function read(after: string | undefined, total: boolean): Promise<Page> {
    try {
      return await resource.list({ ...query, page, after, total });
    } catch (error) {
      // The limit on expanded items is for one answer, and here the size of that is ours to choose.
      if (!(error instanceof LimitError) || error.cause !== undefined || page === 1) throw error;
      page = Math.ceil(page / 10);
      return read(after, total);
    }
  }

  async function* pagesFrom(first: Page): AsyncGenerator<readonly JsonObject[]> {
    for (let { result, _next } = first; ; { result, _next } = await read(_next, false)) {
      yield result;
      rows += result.length;
      onProgress?.({ rows, total: first.total ?? rows });
      if (_next === null) return;
    }
  }

  return writing(
    scope,
    async ({ access }) => {
      const columns = columnsOf(planAnswer(access, model, query), fields);
      const first = await read(undefined, format === "xlsx" || onProgress !== undefined);
      if (format === "xlsx" && (first.total ?? 0) > MAX_SHEET_ROWS)
        throw new LimitError(
          `An XLSX sheet holds at most ${MAX_SHEET_ROWS} items; export CSV, or filter the list`,
        );
      const writers: Record<Format, (pages: Pages) => AsyncIterable<string | Buffer>> = {
        csv: (pages) => writeDelimited(pages, columns, ","),
        tsv: (pages) => writeDelimited(pages, columns, "\t"),
        json: writeJson,
        jsonl: writeJsonLines,
        xlsx: (pages) => writeXlsx(pages, columns, model.name),
      };
      await deliver(writers[format](pagesFrom(first)));
      return rows;
    },
    { snapshot: true },
  );
}
