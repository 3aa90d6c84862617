import { among } from "../condition.js";
import type { Column, Layout, Reference, Table } from "../layout.js";
import type { Stored } from "../query.js";
import type { Drafts } from "./drafts.js";
import { readColumn, readIds, writeAt } from "./values.js";

function isKept(layout: Layout, reference: Reference): boolean {
  const here = layout.tables.has(reference.table.name) && layout.tables.has(reference.target.name);
  return here && reference.storage === "derived" && !reference.hidden;
}

/** Members that were listed keep their order, and each new one goes before the first that is younger. */
function merged(written: readonly string[], members: readonly string[]): string[] {
  const age = new Map(members.map((id, place) => [id, place]));
  const listed = new Set(written);
  const added = members.filter((id) => !listed.has(id));
  const list: string[] = [];
  let next = 0;
  for (const id of written) {
    const place = age.get(id);
    if (place === undefined) continue;
    while (next < added.length && (age.get(added[next] as string) as number) < place)
      list.push(added[next++] as string);
    list.push(id);
  }
  return list.concat(added.slice(next));
}

async function rewrite(drafts: Drafts, reference: Reference, ids: readonly string[]): Promise<void> {
  const column = reference.reverse.column as Column;
  const members = new Map(ids.map((id): [unknown, string[]] => [id, []]));
  for (const member of await drafts.transaction.view.all(reference.target, among(column, ids))) {
    members.get(readColumn(member, column))?.push(member._id);
  }
  for (const [id, draft] of await drafts.open(reference.table, ids)) {
    const list = merged(readIds(draft, reference), members.get(id) ?? []);
    writeAt(reference.table, draft, reference, reference.many ? list : (list[0] ?? null));
  }
}

/** A saved change to one document. */
export interface Revised {
  readonly before?: Stored;
  readonly after?: Stored;
}

/** Drafts the derived side of each link that saved changes to a table's documents have moved. */
export async function draftDerived(
  drafts: Drafts,
  layout: Layout,
  table: Table,
  changes: readonly Revised[],
): Promise<void> {
  const created = changes.flatMap(({ before, after }) => (after && !before ? [after._id] : []));
  for (const reference of table.references.values()) {
    const { column, reverse } = reference;
    if (isKept(layout, reference)) await rewrite(drafts, reference, created);
    if (!column || !isKept(layout, reverse)) continue;
    const moved = changes.flatMap(({ before, after }) => {
      const ends = [before, after].map((document) => (document ? readColumn(document, column) : null));
      return ends[0] === ends[1] ? [] : ends.filter((id) => typeof id === "string");
    });
    await rewrite(drafts, reverse, [...new Set(moved)]);
  }
}
