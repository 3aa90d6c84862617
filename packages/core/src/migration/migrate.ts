import type { Column, Position, Row } from "@backlot/connector";
import { withIds } from "@backlot/connector/internal";
import { idsOnly } from "@backlot/refs/internal";
import { type Issue, type Json, ValidationError } from "@backlot/schema";
import { invalid, quote } from "@backlot/schema/internal";
import { type Scope, writing } from "../app/call.js";
import { runAs } from "../context/context.js";
import { system } from "../context/user.js";
import { logger } from "../log.js";
import { shown } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import { announce } from "../write/announce.js";
import { releaseManaged } from "../write/release.js";
import { type Migration, migrateItem, type Run } from "./item.js";

export type { Migration };

/** How to migrate. */
export interface MigrateOptions {
  /** Only these items. */
  readonly ids?: readonly string[];
  /** True by default: nothing is written until this is false. */
  readonly dryRun?: boolean;
}

/** What a data migration did, or would do. Each `total` is exact; each list stops at 10,000. */
export interface MigrationReport {
  changes: {
    _ids: string[];
    total: number;
    diff: { _id: string; path: string; before: Json; after: Json }[];
  };
  nochanges: { _ids: string[]; total: number };
  /** Items that break the model, after the function if there is one. */
  invalid: { _ids: string[]; total: number; issues: (Issue & { _id: string })[] };
}

const BATCH = 500;
const MAX_LISTED = 10_000;
const log = logger("migration");

function list<T>(into: T[], ...more: T[]): void {
  into.push(...more.slice(0, MAX_LISTED - into.length));
}

async function migrateBatch(run: Run, rows: readonly Row[], report: MigrationReport): Promise<void> {
  const { call, model, dryRun } = run;
  const ids = rows.map(({ item }) => item._id);
  const raws = new Map((await call.storage.raw(model.table, ids)).map((raw) => [String(raw._id), raw]));
  for (const row of rows) {
    const { _id } = row.item;
    const raw = raws.get(_id);
    // A dry run locks nothing, so an item may have been deleted since it was listed.
    if (!raw) continue;
    const { before, next, issues, refusals, changes } = await migrateItem(run, row, raw);
    // What the function left alone may be for a later migration to mend; what it wrote must be right.
    if (refusals.length > 0 && !dryRun) {
      throw new ValidationError(
        `The migration breaks the item ${quote(_id)} of ${model.name}: ${invalid(refusals).message}`,
        { issues: refusals },
      );
    }
    for (const group of [
      changes.length > 0 ? report.changes : report.nochanges,
      ...(issues.length > 0 ? [report.invalid] : []),
    ]) {
      group.total++;
      list(group._ids, _id);
    }
    list(report.invalid.issues, ...issues.map((issue) => ({ _id, ...issue })));
    list(
      report.changes.diff,
      ...changes.map(({ entry: { path, field }, before: old, after }) => ({
        _id,
        path,
        before: shown(field, old),
        after: shown(field, after),
      })),
    );
    if (dryRun || changes.length === 0) continue;
    const set = new Map(
      changes.map(({ entry, after }) => [model.table.columns.get(entry.path) as Column, after]),
    );
    await call.storage.update(model.table, { where: withIds([_id]), set, bump: false, select: idsOnly });
    releaseManaged(call, model, before, next);
  }
}

/** Runs a function over stored items, a batch at a time, in one transaction, with no rights, events or `_meta`. */
export function migrateItems(
  scope: Scope,
  model: Model,
  migration: Migration | undefined,
  { ids, dryRun = true }: MigrateOptions,
): Promise<MigrationReport> {
  const report: MigrationReport = {
    changes: { _ids: [], total: 0, diff: [] },
    nochanges: { _ids: [], total: 0 },
    invalid: { _ids: [], total: 0, issues: [] },
  };
  const query = {
    where: ids ? withIds(ids) : true,
    select: model.whole,
    limit: BATCH,
    lock: dryRun ? undefined : "change",
  } as const;
  return runAs(system, () =>
    writing(scope, async (call) => {
      if (!dryRun) announce(call, model);
      let after: Position | undefined;
      do {
        const { rows, next } = await call.storage.find(model.table, { ...query, after });
        await migrateBatch({ call, model, migration, dryRun }, rows, report);
        after = next ?? undefined;
      } while (after);
      log.info(
        { collection: model.name, dryRun, changed: report.changes.total, invalid: report.invalid.total },
        "migrated",
      );
      return report;
    }),
  );
}
