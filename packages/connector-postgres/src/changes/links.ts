import type { Column, Layout, Reference } from "@backlot/connector";
import { hashedName, quoted } from "../storage/names.js";
import type { Change } from "./change.js";
import { columnDefinition, createJoin } from "./ddl.js";
import {
  columnAt,
  needsOf,
  pairsOf,
  type StoredColumn,
  type StoredJoin,
  type StoredSide,
  type StoredTable,
} from "./holdings.js";
import { verifyCarried } from "./verify.js";

/** Links that are stored in a place where the layout no longer looks. */
interface Source {
  /** Frees the place's name. It runs before the new place is made. */
  readonly clear: readonly string[];
  /** A subquery for each link's `near` id, `far` id, and position on each side. */
  readonly links: string;
  /** The same, on the schema as it was. */
  readonly formerLinks: string;
  /** What to run once they are copied. */
  readonly finally: readonly string[];
}

const LINK = "link(near, far, near_position, far_position)";

const isSide = (side: StoredSide, reference: Reference): boolean =>
  side.collection === reference.table.name &&
  (side.path === reference.path || side.path === reference.renamedFrom);

/** The join tables that a layout has no use for. */
function spareJoins({ holdings }: Change, layout: Layout): StoredJoin[] {
  const needed = needsOf(layout).holdings.joins;
  return holdings.joins.filter((join) => !needed.some((one) => sameJoin(one, join)));
}

/** The join tables from before the change that are under a former name of this reference. */
function formerJoins({ holdings, created }: Change, reference: Reference): StoredJoin[] {
  const isFormer = ({ collection, path }: StoredSide) =>
    [reference, reference.reverse].some(
      (side) => collection === side.table.name && path === side.renamedFrom,
    );
  return holdings.joins.filter(({ name, from, to }) => !created.includes(name) && [from, to].some(isFormer));
}

function joinSource(change: Change, joins: readonly StoredJoin[], reference: Reference): Source | undefined {
  const { place, holdings } = change;
  for (const join of joins) {
    for (const [near, far] of [
      ["from", "to"],
      ["to", "from"],
    ] as const) {
      const between =
        join[near].collection === reference.table.name && join[far].collection === reference.target.name;
      if (!between || !(isSide(join[near], reference) || isSide(join[far], reference.reverse))) continue;
      holdings.joins = holdings.joins.filter((one) => one !== join);
      const aside = change.asideName(join.name);
      const links = (name: string) =>
        `(select ${near}_id, ${far}_id, ${near}_position, ${far}_position from ${place.qualified(name)}) ${LINK}`;
      return {
        clear: [`alter table ${place.qualified(join.name)} rename to ${quoted(aside)}`],
        links: links(aside),
        formerLinks: links(join.name),
        finally: [`drop table ${place.qualified(aside)}`],
      };
    }
  }
  return undefined;
}

function columnSource(change: Change, reference: Reference): Source | undefined {
  for (const side of [reference, reference.reverse]) {
    const table = change.table(side.table.name);
    const column = columnAt(table, side.path) ?? columnAt(table, side.renamedFrom);
    if (!table || !column || column.state || side.table.columns.has(column.path)) continue;
    if (column.target !== side.target.name) continue;
    const links = (name: string) => {
      const list = side === reference ? `_id, ${name}, 1, _order` : `${name}, _id, _order, 1`;
      return `(select ${list} from ${change.place.qualified(table.name)} where ${name} is not null) ${LINK}`;
    };
    const formerLinks = links(change.formerName(column) as string);
    const clear = change.setAside(table, column);
    return { clear, links: links(quoted(column.name)), formerLinks, finally: [] };
  }
  return undefined;
}

function sameJoin(a: StoredJoin, b: StoredJoin): boolean {
  const sameEnd = (end: "from" | "to") =>
    a[end].collection === b[end].collection && a[end].keyed === b[end].keyed;
  return a.name === b.name && sameEnd("from") && sameEnd("to");
}

