import type { App } from "@backlot/core";
import { scopeOf } from "@backlot/core/internal";
import type { Tenancy } from "@backlot/tenancy";
import { type ExportOptions, exportData, type ImportOptions, importData } from "@backlot/transfer";
import { UsageError } from "../terminal/failure.js";
import { answer, say } from "../terminal/output.js";
import { showProgress } from "../terminal/progress.js";
import { terminalStream } from "../terminal/stream.js";
import { counted, table } from "../terminal/table.js";
import { type CommonOptions, withHost } from "../with-host.js";

type ImportFlags = CommonOptions &
  Pick<ImportOptions, "collection" | "dryRun" | "format" | "dateOrder" | "decimal" | "encoding"> & {
    readonly upsert?: boolean;
    readonly upsertBy?: string;
  };

/** In the public scope, a collection that is not one of the user's is looked for in the registry. */
function inApp<T>(
  tenancy: Tenancy,
  tenant: string,
  collection: string | undefined,
  work: (app: App) => Promise<T>,
): Promise<T> {
  const has = (app: App) => collection === undefined || scopeOf(app).backoffice.models.has(collection);
  return tenancy.withTenant(
    tenant,
    (scope) => work(!scope.tenant && !has(scope.app) && has(tenancy.platform) ? tenancy.platform : scope.app),
    { includeDeactivated: true },
  );
}

/** `import`. */
export async function importFiles(tenant: string, path: string, flags: ImportFlags): Promise<void> {
  const { collection, dryRun, format, dateOrder, decimal, encoding } = flags;
  if (path === "-" && !collection) throw new UsageError("Standard input has no name, so give --collection");
  const counts = await withHost(flags, ({ tenancy }, signal) =>
    inApp(tenancy, tenant, collection, (app) =>
      importData(app, path === "-" ? process.stdin : path, {
        ...{ collection, dryRun, format, dateOrder, decimal, encoding, signal },
        upsert: flags.upsertBy ?? flags.upsert,
        onProgress: (now) => showProgress(`${now.collection}, ${counted(now.rows, "row")}`, now.fraction, 1),
      }),
    ),
  );
  const rows = Object.entries(counts).map(
    ([name, { created, updated }]) => [name, created, updated] as const,
  );
  const total = counted(
    rows.reduce((sum, [, created, updated]) => sum + created + updated, 0),
    "row",
  );
  answer(flags, counts, () => table(["collection", "created", "updated"], rows));
  say(
    dryRun
      ? `${total} would be imported. This was a dry run, so nothing was kept.`
      : `Imported ${total} into ${tenant}.`,
  );
}

/** `export`. */
export async function exportCollection(
  tenant: string,
  collection: string,
  flags: CommonOptions & Pick<ExportOptions, "format"> & { readonly out?: string },
): Promise<void> {
  const { out, json, format = json && !out ? "json" : undefined } = flags;
  const toTerminal = !out && process.stdout.isTTY;
  if (!out && json && format !== "json")
    throw new UsageError(`Give --out, or --json cannot go with --format ${format}`);
  if (toTerminal && format === "xlsx") throw new UsageError("A terminal cannot show XLSX; give --out");
  const onProgress: ExportOptions["onProgress"] = ({ rows, total }) => showProgress(collection, rows, total);
  const exported = await withHost(flags, ({ tenancy }) =>
    inApp(tenancy, tenant, collection, (app) =>
      toTerminal
        ? exportData(app, collection, terminalStream(), { format })
        : exportData(app, collection, out ?? process.stdout, { format, onProgress }),
    ),
  );
  say(`Exported ${counted(exported, "item")}${out ? ` to ${out}` : ""}.`);
  if (out) answer(flags, { [collection]: { exported } });
}
