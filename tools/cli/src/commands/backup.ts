import type { BackupOptions, BackupReport } from "@backlot/tenancy";
import type { Assignments } from "../arguments.js";
import { fieldsFrom } from "../registry-fields.js";
import { confirmLoss } from "../terminal/confirm.js";
import { answer, say } from "../terminal/output.js";
import { showProgress } from "../terminal/progress.js";
import { counted } from "../terminal/table.js";
import { type CommonOptions, withHost } from "../with-host.js";

interface Flags extends CommonOptions {
  readonly yes?: boolean;
  readonly set?: Assignments;
}

function watched(doing: string, signal: AbortSignal): BackupOptions {
  return {
    signal,
    onProgress: ({ rows, files, fraction }) =>
      showProgress(
        `${doing}: ${counted(rows, "row")}, ${counted(files, "file")}`,
        fraction ?? 0,
        fraction === undefined ? undefined : 1,
      ),
  };
}

function conclude(flags: Flags, report: BackupReport, done: string): void {
  for (const warning of report.warnings) say(`warning: ${warning}`);
  say(`${done}: ${counted(report.rows, "row")} and ${counted(report.files, "file")}.`);
  answer(flags, report);
}

/** `tenant backup`. */
export async function backup(name: string, file: string, flags: Flags): Promise<void> {
  const report = await withHost(flags, ({ tenancy }, stop) =>
    tenancy.tenants.backup(name, file, watched("Backing up", stop)),
  );
  conclude(flags, report, `Backed up ${report.tenant.name} to ${file}`);
}

/** `tenant restore`. */
export async function restore(name: string, file: string, flags: Flags): Promise<void> {
  const report = await withHost(flags, async (host, stop) => {
    const { tenants } = host.tenancy;
    const fields = fieldsFrom(flags.set ?? [], host);
    const replace = (await tenants.list()).some((tenant) => tenant.name === name.toLowerCase());
    if (replace)
      await confirmLoss(
        `This replaces all the data and files of ${name} by those of the archive.`,
        flags.yes,
      );
    return tenants.restore(name, file, { ...watched("Restoring", stop), fields, replace });
  });
  conclude(flags, report, `Restored ${report.tenant.name} from ${file}`);
}

/** `tenant clone`. */
export async function clone(name: string, newName: string, flags: Flags): Promise<void> {
  const report = await withHost(flags, (host, stop) =>
    host.tenancy.tenants.clone(name, newName, {
      ...watched("Cloning", stop),
      fields: fieldsFrom(flags.set ?? [], host),
    }),
  );
  conclude(flags, report, `Cloned ${name} as ${report.tenant.name}`);
}
