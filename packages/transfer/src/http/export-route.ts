import { pipeline } from "node:stream/promises";
import { type Exchange, type Route, readListQuery } from "@backlot/http/internal";
import contentDisposition from "content-disposition";
import { runExport } from "../export/run.js";
import { mediaTypes, readFormat } from "../formats.js";
import type { TransferLimits } from "../options.js";

const PIECE = 64 * 1024;

/** Sends a download, and cuts off a client that has stopped reading: it holds a database connection. */
async function send(
  res: Exchange["res"],
  content: AsyncIterable<string | Buffer>,
  stallSeconds: number,
): Promise<void> {
  async function* watched(): AsyncGenerator<Buffer> {
    for await (const chunk of content) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      for (let start = 0; start < bytes.length; start += PIECE) {
        const timer = setTimeout(() => res.destroy(), Math.min(stallSeconds * 1000, 2 ** 31 - 1));
        try {
          yield bytes.subarray(start, start + PIECE);
        } finally {
          clearTimeout(timer);
        }
      }
    }
  }
  try {
    await pipeline(watched(), res);
  } catch (error) {
    // A client that leaves is no failure of ours.
    if (!String((error as NodeJS.ErrnoException).code).startsWith("ERR_STREAM_")) throw error;
  }
}

/** `GET /<app>/<coll>/_export`. */
export function exportRoute({ stallSeconds }: TransferLimits): Route {
  return {
    method: "GET",
    path: "/:app/:coll/_export",
    async handle({ query, limits, resource, req, res }) {
      const format = readFormat("_format", query.findLast(([key]) => key === "_format")?.[1]) ?? "csv";
      const list = readListQuery(
        query.filter(([key]) => key !== "_format"),
        limits,
      );
      await runExport(resource, format, list, async (content) => {
        res.writeHead(200, {
          "Content-Type": mediaTypes[format],
          "Content-Disposition": contentDisposition(`${resource.model.name}.${format}`),
          "Cache-Control": "no-store",
          "X-Content-Type-Options": "nosniff",
        });
        if (req.method === "HEAD") res.end();
        else await send(res, content, stallSeconds);
      });
    },
  };
}
