import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { lstat, rename, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { NotFoundError } from "@backlot/core";
import { type AppMethods, Resource, scopeOf } from "@backlot/core/internal";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import { formatOfName, readFormat } from "../formats.js";
import type { ExportOptions } from "../options.js";
import { runExport } from "./run.js";

const OPTIONS = ["format", "filter", "search", "sort", "fields", "expand", "view", "onProgress"];

/** A file gets its name only when it is whole, so a failed export leaves the one before it. */
async function writeWhole(content: AsyncIterable<string | Buffer>, path: string): Promise<void> {
  const existing = await lstat(path).catch(() => undefined);
  if (existing && !existing.isFile()) return pipeline(content, createWriteStream(path));
  const partial = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    await pipeline(content, createWriteStream(partial, { flags: "wx", mode: existing?.mode }));
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    throw (error as NodeJS.ErrnoException).code === "ENOENT"
      ? new NotFoundError(`There is no folder ${dirname(path)}`)
      : error;
  }
}

/**
 * Writes what a list would give the current user, whole and from one snapshot, and gives how many items that was.
 * A stream is ended afterwards, unless it is standard output.
 */
export async function exportData(
  app: AppMethods,
  collection: string,
  destination: string | NodeJS.WritableStream,
  options: ExportOptions = {},
): Promise<number> {
  refuseUnknownKeys("The call to exportData()", options, OPTIONS);
  const isPath = typeof destination === "string";
  const format = readFormat("format", options.format) ?? ((isPath && formatOfName(destination)) || "csv");
  return runExport(new Resource(scopeOf(app), collection), format, options, (content) =>
    isPath
      ? writeWhole(content, destination)
      : pipeline(content, destination, { end: destination !== process.stdout }),
  );
}
