import { type App, AuthenticationError, currentUser, logger, type User } from "@backlot/core";
import { describeApp, guest, reading, scopeOf, userOf, withContext } from "@backlot/core/internal";
import { refuseUnknownKeys, removeAt, valueAt } from "@backlot/schema/internal";
import type { NextFunction, Request, RequestHandler, Response } from "express";
import { admit } from "./admit.js";
import { batchRoute } from "./batch.js";
import { readJson } from "./body.js";
import { collectionRoutes } from "./collection-routes.js";
import { sendError } from "./errors.js";
import { downloadRoute } from "./files/download.js";
import { Multipart } from "./files/multipart.js";
import { defaultHttpLimits, type HttpLimits } from "./limits.js";
import { withOpenApi } from "./openapi/routes.js";
import { leavesOutMeta, parseQueryString, readIfMatch } from "./query.js";
import { requestIdOf } from "./request-id.js";
import type { Authenticate, Exchange, Plugin, Route } from "./route.js";
import { type Match, noRoute, partsOf, router } from "./router.js";
import { sendJson } from "./send.js";

/** How to serve an app. */
export interface RoutesOptions {
  /** Says who is asking. With it, every route needs a user, unless its collection is declared public. */
  readonly authenticate?: Authenticate;
  /** More routes: `auth()` for sign-in, `transfer()` for import and export. */
  readonly plugins?: readonly Plugin[];
  readonly limits?: Partial<HttpLimits>;
}

const log = logger("http");

const metaRoute: Route = {
  method: "GET",
  path: "/:app/_meta",
  handle: ({ app }) => reading(scopeOf(app), describeApp),
};

async function answer(
  { route, params }: Match<Exchange>,
  given: Pick<Exchange, "app" | "user" | "limits" | "req" | "res">,
  search: string,
): Promise<void> {
  const { app, user, limits, req, res } = given;
  const multipart = Multipart.of(route, req);
  const query = parseQueryString(search);
  const forEtagOnly = route.etag !== undefined && leavesOutMeta(query);
  const exchange: Exchange = {
    app,
    user,
    limits,
    req,
    res,
    params,
    resource: admit(scopeOf(app), user, { route, params }),
    query: forEtagOnly ? [...query, ["_fields", "_meta.version"]] : query,
    version: readIfMatch(req.headers["if-match"]),
    body: () => multipart?.read(exchange) ?? readJson(req, limits),
  };
  const result = await (multipart ? multipart.around(() => route.handle(exchange)) : route.handle(exchange));
  if (result !== undefined) {
    const item = route.etag && valueAt(result, route.etag === true ? [] : [route.etag]);
    const version = valueAt(item, ["_meta", "version"]);
    if (forEtagOnly && item) removeAt(item as object, ["_meta"]);
    sendJson(res, 200, result, version ? { ETag: `"${version}"` } : undefined);
  }
  log.debug(
    { method: req.method, route: route.path, collection: params.coll, status: res.statusCode },
    "answered",
  );
}

/**
 * Express middleware that serves an app under `/<name>`. Given a function, it serves the app that each request is
 * for. Other paths go on to the next middleware, where `currentUser()` is known.
 */
export function routes(source: App | ((req: Request) => App), options: RoutesOptions = {}): RequestHandler {
  refuseUnknownKeys("The call to routes()", options, ["authenticate", "plugins", "limits"]);
  refuseUnknownKeys("The option limits", options.limits ?? {}, Object.keys(defaultHttpLimits));
  if (typeof source !== "function") scopeOf(source);
  const { plugins = [] } = options;
  const authenticate = options.authenticate ?? plugins.find((plugin) => plugin.authenticate)?.authenticate;
  const limits = { ...defaultHttpLimits, ...options.limits };
  const find = router<Exchange>(
    withOpenApi([
      ...plugins.flatMap((plugin) => plugin.routes),
      metaRoute,
      batchRoute,
      ...collectionRoutes,
      downloadRoute,
    ]),
  );

  async function identify(req: Request, app: App): Promise<User> {
    if (!authenticate) return currentUser();
    try {
      const details = await authenticate(req, app);
      return details ? userOf(details, app.tenant?.id ?? null) : guest;
    } catch (error) {
      // A bad token must not keep anyone from signing in again, or from a public collection.
      if (error instanceof AuthenticationError) return guest;
      throw error;
    }
  }

  async function serve(req: Request, res: Response, next: NextFunction, app: App): Promise<void> {
    try {
      const split = req.url.includes("?") ? req.url.indexOf("?") : req.url.length;
      const parts = partsOf(req.url.slice(0, split), app.name);
      const match = find(req.method, parts, app.name);
      const user = await identify(req, app);
      if (!match && parts[0] === app.name) throw noRoute(req.method);
      await withContext({ user }, () =>
        match ? answer(match, { app, user, limits, req, res }, req.url.slice(split + 1)) : next(),
      );
    } catch (error) {
      sendError(req, res, error);
    }
  }

  return (req, res, next) => {
    const app = typeof source === "function" ? source(req) : source;
    return withContext({ tenant: app.tenant, requestId: requestIdOf(req), frame: undefined }, () =>
      serve(req, res, next, app),
    );
  };
}
