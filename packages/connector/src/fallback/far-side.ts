import { withIds } from "../condition.js";
import type { Session } from "../connector.js";
import type { Reference } from "../layout.js";
import { ID_ONLY } from "./needs.js";

/** Sets the lists of a `pairs` reference whose two tables are in different stores. */
export async function setLinksAcross(
  near: Session,
  far: Session,
  reference: Reference,
  lists: ReadonlyMap<string, readonly string[]>,
): Promise<void> {
  const before = await near.links(reference, [...lists.keys()]);
  const touched = new Set<string>();
  const changes = [...lists].map(([id, list]) => {
    const old = new Set(before.get(id));
    const added = list.filter((target) => !old.delete(target));
    for (const target of [...added, ...old]) touched.add(target);
    return { id, added, removed: old };
  });
  await near.setLinks(reference, lists);
  if (touched.size === 0) return;

  // Each far list is read and then rewritten whole, so nobody else may change it in between.
  const ids = [...touched];
  await far.find(reference.target, { where: withIds(ids), select: ID_ONLY, lock: "change" });
  const stored = await far.links(reference.reverse, ids);
  const farLists = new Map(ids.map((id) => [id, new Set(stored.get(id))]));
  for (const { id, added, removed } of changes) {
    for (const target of added) farLists.get(target)?.add(id);
    for (const target of removed) farLists.get(target)?.delete(id);
  }
  await far.setLinks(reference.reverse, new Map([...farLists].map(([id, list]) => [id, [...list]])));
}
