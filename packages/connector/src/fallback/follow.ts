import { valueAt } from "@backlot/schema/internal";
import { among, and, type Condition, withIds } from "../condition.js";
import type { Column, Reference } from "../layout.js";
import type { Projection, Row, Stored } from "../query.js";
import { ID_ONLY, withColumns } from "./needs.js";
import type { Reader } from "./reader.js";

/** A step along a reference, from a batch of items. */
export interface Step {
  readonly reference: Reference;
  readonly where: Condition;
  readonly select?: Projection;
  /** A list of ids in an item stands for its stored links. */
  readonly asGiven: boolean;
  /** The caller cares about the order of each list. */
  readonly ordered?: boolean;
}

function heldIds(item: Stored, { reference, asGiven }: Step): string[] | undefined {
  if (reference.column) {
    const id = valueAt(item, reference.column.keys);
    return typeof id === "string" ? [id] : [];
  }
  const list = asGiven ? valueAt(item, reference.keys) : undefined;
  return Array.isArray(list) && list.every((id) => typeof id === "string") ? list : undefined;
}

function inWrittenOrder(rows: Row[], written: readonly string[]): Row[] {
  const places = new Map(written.map((id, place) => [id, place]));
  const placeOf = (row: Row): number => places.get(row.item._id) ?? written.length;
  return rows.sort((a, b) => placeOf(a) - placeOf(b));
}

/** The rows whose column points at each of these ids. */
async function members(reader: Reader, ids: string[], step: Step): Promise<Map<string, Row[]>> {
  const { reference, where, select = ID_ONLY } = step;
  const column = reference.reverse.column as Column;
  const { rows } = await reader.find(reference.target, {
    where: and([among(column, ids), where]),
    select: { columns: withColumns(select.columns, [column]), extras: select.extras },
  });
  const lists = new Map(ids.map((id): [string, Row[]] => [id, []]));
  for (const row of rows) lists.get(valueAt(row.item, column.keys) as string)?.push(row);
  if (step.ordered && reference.many && rows.length > 1) {
    const written = await (await reader.session(reference.table)).writtenOrder?.(reference, ids);
    for (const [id, order] of written ?? []) inWrittenOrder(lists.get(id) ?? [], order);
  }
  return lists;
}

/** For each item, the linked rows that meet the step's condition. It takes a fixed number of look-ups. */
export async function follow(reader: Reader, items: readonly Stored[], step: Step): Promise<Row[][]> {
  const { reference, where, select = ID_ONLY } = step;
  if (where === false) return items.map(() => []);
  let lists = items.map((item) => heldIds(item, step));
  const unknown = [...new Set(items.filter((_, i) => !lists[i]).map((item) => item._id))];

  let derived: Map<string, Row[]> | undefined;
  if (unknown.length > 0 && reference.storage === "derived") {
    derived = await members(reader, unknown, step);
  } else if (unknown.length > 0) {
    const links = await (await reader.session(reference.table)).links(reference, unknown);
    lists = items.map((item, i) => lists[i] ?? links.get(item._id) ?? []);
  }

  const wanted = [...new Set(lists.flatMap((ids) => ids ?? []))];
  const { rows } = await reader.find(reference.target, { where: and([withIds(wanted), where]), select });
  const byId = new Map(rows.map((row) => [row.item._id, row]));
  return items.map(
    (item, i) => lists[i]?.flatMap((id) => byId.get(id) ?? []) ?? derived?.get(item._id) ?? [],
  );
}
