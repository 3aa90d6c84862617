import { ApiError } from "./api-error.js";
import type { Step } from "./connection.js";
import { queryOf, searchOf } from "./query.js";

/** The options of any call, without their types. */
export interface Options {
  readonly signal?: AbortSignal | undefined;
  readonly version?: number | undefined;
  readonly [name: string]: unknown;
}

/** An id as part of a path. One that no item can have would otherwise reach another route, such as the list. */
export function idPart(id: string): string {
  if (typeof id === "string" && !/^(\.{0,2}$|_)|\p{Cs}/u.test(id)) return encodeURIComponent(id);
  throw new ApiError("NotFoundError", 0, `No item can have the id ${JSON.stringify(id)}`);
}

/** The request behind each call that a batch can hold too. Paths start at the collection. */
export function stepsOf(collection: string): Readonly<Record<string, (...given: never[]) => Step>> {
  const base = `/${encodeURIComponent(collection)}`;
  const step = (method: Step["method"], path: string, { signal, version, ...rest }: Options = {}): Step => ({
    method,
    path: base + path + searchOf(queryOf(rest)),
    signal,
    version,
  });
  const write = (method: Step["method"], path: string, body: unknown, options?: Options): Step => ({
    ...step(method, path, options),
    body,
    takesParts: true,
  });
  // Posted, since a filter may be longer than a URL can be.
  const query = (path: string, { signal, ...rest }: Options = {}): Step => ({
    ...step("POST", path, { signal }),
    body: queryOf(rest),
  });

  return {
    list: (options?: Options) => query("/_query", options),
    load: (id: string, options?: Options) => step("GET", `/${idPart(id)}`, options),
    create: (input: unknown, options?: Options) => write("POST", "", input, options),
    update: (id: string, changes: unknown, options?: Options) =>
      write("PUT", `/${idPart(id)}`, changes, options),
    patch: (id: string, body: unknown, options?: Options) => ({
      ...step("PATCH", `/${idPart(id)}`, options),
      body,
    }),
    delete: (id: string, options?: Options) => step("DELETE", `/${idPart(id)}`, options),
    action: (name: string, id: string, input?: unknown, options?: Options) =>
      write("POST", `/_actions/${encodeURIComponent(name)}/${idPart(id)}`, input, options),
    selection: (name: string, options?: Options) =>
      query(`/_selections/${encodeURIComponent(name)}`, options),
    history: (id: string, options?: Options) => step("GET", `/${idPart(id)}/_history`, options),
    deleted: (options?: Options) => step("GET", "/_deleted", options),
    restore: (id: string, version: number, options?: Options) =>
      step("POST", `/${idPart(id)}/_history/${encodeURIComponent(version)}/restore`, options),
    check: (item: unknown, path: string, options?: Options) => ({
      ...step("POST", "/_check", options),
      body: { item, path },
    }),
    describe: (item: unknown = {}, options?: Options) => ({ ...step("POST", "/_meta", options), body: item }),
  };
}
