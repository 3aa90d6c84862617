import type { DocumentOptions } from "@backlot/connector";
import type { Json, JsonObject } from "@backlot/schema";

/** How an API pages its lists. */
export interface RestPaging {
  /** The query parameters that ask for `size` items after the first `skip`. */
  query(skip: number, size: number): Readonly<Record<string, string | number>>;
  /** The items in an answer. By default, the answer itself if it is a list, and else its `result`. */
  items?(body: Json): readonly JsonObject[];
}

/** Translates between an API's JSON and items. */
export interface RestMapping {
  /** From the API's form to an item, which must have an `_id`. */
  read(remote: JsonObject, collection: string): JsonObject;
  /** From an item to the API's form. Without it, items are sent as they are. */
  write?(item: JsonObject, collection: string): JsonObject;
}

/** Where the API is, and how to talk to it. */
export interface RestOptions extends DocumentOptions {
  /** What comes before each collection's name: `https://api.example.com/library`. */
  readonly url: string;
  /** By collection, its path after `url` where that is not its name. */
  readonly paths?: Readonly<Record<string, string>>;
  /** Basic or bearer authentication. A function is asked for the token before each request. */
  readonly auth?:
    | { readonly username: string; readonly password: string }
    | { readonly token: string | (() => string | Promise<string>) };
  readonly headers?: Readonly<Record<string, string>>;
  /** How long one request may take, in milliseconds. 10,000 by default. */
  readonly timeout?: number;
  /** How many items to ask for at once. 500 by default. */
  readonly pageSize?: number;
  /** The API is another Backlot with the same field names, so filters, sorting and paging are forwarded to it. */
  readonly backlot?: boolean;
  /** By default, `_skip` and `_page`. */
  readonly paging?: RestPaging;
  readonly map?: RestMapping;
}

/** Refuses options that cannot work. */
export function checkOptions(options: RestOptions): void {
  const url = URL.canParse(options?.url) ? new URL(options.url) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password || url.search || url.hash) {
    throw new TypeError("rest() needs an http or https url with no query; give credentials as auth");
  }
  for (const name of ["timeout", "pageSize"] as const) {
    const value = options[name] ?? 1;
    if (!Number.isInteger(value) || value < 1)
      throw new TypeError(`rest(): ${name} must be a whole number above 0`);
  }
  if (options.backlot && (options.map || options.paging)) {
    throw new TypeError(
      "rest(): with backlot, filters go out under the model's own names, so map and paging do not apply",
    );
  }
}
