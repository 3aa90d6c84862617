import { extname } from "node:path";
import type { Request, RequestHandler, Response } from "express";
import { type Asset, builtFiles } from "./built-files.js";
import { PAGE_HEADERS, renderPage } from "./page.js";

/** What the admin UI needs to know of an opened app. */
export interface AdminApp {
  readonly name: string;
  readonly tenant?: { readonly name: string } | null;
}

/** The options of `admin`. */
export interface AdminOptions {
  /** The app, or a function that finds the one a request is for. */
  readonly app: AdminApp | ((request: Request) => AdminApp | Promise<AdminApp>);
}

const ASSETS = "/admin/_assets/";

/** Serves the admin UI at `/admin`, and leads `/` there. Mount it under the same path as the app's routes. */
export function admin({ app }: AdminOptions): RequestHandler {
  /** Answers a GET, or says that it is not for the admin UI. */
  async function serve(request: Request, response: Response): Promise<boolean> {
    const { path } = request;
    // A mount path with a parameter comes from the request, and must not turn a link into `//host`.
    const prefix = request.baseUrl.replace(/^[/\\]+/, "/");
    if (path === "/") response.redirect(`${prefix}/admin`);
    else if (path.startsWith(ASSETS)) {
      const asset = (await builtFiles()).assets.get(path.slice(ASSETS.length));
      if (!asset) return false;
      sendAsset(request, response, asset);
    } else if (path === "/admin" || path.startsWith("/admin/")) {
      const { name, tenant } = typeof app === "function" ? await app(request) : app;
      const page = renderPage((await builtFiles()).page, { prefix, app: name, tenant: tenant?.name ?? null });
      response.set(PAGE_HEADERS).type("html").send(page);
    } else return false;
    return true;
  }

  return (request, response, next) => {
    const mayBeOurs = request.path === "/" || request.path.startsWith("/admin");
    if (!mayBeOurs || (request.method !== "GET" && request.method !== "HEAD")) return next();
    serve(request, response).then((served) => served || next(), next);
  };
}

function sendAsset(request: Request, response: Response, asset: Asset): void {
  const gzipped = request.acceptsEncodings("gzip") === "gzip";
  if (gzipped) response.set("Content-Encoding", "gzip");
  response
    .set({ "Cache-Control": "public, max-age=31536000, immutable", "X-Content-Type-Options": "nosniff" })
    .vary("Accept-Encoding")
    .type(extname(request.path))
    .end(gzipped ? asset.gzipped : asset.plain);
}
