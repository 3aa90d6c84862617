import type { Item } from "../model/types.js";
import { request } from "./request.js";
import { appPath } from "./settings.js";

/** A list's query, by the keys of the protocol. */
export type Query = Record<string, unknown>;

/** A list's envelope. */
export interface Page<Row = Item> {
  result: Row[];
  total: number;
}

/** One request of a batch. */
export interface BatchEntry {
  method: "GET" | "PUT" | "DELETE";
  path: string;
  body?: unknown;
}

/** The most entries that the server takes in a batch. */
export const BATCH_LIMIT = 100;

/** Lists items. The query goes in the body, where its length does not matter. */
export function queryItems(collection: string, query: Query): Promise<Page> {
  return request("POST", appPath(collection, "_query"), { body: query });
}

/** Runs requests in one transaction. */
export function batch<Answer>(entries: BatchEntry[]): Promise<Answer[]> {
  return request("POST", appPath("_batch"), { body: entries });
}

/** Runs any number of list queries, in as few requests as the server allows. */
export async function queryMany(queries: [collection: string, query: Query][]): Promise<Page[]> {
  const pages: Page[] = [];
  for (let start = 0; start < queries.length; start += BATCH_LIMIT) {
    const entries = queries.slice(start, start + BATCH_LIMIT).map(
      ([collection, query]): BatchEntry => ({
        method: "GET",
        path: `/${encodeURIComponent(collection)}?${queryString(query)}`,
      }),
    );
    pages.push(...(await batch<Page>(entries)));
  }
  return pages;
}

/** An item's path in a batch, which is also the path of its screen. */
export function itemPath(collection: string, id: string): string {
  return `/${encodeURIComponent(collection)}/${encodeURIComponent(id)}`;
}

/** A query as a URL carries it. */
export function queryString(query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  return new URLSearchParams(
    given.map(([key, value]) => [key, typeof value === "object" ? JSON.stringify(value) : String(value)]),
  ).toString();
}
