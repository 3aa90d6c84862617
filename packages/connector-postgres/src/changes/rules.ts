import type { Table } from "@backlot/connector";
import { ConflictError } from "@backlot/schema";
import type { StoredIndex } from "../storage/indexes.js";
import { quoted, sqlName } from "../storage/names.js";
import type { Change } from "./change.js";
import { createIndex, createKey, trigramClass } from "./ddl.js";
import { needsMigration } from "./error.js";
import { columnAt, type StoredKey, type StoredTable } from "./holdings.js";

const INDEX_WORDS = {
  unique: "unique rule",
  asc: "index",
  desc: "descending index",
  unset: "index of unset values",
  search: "search index",
};

function lacking<Part extends { name: string; target?: string }>(
  parts: readonly Part[],
  others: readonly Part[],
): Part[] {
  return parts.filter(
    ({ name, target }) => !others.some((other) => other.name === name && other.target === target),
  );
}

function describe(table: StoredTable, { kind, paths }: StoredIndex): string {
  return `the ${INDEX_WORDS[kind]} on ${table.collection}.${paths.join(" with ")}`;
}

/** Drops the indexes and foreign keys that the model no longer has. None of them holds data. */
export function dropRules(change: Change, stored: StoredTable, wanted: StoredTable | undefined): void {
  // A dropped collection keeps its indexes, which are in nobody's way.
  for (const index of wanted ? lacking(stored.indexes, wanted.indexes) : []) {
    stored.indexes = stored.indexes.filter((one) => one !== index);
    const before = [`drop index if exists ${change.place.qualified(index.name)}`];
    change.steps.push({ description: `remove ${describe(stored, index)}`, before });
  }
  for (const key of lacking(stored.keys, wanted?.keys ?? [])) {
    stored.keys = stored.keys.filter((one) => one !== key);
    const before = [change.alter(stored, `drop constraint if exists ${quoted(key.name)}`)];
    change.steps.push({ description: `remove the foreign key on ${stored.collection}.${key.path}`, before });
  }
}

/** A query for the values that would break a unique rule. A new column is unset, or has one default throughout. */
function duplicates(
  change: Change,
  table: Table,
  stored: StoredTable,
  { paths }: StoredIndex,
): string | undefined {
  const names: string[] = [];
  for (const path of paths) {
    const name = change.formerName(columnAt(stored, path));
    if (name) names.push(name);
    else if ((table.columns.get(path)?.default ?? null) === null) return undefined;
  }
  const groups =
    names.length > 0 ? ` where (${names.join(", ")}) is not null group by ${names.join(", ")}` : "";
  return `select from ${change.place.qualified(stored.name)}${groups} having count(*) > 1`;
}

function addIndex(change: Change, table: Table, stored: StoredTable, index: StoredIndex): void {
  const { place } = change;
  const unique = index.kind === "unique";
  stored.indexes.push(index);
  change.steps.push({
    description: `add ${describe(stored, index)}`,
    lacks: unique ? "rule" : undefined,
    obstacle: unique && change.existed(stored) ? duplicates(change, table, stored, index) : undefined,
    after: async () => {
      const text = createIndex(
        place,
        stored,
        index,
        index.kind === "search" ? await trigramClass(place) : "",
      );
      await place.rows({ text }, { is: "write", table }).catch((error: unknown) => {
        const clash = error instanceof ConflictError && error.issues.length > 0;
        throw clash ? needsMigration(table.name, index.paths, "must be unique, but has duplicates") : error;
      });
    },
  });
}

function addKey(change: Change, stored: StoredTable, key: StoredKey): void {
  const { place } = change;
  const target = change.table(key.target) as StoredTable;
  const dangling = (column: string, targets: boolean) =>
    `select from ${place.qualified(stored.name)} t where t.${column} is not null` +
    (targets
      ? ` and not exists (select from ${place.qualified(target.name)} a where a._id = t.${column})`
      : "");
  const former = change.formerName(columnAt(stored, key.path));
  stored.keys.push(key);
  change.steps.push({
    description: `add the foreign key on ${stored.collection}.${key.path}`,
    lacks: "rule",
    obstacle: former && dangling(former, change.existed(target)),
    after: async () => {
      if (await place.finds(dangling(quoted(sqlName(key.path)), true))) {
        throw needsMigration(
          stored.collection,
          [key.path],
          `refers to items that ${key.target} does not have`,
        );
      }
      await place.runAll([createKey(place, stored, key)]);
    },
  });
}

/** Adds the indexes and foreign keys that a table lacks, once data migrations have had their turn. */
export function addRules(change: Change, table: Table, stored: StoredTable, wanted: StoredTable): void {
  for (const index of lacking(wanted.indexes, stored.indexes)) addIndex(change, table, stored, index);
  for (const key of lacking(wanted.keys, stored.keys)) addKey(change, stored, key);
}
