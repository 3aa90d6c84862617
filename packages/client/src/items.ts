import type { Page } from "@backlot/core";
import type { Connection, Step } from "./connection.js";
import { queryOf, searchOf } from "./query.js";
import { idPart, type Options, stepsOf } from "./steps.js";

const ITERATION_PAGE = 100;

/** The calls on one collection, without their types. `app` is the app's path. */
export function itemsOf(connection: Connection, app: string, collection: string): object {
  const base = `${app}/${encodeURIComponent(collection)}`;
  const calls = Object.fromEntries(
    Object.entries(stepsOf(collection)).map(([name, stepOf]) => [
      name,
      async (...given: never[]) => {
        const step = stepOf(...given);
        return connection.ask({ ...step, path: app + step.path });
      },
    ]),
  );
  const list = calls.list as (query: Options) => Promise<Page>;
  const filePath = (id: string, path: string) =>
    `${base}/${idPart(id)}/${path.split(".").map(encodeURIComponent).join("/")}`;
  const withQuery = (method: Step["method"], route: string, { signal, ...rest }: Options): Step => ({
    method,
    path: `${base}/${route}${searchOf(queryOf(rest))}`,
    signal,
  });

  return {
    ...calls,
    count: async (query?: Options) => (await list({ ...query, page: 1, fields: ["_id"] })).total,

    async *iterate(query: Options = {}) {
      let after = query.after;
      do {
        const page = await list({ ...query, page: query.page ?? ITERATION_PAGE, after, total: false });
        yield* page.result;
        after = page._next;
      } while (after);
    },

    fileUrl: (id: string, path: string) => connection.root + filePath(id, path),

    async download(
      id: string,
      path: string,
      options: Options & { range?: { start: number; end?: number } } = {},
    ) {
      const { range, signal } = options;
      const headers = range && { Range: `bytes=${range.start}-${range.end ?? ""}` };
      return connection.send({ method: "GET", path: filePath(id, path), headers, signal });
    },

    export: async (options: Options = {}) => connection.send(withQuery("GET", "_export", options)),

    async import(file: Blob | string, options: Options = {}) {
      const body = new FormData();
      body.append("file", typeof file === "string" ? new Blob([file]) : file);
      return connection.ask({ ...withQuery("POST", "_import", options), body });
    },
  };
}
