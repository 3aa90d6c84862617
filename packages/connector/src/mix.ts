import { brokenModel } from "@backlot/schema/internal";
import type { Connector, Store } from "./connector.js";
import type { Layout, Table } from "./layout.js";

/** Which connector keeps each collection. `parts[0]` is the default. */
interface Plan {
  readonly partOf: ReadonlyMap<string, number>;
  /** Each part's share of a layout. Stores key their caches by it, so all tenants get the same objects. */
  readonly shares: WeakMap<Layout, readonly Layout[]>;
}

function sharesOf(plan: Plan, layout: Layout, count: number): readonly Layout[] {
  let shares = plan.shares.get(layout);
  if (shares) return shares;
  const unknown = [...plan.partOf.keys()].filter((name) => !layout.tables.has(name));
  if (unknown.length > 0) {
    const message = `is not a collection of ${layout.name}`;
    throw brokenModel(
      "The mix of connectors",
      unknown.map((path) => ({ path, message })),
    );
  }
  shares = Array.from({ length: count }, (_, part) => ({
    name: layout.name,
    tables: new Map([...layout.tables].filter(([name]) => (plan.partOf.get(name) ?? 0) === part)),
  }));
  plan.shares.set(layout, shares);
  return shares;
}

function mixed(plan: Plan, parts: readonly Connector[]): Connector {
  const connector: Connector = {
    open(layout) {
      const shares = sharesOf(plan, layout, parts.length);
      const opened = parts.map((part, i) => part.open(shares[i] as Layout));
      return (table) => (opened[plan.partOf.get(table.name) ?? 0] as (table: Table) => Store)(table);
    },
    async close() {
      const failed = (await Promise.allSettled(parts.map((part) => part.close()))).find(
        (one) => one.status === "rejected",
      );
      if (failed) throw failed.reason;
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
  const parts = [...new Set([main, ...Object.values(others)])];
  const partOf = new Map(Object.entries(others).map(([name, part]) => [name, parts.indexOf(part)]));
  return mixed({ partOf, shares: new WeakMap() }, parts);
}

/** Declares that all tenants read and write the same items in this connector. */
export function shared(connector: Connector): Connector {
  const open: Connector["open"] = (layout) => connector.open(layout);
  // One tenant that closes its view must not close the place for the others.
  const view: Connector = { open, forTenant: () => view, close: async () => {} };
  return { open, forTenant: () => view, close: () => connector.close() };
}
