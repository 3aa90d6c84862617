import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { NotFoundError, RightsError } from "@backlot/core";
import { type AppMethods, type Model, reading, type Scope, scopeOf } from "@backlot/core/internal";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import { oneOf, readFormat } from "../formats.js";
import { type ImportCounts, type ImportOptions, withDefaultLimits } from "../options.js";
import { filesAt, modelFor } from "./files.js";
import { runImport } from "./run.js";
import { withSpooled } from "./spool.js";
import { upsertKeys } from "./upsert.js";

const OPTIONS =
  "collection filename format upsert dryRun dateOrder decimal encoding limits signal onProgress".split(" ");

/** Refuses what no row could get past, before a byte is read. */
async function admit(scope: Scope, model: Model, { upsert }: ImportOptions): Promise<void> {
  const mayWrite = await reading(
    scope,
    async ({ access }) =>
      access.items(model, "create") !== false || (upsert && access.items(model, "modify") !== false),
  );
  if (!mayWrite)
    throw new RightsError(`You may not create${upsert ? " or modify" : ""} items of ${model.name}`);
  upsertKeys(model, upsert);
}

/**
 * Imports a file, a folder of files named after collections, or a stream, as the current user and in one
 * transaction. It gives the counts by collection, or keeps nothing and throws: an ImportError lists the bad rows.
 */
export async function importData(
  app: AppMethods,
  source: string | AsyncIterable<Uint8Array | string>,
  options: ImportOptions = {},
): Promise<Record<string, ImportCounts>> {
  refuseUnknownKeys("The call to importData()", options, OPTIONS);
  readFormat("format", options.format);
  oneOf("dateOrder", options.dateOrder, ["dmy", "mdy"]);
  oneOf("decimal", options.decimal, ["point", "comma"]);
  const scope = scopeOf(app);
  const limits = withDefaultLimits(options.limits);
  const spooled = async (stream: () => AsyncIterable<Uint8Array | string>, name: string | undefined) => {
    const model = modelFor(scope, name, options.collection);
    await admit(scope, model, options);
    return withSpooled(stream(), limits.uploadSize, (path) =>
      runImport(scope, [{ path, name, model }], options, limits),
    );
  };
  if (typeof source !== "string") return spooled(() => source, options.filename);

  const stats = await stat(source).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT" ? new NotFoundError(`There is no file or folder ${source}`) : error;
  });
  // A pipe can be read only once.
  if (!stats.isFile() && !stats.isDirectory())
    return spooled(() => createReadStream(source), basename(source));
  const files = await filesAt(scope, source, options.collection);
  for (const { model } of files) await admit(scope, model, options);
  return runImport(scope, files, options, limits);
}
