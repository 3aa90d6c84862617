import { type JsonObject, LimitError } from "@backlot/core";
import { planAnswer, type Resource, writing } from "@backlot/core/internal";
import type { ExportOptions, Format } from "../options.js";
import { columnsOf } from "./columns.js";
import { type Batch, batchesOf } from "./pages.js";
import { type Pages, writeDelimited, writeJson, writeJsonLines } from "./text.js";
import { MAX_SHEET_ROWS, writeXlsx } from "./xlsx.js";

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
  let rows = 0;

  async function* pagesFrom(first: Batch, rest: AsyncIterator<Batch>): AsyncGenerator<readonly JsonObject[]> {
    for (let batch: Batch | undefined = first; batch; batch = (await rest.next()).value) {
      yield batch.items;
      rows += batch.items.length;
      onProgress?.({ rows, total: first.total ?? rows });
    }
  }

  return writing(
    scope,
    async (call) => {
      const plan = planAnswer(call.access, model, { fields, expand, view });
      const columns = columnsOf(plan, fields);
      const batches = batchesOf(
        call,
        plan,
        { filter, search, sort },
        format === "xlsx" || onProgress !== undefined,
      );
      const first: Batch = (await batches.next()).value;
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
      await deliver(writers[format](pagesFrom(first, batches)));
      return rows;
    },
    { snapshot: true },
  );
}
