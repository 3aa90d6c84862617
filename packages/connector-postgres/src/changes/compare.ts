import type { Layout, Table } from "@backlot/connector";
import type { Place } from "../place.js";
import { type Entry, holdingsIn } from "./catalog.js";
import { Change } from "./change.js";
import { addColumns, renameColumns, settleColumns } from "./columns.js";
import { createTable } from "./ddl.js";
import { needsOf, type StoredTable } from "./holdings.js";
import { placeLinks } from "./links.js";
import { addRules, dropRules } from "./rules.js";

/** Works out the steps from what a schema has recorded to what a layout needs. It does no I/O. */
export function compare(place: Place, layout: Layout, entries: readonly Entry[]): Change {
  const { holdings: needs, fingerprint } = needsOf(layout);
  const own = new Set([...layout.tables.keys()].filter((name) => name.startsWith("_")));
  const held = holdingsIn(entries, layout.name, own);
  const change = new Change(place, held, held.applied.includes(fingerprint));
  const { holdings, steps } = change;

  const all = needs.tables.map((wanted): [Table, StoredTable, StoredTable] => {
    let stored = change.table(wanted.collection);
    if (!stored) {
      stored = { ...structuredClone(wanted), indexes: [], keys: [] };
      holdings.tables.push(stored);
      change.created.push(stored.name);
      steps.push({
        description: `create the table of ${stored.collection}`,
        lacks: "storage",
        before: [createTable(place, stored)],
      });
    }
    return [layout.tables.get(wanted.collection) as Table, stored, wanted];
  });
  const existing = all.filter(([, stored]) => change.existed(stored));

  for (const three of existing) renameColumns(change, ...three);
  for (const three of existing) addColumns(change, ...three);
  placeLinks(change, layout);
  for (const three of existing) settleColumns(change, ...three);
  for (const stored of holdings.tables) {
    dropRules(
      change,
      stored,
      needs.tables.find(({ collection }) => collection === stored.collection),
    );
  }
  for (const three of all) addRules(change, ...three);
  holdings.applied.push(fingerprint);
  return change;
}
