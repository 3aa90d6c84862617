import { brokenModel } from "@backlot/schema/internal";
import type { Connector, Store, StoreOf } from "./connector.js";
import type { Layout, Reference, Table } from "./layout.js";

/** How a layout is divided. Stores key their caches by a share, so all tenants get the same one of these. */
interface Division {
  /** For each part, its tables. */
  readonly shares: readonly Layout[];
  /** For a table whose references lead, however far, into other parts: one table of each part on the way. */
  readonly spans: ReadonlyMap<Table, readonly Table[]>;
  /** The many-to-many references between two parts. */
  readonly crossingLists: readonly Reference[];
}

/** Which connector keeps each collection, by its place among the parts. The default is the last. */
interface Plan {
  partOf(table: Table): number;
  divide(layout: Layout): Division;
}

/** What `shared` gives to each tenant. */
const sharedViews = new WeakSet<Connector>();

function spanOf(start: Table, partOf: Plan["partOf"]): Table[] {
  const reached = new Set([start]);
  for (const table of reached) for (const { target } of table.references.values()) reached.add(target);
  const onePerPart = new Map([...reached].map((table) => [partOf(table), table]));
  return onePerPart.size > 1 ? [...onePerPart.values()].sort((a, b) => partOf(a) - partOf(b)) : [];
}

function planOf(named: ReadonlyMap<string, number>, count: number): Plan {
  const divisions = new WeakMap<Layout, Division>();
  const partOf = (table: Table): number => named.get(table.name) ?? count - 1;
  function divide(layout: Layout): Division {
    const message = `is not a collection of ${layout.name}`;
    const faults = [...named.keys()].flatMap((path) => (layout.tables.has(path) ? [] : [{ path, message }]));
    if (faults.length > 0) throw brokenModel("The mix of connectors", faults);
    const tables = [...layout.tables.values()];
    return {
      shares: Array.from({ length: count }, (_, part) => ({
        name: layout.name,
        tables: new Map([...layout.tables].filter(([, table]) => partOf(table) === part)),
      })),
      spans: new Map(tables.map((table) => [table, spanOf(table, partOf)])),
      crossingLists: tables
        .flatMap((table) => [...table.references.values()])
        .filter(
          ({ storage, hidden, table, target }) =>
            storage === "pairs" && !hidden && partOf(table) !== partOf(target),
        ),
    };
  }
  return {
    partOf,
    divide(layout) {
      if (!divisions.has(layout)) divisions.set(layout, divide(layout));
      return divisions.get(layout) as Division;
    },
  };
}

/** Each side stores such a list, so a shared item would hold the ids of every tenant's items. */
function refuseSharedLists(lists: readonly Reference[], isShared: (table: Table) => boolean): void {
  const message =
    "is a many-to-many between a tenant's items and shared ones; use a collection of links instead";
  const faults = lists
    .filter(({ table, target }) => isShared(table) !== isShared(target))
    .map(({ table, path }) => ({ path: `${table.name}.${path}`, message }));
  if (faults.length > 0) throw brokenModel("The mix of connectors", faults);
}

function mixed(plan: Plan, parts: readonly Connector[]): Connector {
  const connector: Connector = {
    open(layout) {
      const { shares, spans, crossingLists } = plan.divide(layout);
      refuseSharedLists(crossingLists, (table) => sharedViews.has(parts[plan.partOf(table)] as Connector));
      const opened = parts.map((part, i) => part.open(shares[i] as Layout));
      const storeOf = (table: Table): Store => (opened[plan.partOf(table)] as StoreOf)(table);
      return Object.assign(storeOf, { beginFirst: (table: Table) => (spans.get(table) ?? []).map(storeOf) });
    },
    async close() {
      const closed = await Promise.allSettled(parts.map((part) => part.close()));
      for (const one of closed) if (one.status === "rejected") throw one.reason;
    },
  };
  if (parts.every((part) => part.forTenant)) {
    connector.forTenant = (tenantId) =>
      mixed(
        plan,
        parts.map((part) => part.forTenant?.(tenantId) as Connector),
      );
  }
  return connector;
}

/**
 * Keeps the named collections in other connectors, and the rest, with history, in the first. References may cross
 * them. It separates tenants only if each of them does.
 */
export function mix(main: Connector, others: Readonly<Record<string, Connector>>): Connector {
  // Transactions begin in this order. Any write may end with history, so its store comes last.
  const parts = [...new Set(Object.values(others).filter((part) => part !== main)), main];
  const named = new Map(Object.entries(others).map(([name, part]) => [name, parts.indexOf(part)]));
  return mixed(planOf(named, parts.length), parts);
}

/** Declares that all tenants read and write the same items in this connector. */
export function shared(connector: Connector): Connector {
  const open: Connector["open"] = (layout) => connector.open(layout);
  // One tenant that closes its view must not close the place for the others.
  const view: Connector = { open, forTenant: () => view, close: async () => {} };
  sharedViews.add(view);
  return { open, forTenant: () => view, close: () => connector.close() };
}

/** Whether this is what `forTenant` gave of a shared connector, so that its items are no one tenant's. */
export function isSharedView(connector: Connector): boolean {
  return sharedViews.has(connector);
}
