import type { Column, Condition, Projection, Reference } from "@backlot/connector";
import { among, and, idColumn, linked, not, type Storage, withIds } from "@backlot/connector/internal";
import { ConflictError, type Json } from "@backlot/schema";
import { valueAt } from "@backlot/schema/internal";

/** Reads ids alone. */
export const idsOnly: Projection = { columns: [idColumn], extras: [] };

/** A reference's name in messages: the field that the model has for it, on either side. */
export function nameOf(reference: Reference): string {
  const { table, path } = reference.hidden ? reference.reverse : reference;
  return `${table.name}.${path}`;
}

/**
 * The list that a write leaves. The writer saw only `visible` of the `stored` members, so the others stay, each
 * in its place. `given` is a whole list, or `{ add, remove }`.
 */
export function nextMembers(stored: readonly string[], visible: readonly string[], given: Json): string[] {
  const seen = new Set(visible);
  if (!Array.isArray(given)) {
    const { add, remove } = given as { add: string[]; remove: string[] };
    const removed = new Set(remove.filter((id) => seen.has(id)));
    return [...new Set([...stored.filter((id) => !removed.has(id)), ...add])];
  }
  const wanted = given as string[];
  let taken = 0;
  const placed = stored.flatMap((id) => (seen.has(id) ? (wanted[taken++] ?? []) : id));
  return [...new Set([...placed, ...wanted.slice(taken)])];
}

/** The members that one list has and another lacks. */
export function without(
  members: readonly string[],
  others: readonly string[] | ReadonlySet<string>,
): string[] {
  const excluded = others instanceof Set ? others : new Set(others);
  return members.filter((id) => !excluded.has(id));
}

/** The ids that a reference leads to from any of these items, each once. */
export async function reached(
  storage: Storage,
  reference: Reference,
  ids: readonly string[],
): Promise<string[]> {
  const { storage: kept, table, target, reverse } = reference;
  if (kept === "pairs") return [...new Set([...(await storage.links(reference, ids)).values()].flat())];
  if (kept === "derived") {
    const { rows } = await storage.find(target, {
      where: among(reverse.column as Column, ids),
      select: idsOnly,
    });
    return rows.map(({ item }) => item._id);
  }
  const select = { columns: [idColumn, reference.column as Column], extras: [] };
  const { rows } = await storage.find(table, { where: withIds(ids), select });
  return [...new Set(rows.flatMap(({ item }) => (valueAt(item, reference.keys) as string | null) ?? []))];
}

/** Refuses to go on if, for any of these items, a required reference leads to nothing that meets `staying`. */
export async function requireLinked(
  storage: Storage,
  reference: Reference,
  ids: readonly string[],
  staying: Condition = true,
): Promise<void> {
  if (!reference.required || ids.length === 0) return;
  // Two writes that each take away one of the last two members must not both see the other's as still there.
  await storage.find(reference.table, { where: withIds(ids), select: idsOnly, lock: "change" });
  const where = and([withIds(ids), not(linked(reference, staying))]);
  const { rows } = await storage.find(reference.table, { where, select: idsOnly, limit: 1 });
  if (rows.length > 0) throw requiredLink(reference);
}

/** The error for a write that would leave a required reference empty. */
export function requiredLink(reference: Reference): ConflictError {
  const message = reference.many
    ? "is required, and would lose its last member"
    : "is required, and would be unlinked";
  return new ConflictError(`${nameOf(reference)} ${message}`, {
    issues: [{ path: nameOf(reference), message }],
  });
}
