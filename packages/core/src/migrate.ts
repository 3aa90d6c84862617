import type { Column, Position, Row, Stored } from "@backlot/connector";
import { withIds } from "@backlot/connector/internal";
import { idsOnly } from "@backlot/refs/internal";
import { type Issue, type Json, type JsonObject, ValidationError } from "@backlot/schema";
import {
  checkItem,
  completeValue,
  copy,
  type Entry,
  evaluate,
  hasIssue,
  invalid,
  isPlainObject,
  joinPath,
  own,
  parseValue,
  putAt,
  quote,
  sameJson,
  sameValue,
  unsetValue,
  valueAt,
} from "@backlot/schema/internal";
import { type Scope, type WriteCall, writing } from "./app/call.js";
import { runAs } from "./context/context.js";
import { system } from "./context/user.js";
import { logger } from "./log.js";
import { shown } from "./model/lifecycle.js";
import { type Model, targetOf } from "./model/model.js";
import { wholeItem } from "./model/whole.js";
import { announce } from "./write/announce.js";
import { storeManaged } from "./write/apply.js";
import { draftOf } from "./write/draft.js";
import { releaseManaged } from "./write/release.js";
import { missingTarget, unlinkable } from "./write/targets.js";

/** Gets an item just as it is stored, and changes it in place or returns another. */
export type Migration = (stored: JsonObject) => unknown;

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

/** Keys that the function wrote and the model lacks. Those that it only left there are dropped fields. */
function strayKeys(model: Model, raw: unknown, result: JsonObject, path = ""): Issue[] {
  return Object.entries(result).flatMap(([key, value]) => {
    const at = joinPath(path, key);
    const [entry, old] = [model.shape.byPath.get(at), isPlainObject(raw) ? own(raw, key) : undefined];
    if (entry?.field.fields && isPlainObject(value)) return strayKeys(model, old, value as JsonObject, at);
    return entry || value === undefined || at.startsWith("_") || sameJson(old, value)
      ? []
      : [{ path: at, message: "is not a field" }];
  });
}

async function migrateItem(
  call: WriteCall,
  model: Model,
  row: Row,
  raw: JsonObject,
  migration: Migration | undefined,
  dryRun: boolean,
) {
  const before = wholeItem(model, row);
  const working = copy(raw);
  const returned = await migration?.(working);
  const result = (isPlainObject(returned) ? returned : working) as JsonObject;
  const draft = draftOf({ id: before._id, assignments: [], issues: strayKeys(model, raw, result) }, before);
  const { issues } = draft;
  const written = issues.map(({ path }) => path);
  draft.next = copy(before);

  const stored = model.shape.leaves.filter(({ path }) => model.table.columns.has(path));
  for (const entry of stored.filter(({ field }) => !field.computed)) {
    const { field, keys, path } = entry;
    const value = valueAt(result, keys);
    const isWritten = !sameJson(value, valueAt(raw, keys));
    if (isWritten) written.push(path);
    else if (model.managed.includes(entry)) continue;
    // A key that was never stored stands for what the store reads there, such as a renamed field's value.
    const given = value === undefined && !isWritten ? valueAt(before, keys) : value;
    let parsed = parseValue(field, given, path, issues);
    if (hasIssue(issues, path)) continue;
    if (isWritten)
      parsed = completeValue(field, parsed, path, {
        issues,
        context: call.scope,
        item: () => evaluate(model.shape, draft.next as Stored, { context: call.scope, partial: true }).item,
      });
    putAt(draft.next, keys, parsed);
    if (isWritten && !dryRun && model.managed.includes(entry))
      await storeManaged(call, model, draft, entry, {});
    const reference = isWritten && typeof parsed === "string" && model.references.get(entry);
    if (reference && (await unlinkable(call, targetOf(model, reference), [parsed as string])).size > 0) {
      issues.push(missingTarget(path, reference.target.name, parsed as string));
    }
  }
  const next = checkItem(model.shape, draft.next, issues, { context: call.scope }) as Stored;
  const valueIn = (item: Stored, { keys, field }: Entry) => valueAt(item, keys) ?? unsetValue(field);
  const changed = migration
    ? stored.filter((entry) => !sameValue(entry.field.kind, valueIn(before, entry), valueIn(next, entry)))
    : [];
  const refusals = issues.filter((issue) => written.some((path) => hasIssue([issue], path)));
  return {
    before,
    next,
    issues,
    refusals,
    changes: changed.map((entry) => ({ entry, before: valueIn(before, entry), after: valueIn(next, entry) })),
  };
}

async function migrateBatch(
  call: WriteCall,
  model: Model,
  rows: readonly Row[],
  migration: Migration | undefined,
  dryRun: boolean,
  report: MigrationReport,
) {
  const raws = await call.storage.raw(
    model.table,
    rows.map(({ item }) => item._id),
  );
  for (const [place, row] of rows.entries()) {
    const { _id } = row.item;
    const { before, next, issues, refusals, changes } = await migrateItem(
      call,
      model,
      row,
      raws[place] as JsonObject,
      migration,
      dryRun,
    );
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
        await migrateBatch(call, model, rows, migration, dryRun, report);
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
