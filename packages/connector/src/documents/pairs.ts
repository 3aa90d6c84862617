import type { Column, Layout, Reference } from "../layout.js";
import type { Drafts } from "./drafts.js";
import { readIds, writeAt } from "./values.js";
import type { View } from "./view.js";

type Lists = ReadonlyMap<string, readonly string[]>;

/** The far side of a one-way list is not written down, unless the list itself is in another store. */
function isWritten(layout: Layout, reference: Reference): boolean {
  return !reference.hidden || !layout.tables.has(reference.target.name);
}

function asColumn({ path, keys, renamedFrom }: Reference): Column {
  return { path, keys, renamedFrom, kind: "json", isList: true, required: false };
}

/** Each item's list as its document has it. */
export async function writtenLists(
  view: View,
  reference: Reference,
  ids: readonly string[],
): Promise<Map<string, string[]>> {
  const documents = await view.byId(reference.table, ids);
  return new Map([...documents].map(([id, document]) => [id, readIds(document, reference)]));
}

/** Each item's linked ids, for a `pairs` reference. */
export async function readPairs(
  view: View,
  layout: Layout,
  reference: Reference,
  ids: readonly string[],
): Promise<Map<string, string[]>> {
  if (isWritten(layout, reference)) return writtenLists(view, reference, ids);
  const lists = new Map(ids.map((id): [string, string[]] => [id, []]));
  const holders = await view.all(reference.target, {
    is: "compare",
    column: asColumn(reference.reverse),
    steps: [],
    kind: "id",
    comparison: { op: "in", values: ids },
  });
  for (const holder of holders) {
    for (const id of readIds(holder, reference.reverse)) lists.get(id)?.push(holder._id);
  }
  return lists;
}

/** Drafts new lists for a `pairs` reference, and for its other side where that is in this store. */
export async function draftPairs(
  drafts: Drafts,
  layout: Layout,
  reference: Reference,
  lists: Lists,
): Promise<void> {
  const { table, target, reverse } = reference;
  const before = await readPairs(drafts.transaction.view, layout, reference, [...lists.keys()]);
  if (isWritten(layout, reference)) {
    for (const [id, draft] of await drafts.open(table, lists.keys())) {
      writeAt(table, draft, reference, [...new Set(lists.get(id))]);
    }
  }
  if (!layout.tables.has(target.name) || !isWritten(layout, reverse)) return;

  const edits = new Map<string, Map<string, boolean>>();
  const note = (far: string, id: string, linked: boolean): void => {
    edits.set(far, (edits.get(far) ?? new Map<string, boolean>()).set(id, linked));
  };
  for (const [id, list] of lists) {
    const old = new Set(before.get(id));
    for (const far of new Set(list)) if (!old.delete(far)) note(far, id, true);
    for (const far of old) note(far, id, false);
  }
  for (const [far, draft] of await drafts.open(target, edits.keys())) {
    const list = new Set(readIds(draft, reverse));
    for (const [id, linked] of edits.get(far) ?? []) {
      if (linked) list.add(id);
      else list.delete(id);
    }
    writeAt(target, draft, reverse, [...list]);
  }
}
