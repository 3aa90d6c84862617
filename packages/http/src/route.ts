import type { App, User, UserDetails } from "@backlot/core";
import type { Resource } from "@backlot/core/internal";
import type { Request, Response } from "express";
import type { HttpLimits } from "./limits.js";

/** A query's keys and values, in order. From a URL the values are text; from a body, JSON. */
export type QueryEntries = readonly (readonly [string, unknown])[];

/** What a route is asked, whether by a request of its own or as part of a batch. */
export interface Ask {
  readonly app: App;
  readonly user: User;
  readonly limits: HttpLimits;
  /** The path's `:name` parts, decoded. `*` has the rest, joined by dots. */
  readonly params: Readonly<Record<string, string>>;
  readonly query: QueryEntries;
  /** The collection that `:coll` names. Only a route that has that part may use it. */
  readonly resource: Resource;
  /** The version that `If-Match` asks for. */
  readonly version: number | undefined;
  /** The body, as JSON; `undefined` when it is empty. */
  body(): Promise<unknown>;
}

/** A request of its own, with the means to answer it directly. */
export interface Exchange extends Ask {
  readonly req: Request;
  readonly res: Response;
}

/** One route. What `handle` returns is sent as JSON; it returns `undefined` when it has answered by itself. */
export interface Route<Given extends Ask = Exchange> {
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** `/login`, or `/:app/:coll/:id/_history`. `:id` matches no part that starts with `_`. */
  readonly path: string;
  /** It needs no signed-in user. Nor does a route of a public collection. */
  readonly open?: boolean;
  /** The answer is an item, or has one under this key, whose version is the `ETag`. */
  readonly etag?: true | "item";
  handle(given: Given): unknown;
}

/** Says who is asking: a user, or nothing when nobody is signed in. */
export type Authenticate = (
  req: Request,
  app: App,
) => UserDetails | null | undefined | Promise<UserDetails | null | undefined>;

/** What `@backlot/auth` and `@backlot/transfer` give to `routes`. Its members are not public. */
export interface Plugin {
  readonly routes: readonly Route[];
  readonly authenticate?: Authenticate;
}
