import { once } from "node:events";
import type { Readable } from "node:stream";
import { logger, NotFoundError, UnavailableError } from "@backlot/core";
import { lifecycleOf, type Readout } from "@backlot/core/internal";
import { quote, valueAt } from "@backlot/schema/internal";
import contentDisposition from "content-disposition";
import type { Request, Response } from "express";
import type { Exchange, Route } from "../route.js";
import { sendJson } from "../send.js";
import { fieldAt } from "./path.js";

type Range = { readonly start: number; readonly end: number };

const log = logger("http");

/** The file at the route's path, if the user may read it. */
async function locate({ resource, params }: Exchange): Promise<Readout> {
  const path = params["*"] as string;
  const keys = path.split(".");
  const field = fieldAt(resource.model.shape.root, keys);
  const lifecycle = field && lifecycleOf(field);
  if (!lifecycle?.readout) throw new NotFoundError(`${resource.model.name} has no file field ${quote(path)}`);
  const stored = valueAt(await resource.readStored(params.id as string), keys) ?? null;
  if (stored === null)
    throw new NotFoundError(`This item of ${resource.model.name} has no file at ${quote(path)}`);
  return lifecycle.readout(stored, resource.scope);
}

/** Several ranges, a malformed one, or one meant for another file get the whole file, as HTTP allows. */
function rangeOf(req: Request, { size, file_id }: Readout): Range | "outside" | undefined {
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/i.exec(req.headers.range?.trim() ?? "") ?? [];
  const expected = req.headers["if-range"];
  if (first + last === "" || (expected !== undefined && expected !== `"${file_id}"`)) return undefined;
  if (first !== "" && last !== "" && Number(last) < Number(first)) return undefined;
  const start = first === "" ? Math.max(0, size - Number(last)) : Number(first);
  const end = first === "" || last === "" ? size - 1 : Math.min(Number(last), size - 1);
  return start >= size ? "outside" : { start, end };
}

function headersOf({ filename, content_type, size, file_id }: Readout, range: Range | undefined) {
  // With a plain stand-in, the true name always goes as UTF-8, which every client reads alike.
  const fallback = filename
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\x20-\x7e]|[\\/]/gu, "_");
  return {
    // A page of this origin could load an upload as a script, whatever its disposition.
    "Content-Type": /(java|ecma|j|live)script/.test(content_type) ? "application/octet-stream" : content_type,
    "Content-Disposition": contentDisposition(filename, { fallback }),
    "Content-Length": range ? range.end - range.start + 1 : size,
    ...(range && { "Content-Range": `bytes ${range.start}-${range.end}/${size}` }),
    "Accept-Ranges": "bytes",
    ETag: `"${file_id}"`,
    "Cache-Control": "no-store",
    "Content-Security-Policy": "default-src 'none'; sandbox",
    "X-Content-Type-Options": "nosniff",
  };
}

/** The headers wait for the first bytes, so that a store which fails at once still gets a proper answer. */
async function send(res: Response, content: Readable, begin: () => void, length: number): Promise<void> {
  const left = new AbortController();
  const leave = () => {
    left.abort();
    content.destroy();
  };
  if (res.destroyed) return leave();
  res.once("close", leave);
  let sent = 0;
  try {
    for await (const chunk of content as AsyncIterable<Uint8Array>) {
      sent += chunk.length;
      if (sent > length) break;
      if (!res.headersSent) begin();
      if (!res.write(chunk)) await once(res, "drain", { signal: left.signal });
    }
    if (sent !== length) throw new Error("A file in the store is not of the size that its item gives");
  } catch (cause) {
    if (left.signal.aborted) return;
    throw new UnavailableError("The file store failed", { cause, retryAfter: 5 });
  }
  if (!res.headersSent) begin();
  res.end();
}

async function download(exchange: Exchange, file: Readout): Promise<void> {
  const { req, res, params } = exchange;
  const range = rangeOf(req, file);
  if (range === "outside") {
    const message = `The range lies outside the file, which has ${file.size} bytes`;
    return sendJson(res, 416, { error: "RangeError", message }, { "Content-Range": `bytes */${file.size}` });
  }
  const headers = headersOf(file, range);
  const begin = () => res.writeHead(range ? 206 : 200, headers);
  if (req.method === "HEAD") return void begin().end();
  const content = await file.open(range);
  if (content) return send(res, content, begin, headers["Content-Length"]);

  // A write may have replaced it between the reading of the item and that of the store.
  const current = await locate(exchange);
  if (current.file_id !== file.file_id) return download(exchange, current);
  log.error(
    { collection: params.coll, id: params.id, file_id: file.file_id },
    "A file is missing from its store",
  );
  throw new NotFoundError(`The file ${quote(file.filename)} is missing from its store`);
}

/** A file field's bytes. The path may be `a.b.0` or `a/b/0`, and any query is ignored. */
export const downloadRoute: Route = {
  method: "GET",
  path: "/:app/:coll/:id/*",
  handle: async (exchange) => download(exchange, await locate(exchange)),
};