/** Fills a new column with the links that its reference kept elsewhere. An item with several needs a choice. */
function moveToColumn(
  change: Change,
  stored: StoredTable,
  held: StoredColumn,
  reference: Reference,
  source: Source,
): void {
  const { place } = change;
  const table = place.qualified(stored.name);
  const name = hashedName(`${held.name}_list`, change.asideName(held.name));
  const several: StoredColumn = {
    path: held.path,
    name,
    kind: "json",
    isList: true,
    required: false,
    state: "aside",
  };
  stored.columns.push(several);
  change.showOld(stored, several);
  change.filled.set(
    held,
    change.existed(stored)
      ? `select from ${table} t where not exists (select from ${source.formerLinks} where near = t._id)`
      : "select where false",
  );
  change.steps.push({
    description: `move the links of ${stored.collection}.${held.path} to its column`,
    lacks: "storage",
    obstacle: `select from ${source.formerLinks} group by near having count(*) > 1`,
    before: [
      ...source.clear,
      change.alter(stored, `add column ${columnDefinition(several)}`),
      `update ${table} t set ${quoted(held.name)} = case when found.count = 1 then found.ids ->> 0 end,
         ${quoted(name)} = case when found.count > 1 then found.ids end
       from (select near, count(*), jsonb_agg(far order by near_position) ids from ${source.links} group by near) found
       where t._id = found.near`,
      ...source.finally,
    ],
    after: async (finishing) => {
      await verifyCarried(place, stored, several, reference.column as Column, finishing);
      if (await place.finds(`select from ${table} where ${quoted(name)} is not null`)) return;
      stored.columns = stored.columns.filter((column) => column !== several);
      await place.runAll([change.alter(stored, `drop column ${quoted(name)}`)]);
    },
  });
}

function addJoin(change: Change, layout: Layout, join: StoredJoin, reference: Reference): void {
  const { place, holdings } = change;
  const source =
    joinSource(change, spareJoins(change, layout), reference) ??
    columnSource(change, reference) ??
    joinSource(change, formerJoins(change, reference), reference);
  const before = [...(source?.clear ?? [])];
  const occupant = holdings.joins.find(({ name }) => name === join.name);
  if (occupant) {
    occupant.name = change.asideName(join.name);
    before.push(`alter table ${place.qualified(join.name)} rename to ${quoted(occupant.name)}`);
  }
  const { table, keys } = createJoin(place, join, holdings.applied.length);
  before.push(...table);
  if (source)
    before.push(`insert into ${place.qualified(join.name)} select * from ${source.links}`, ...source.finally);
  holdings.joins.push(structuredClone(join));
  change.created.push(join.name);
  const field = `${reference.table.name}.${reference.path}`;
  change.steps.push({
    description: source
      ? `move the links of ${field} to its join table`
      : `create the join table of ${field}${occupant ? `, and set aside its links to ${occupant.to.collection}` : ""}`,
    lacks: "storage",
    before: [...before, ...keys],
  });
}

/** Makes join tables, and moves the links of each reference that is now kept in another place. */
export function placeLinks(change: Change, layout: Layout): void {
  const pairs = pairsOf(layout);
  const needed = needsOf(layout).holdings.joins;
  const heldAs = (join: StoredJoin) => change.holdings.joins.find((one) => sameJoin(one, join));
  // A renamed list takes its table along, so a new list with its old name comes to lack one.
  const lacking = () => needed.find((join) => !heldAs(join));
  for (let join = lacking(); join; join = lacking())
    addJoin(change, layout, join, pairs.get(join.name) as Reference);
  for (const join of needed) Object.assign(heldAs(join) as StoredJoin, structuredClone(join));
  for (const table of layout.tables.values()) {
    const stored = change.table(table.name) as StoredTable;
    for (const reference of table.references.values()) {
      const held = columnAt(stored, reference.path);
      if (reference.storage !== "column" || !held || change.formerName(held)) continue;
      const source =
        joinSource(change, spareJoins(change, layout), reference) ?? columnSource(change, reference);
      if (source) moveToColumn(change, stored, held, reference, source);
    }
  }
}
