import type { ServerResponse } from "node:http";
import { AuthenticationError } from "@backlot/core";
import { guest, type Model, scopeOf } from "@backlot/core/internal";
import type { JsonObject } from "@backlot/schema";
import type { Exchange, Route } from "../route.js";
import { documentOf } from "./document.js";
import { browsingPage, POLICY, signInPage } from "./pages.js";
import { loadViewer } from "./viewer.js";

/** A guest learns of the public collections alone. */
function modelsFor({ app, user }: Exchange): Model[] {
  return [...scopeOf(app).backoffice.models.values()].filter(
    ({ spec }) => user !== guest || spec.options.public,
  );
}

function send(
  res: ServerResponse,
  status: number,
  type: string,
  body: Buffer | string,
  caching = "no-store",
): void {
  res.writeHead(status, {
    "Content-Type": `${type}; charset=utf-8`,
    "Content-Length": Buffer.byteLength(body),
    "Cache-Control": caching,
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
  });
  res.end(body);
}

/** These routes, after those that describe them: `/<app>/openapi` and `/<app>/_docs`. */
export function withOpenApi(routes: readonly Route[]): Route[] {
  const served = new Set(routes.map(({ method, path }) => `${method} ${path}`));
  const [forUsers, forGuests] = [new WeakMap<object, JsonObject>(), new WeakMap<object, JsonObject>()];

  function describe(exchange: Exchange): JsonObject {
    const { app, user, req } = exchange;
    const { backoffice } = scopeOf(app);
    const made = user === guest ? forGuests : forUsers;
    if (!made.has(backoffice)) made.set(backoffice, documentOf(app.name, modelsFor(exchange), served));
    return { ...made.get(backoffice), servers: [{ url: req.baseUrl || "/" }] };
  }

  async function browse(exchange: Exchange): Promise<void> {
    const { app, user, req, res } = exchange;
    if (user !== guest || modelsFor(exchange).length > 0)
      return send(res, 200, "text/html", browsingPage(req.baseUrl, app.name, (await loadViewer()).version));
    if (!req.headers.accept?.includes("text/html")) throw new AuthenticationError("Sign in first");
    send(res, 401, "text/html", signInPage(req.baseUrl, app.name, served.has("POST /login")));
  }

  async function sendViewer({ res }: Exchange): Promise<void> {
    send(res, 200, "text/javascript", (await loadViewer()).script, "public, max-age=31536000, immutable");
  }

  return [
    { method: "GET", path: "/:app/openapi", handle: describe },
    { method: "GET", path: "/:app/_docs", open: true, handle: browse },
    { method: "GET", path: "/:app/_docs/viewer.js", open: true, handle: sendViewer },
    ...routes,
  ];
}
