import type { Column, Reference, Table } from "@backlot/connector";
import { among, and, not, type Storage, withIds } from "@backlot/connector/internal";
import { ConflictError } from "@backlot/schema";
import { parentsFirst } from "./graph.js";
import { idsOnly, nameOf, reached, requiredLink, requireLinked, without } from "./link-plan.js";

/** Items that outlive a delete, but lose what their `reference` led to. */
export interface Unlink {
  readonly reference: Reference;
  readonly ids: readonly string[];
}

/** All that deleting some items comes to. */
export interface DeletePlan {
  readonly doomed: ReadonlyMap<Table, ReadonlySet<string>>;
  readonly unlinks: readonly Unlink[];
}

/** Follows the `delete` strategies, a level at a time, so that a cycle ends when it brings nothing new. */
async function cascade(
  storage: Storage,
  table: Table,
  ids: readonly string[],
): Promise<Map<Table, Set<string>>> {
  const doomed = new Map([[table, new Set(ids)]]);
  const queue: [Table, readonly string[]][] = [[table, ids]];
  for (const [from, fromIds] of queue) {
    for (const reference of from.references.values()) {
      if (reference.onDelete !== "delete") continue;
      const { target } = reference;
      const isTree = target === from && reference.storage === "derived";
      const found = isTree
        ? await storage.descendants(reference, fromIds)
        : await reached(storage, reference, fromIds);
      const fresh = without(found, doomed.get(target) ?? []);
      if (fresh.length === 0) continue;
      // One may have moved to another parent while this waited for its lock; it is then not ours to delete.
      const parents = isTree ? [...fromIds, ...found] : fromIds;
      const stillLinked =
        reference.storage === "derived" ? among(reference.reverse.column as Column, parents) : true;
      const { rows } = await storage.find(target, {
        where: and([withIds(fresh), stillLinked]),
        select: idsOnly,
        lock: "delete",
      });
      if (isTree && rows.length < fresh.length)
        throw new ConflictError(`${nameOf(reference)} changed during the delete; try again`);
      const locked = rows.map(({ item }) => item._id);
      if (locked.length === 0) continue;
      doomed.set(target, new Set([...(doomed.get(target) ?? []), ...locked]));
      queue.push([target, locked]);
    }
  }
  return doomed;
}

function blocked(reference: Reference): ConflictError {
  const message = reference.hidden
    ? `still refers to this item of ${reference.table.name}; change or delete what refers to it first`
    : "must be empty";
  const issues = [{ path: nameOf(reference), message }];
  return new ConflictError(`The delete is blocked: ${nameOf(reference)} ${message}`, { issues });
}

/** Works out a delete without changing anything. The caller has locked `ids`. Throws if something blocks it. */
export async function planDelete(
  storage: Storage,
  table: Table,
  ids: readonly string[],
): Promise<DeletePlan> {
  const doomed = await cascade(storage, table, ids);
  const unlinks: Unlink[] = [];
  for (const [from, fromIds] of doomed) {
    for (const reference of from.references.values()) {
      const { reverse, target, onDelete } = reference;
      const leavesList = reference.storage === "column" && reverse.many;
      if (onDelete === "delete" || (leavesList && !reverse.required)) continue;
      const going = doomed.get(target) ?? new Set<string>();

      if (onDelete === "must-be-empty" && reference.storage === "derived") {
        const where = and([among(reverse.column as Column, [...fromIds]), not(withIds([...going]))]);
        if ((await storage.find(target, { where, select: idsOnly, limit: 1 })).rows.length > 0)
          throw blocked(reference);
        continue;
      }
      const survivors = without(await reached(storage, reference, [...fromIds]), going);
      if (survivors.length === 0) continue;
      if (onDelete === "must-be-empty") throw blocked(reference);
      if (reverse.required && !reverse.many) throw requiredLink(reverse);
      await requireLinked(storage, reverse, survivors, not(withIds([...fromIds])));
      if (!leavesList) unlinks.push({ reference: reverse, ids: survivors });
    }
  }
  return { doomed, unlinks };
}

/** Removes the doomed items, children first. The caller has cleared the survivors' columns. */
export async function removeDoomed(storage: Storage, { doomed }: DeletePlan): Promise<void> {
  const order = parentsFirst(doomed.keys()).reverse();
  for (const [place, table] of order.entries()) {
    for (const { column, target } of table.references.values()) {
      // Keys are checked at once, so a column that points at a table emptied earlier has to let go first.
      if (!column || !order.slice(0, place).includes(target)) continue;
      const where = withIds([...(doomed.get(table) ?? [])]);
      await storage.update(table, { where, set: new Map([[column, null]]), bump: false, select: idsOnly });
    }
  }
  for (const table of order) await storage.delete(table, [...(doomed.get(table) ?? [])]);
}
