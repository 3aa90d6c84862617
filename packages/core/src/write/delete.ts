import type { Extra, Stored, Table } from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import { type DeletePlan, idsOnly, planDelete, removeDoomed, without } from "@backlot/refs/internal";
import { putAt } from "@backlot/schema/internal";
import { refused } from "../access.js";
import type { WriteCall } from "../app/call.js";
import { recordDeletes } from "../history/record.js";
import { afterDelete, fire } from "../item/events.js";
import { logger } from "../log.js";
import { type Model, targetOf } from "../model/model.js";
import { wholeItem } from "../model/whole.js";
import { findOne } from "../read/list.js";
import { announce } from "./announce.js";
import { repoint } from "./links.js";
import { permitStored } from "./permits.js";
import { releaseManaged } from "./release.js";
import { requireVersion } from "./update.js";

/** What a delete did, or would do: counts by collection, of the items that the user may read. */
export interface Deletion {
  deleted: Record<string, number>;
  unlinked: Record<string, number>;
}

/** How to delete. */
export interface DeleteOptions {
  /** Only report. No listener is called. */
  readonly dryRun?: boolean | undefined;
  /** The version that the item must be at. */
  readonly version?: number | undefined;
}

const log = logger("item");

function modelOf(call: WriteCall, table: Table): Model {
  return call.scope.backoffice.models.get(table.name) as Model;
}

/** Whole items, with every many-to-many list, since the delete is about to lose those. */
async function loadDoomed(call: WriteCall, model: Model, ids: readonly string[]): Promise<Stored[]> {
  const unfilled = model.history
    ? [...model.references.values()].filter((one) => one.storage === "pairs" && !model.filled.includes(one))
    : [];
  const extras = [
    ...model.whole.extras,
    ...unfilled.map((reference): Extra => ({ is: "ids", reference, where: true })),
  ];
  const { rows } = await call.storage.find(model.table, {
    where: withIds(ids),
    select: { columns: model.whole.columns, extras },
  });
  return rows.map((row) => {
    const item = wholeItem(model, row);
    for (const [place, { keys }] of unfilled.entries())
      putAt(item, keys, row.extras[model.filled.length + place]);
    return item;
  });
}

async function permit(call: WriteCall, { doomed, unlinks }: DeletePlan): Promise<void> {
  const { access } = call;
  for (const [table, ids] of doomed) {
    const model = modelOf(call, table);
    await permitStored(call, model, [...ids], access.items(model, "delete"), "delete");
  }
  for (const { reference, ids } of unlinks) {
    const model = modelOf(call, reference.table);
    const entry = model.shape.byPath.get(reference.path);
    if (entry)
      await permitStored(call, model, ids, access.field(model, entry, "modify"), "modify", entry.path);
    if (reference.column && reference.reverse.many)
      await permitStored(call, model, ids, access.items(model, "modify"), "modify");
  }
}

/** Plans the delete, and calls `before_delete` once for each item in it. A listener may change what is linked. */
async function planAndAsk(call: WriteCall, model: Model, id: string, dryRun: boolean): Promise<DeletePlan> {
  const asked = new Map<Table, Set<string>>();
  const ask = async (doomed: DeletePlan["doomed"]): Promise<boolean> => {
    let any = false;
    for (const [table, ids] of doomed) {
      const one = modelOf(call, table);
      const fresh = without([...ids], asked.get(table) ?? []);
      if (dryRun || fresh.length === 0 || !one.spec.listeners.has("before_delete")) continue;
      asked.set(table, new Set([...(asked.get(table) ?? []), ...fresh]));
      for (const json of await loadDoomed(call, one, fresh))
        await fire(call, one, "before_delete", { json, op: "delete" });
      any = true;
    }
    return any;
  };
  await ask(new Map([[model.table, new Set([id])]]));
  for (;;) {
    const plan = await planDelete(call.storage, model.table, [id]);
    await permit(call, plan);
    if (!(await ask(plan.doomed))) return plan;
  }
}

async function countReadable(
  call: WriteCall,
  groups: Iterable<readonly [Table, Iterable<string>]>,
): Promise<Record<string, number>> {
  const byTable = new Map<Table, Set<string>>();
  for (const [table, ids] of groups) byTable.set(table, new Set([...(byTable.get(table) ?? []), ...ids]));
  const counts: Record<string, number> = {};
  for (const [table, ids] of byTable) {
    const readable = call.access.items(modelOf(call, table), "read");
    const query = { where: and([withIds([...ids]), readable]), select: idsOnly, limit: 0, total: true };
    const count =
      typeof readable === "boolean"
        ? Number(readable) * ids.size
        : (await call.storage.find(table, query)).total;
    if (count) counts[table.name] = count;
  }
  return counts;
}

/** Deletes an item and all that its references' strategies take with it, in a few statements for each table. */
export async function deleteItem(
  call: WriteCall,
  model: Model,
  id: string,
  options: DeleteOptions,
): Promise<Deletion> {
  const extras: Extra[] = [{ is: "flag", where: call.access.items(model, "delete") }];
  const row = await findOne(call, model, id, {
    select: { columns: model.stored.columns, extras },
    lock: "delete",
  });
  if (!row.extras[0]) throw refused(model, "delete");
  requireVersion(model, row.item, options.version);

  const plan = await planAndAsk(call, model, id, options.dryRun === true);
  const shownUnlinks = plan.unlinks.filter(({ reference }) => {
    const holder = modelOf(call, reference.table);
    const entry = holder.shape.byPath.get(reference.path);
    return entry !== undefined && call.access.field(holder, entry, "read") !== false;
  });
  const report = {
    deleted: await countReadable(call, plan.doomed),
    unlinked: await countReadable(
      call,
      shownUnlinks.map(({ reference, ids }) => [reference.table, ids] as const),
    ),
  };
  if (options.dryRun) return report;

  const gone: [Model, Stored[]][] = [];
  for (const [table, ids] of plan.doomed) {
    const one = modelOf(call, table);
    announce(call, one);
    if (one.listensToWrites || one.history || one.managed.length > 0)
      gone.push([one, await loadDoomed(call, one, [...ids])]);
  }
  for (const { reference, ids } of plan.unlinks) {
    if (!reference.column) continue;
    const origin = { side: reference.reverse.many ? "member" : "partner", orphaned: true } as const;
    await repoint(
      call,
      targetOf(model, reference.reverse),
      reference,
      new Map(ids.map((one) => [one, null])),
      plan.doomed.get(reference.target) as ReadonlySet<string>,
      origin,
    );
  }
  await removeDoomed(call.storage, plan);
  for (const [one, items] of gone) {
    if (one.history) await recordDeletes(call, one, items);
    for (const item of items) releaseManaged(call, one, item, undefined);
  }
  for (const [one, items] of gone) if (one.listensToWrites) await afterDelete(call, one, items);
  log.debug({ collection: model.name, id, ...report }, "deleted");
  return report;
}
