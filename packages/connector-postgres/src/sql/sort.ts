import type { Column, Position, SortKey, Table } from "@backlot/connector";
import { invalidAt, type Kind, kinds } from "@backlot/schema/internal";
import { indexesOf } from "../storage/indexes.js";
import { conditionSql, linkSql } from "./condition.js";
import { columnSql, type Draft } from "./draft.js";

/** One key of a sort, in SQL. */
export interface Key {
  readonly sql: string;
  readonly kind: Kind;
  readonly descending: boolean;
  /** The column, if the key is just that, in the queried table. */
  readonly column: Column | undefined;
}

/** The keys of a sort on the row `t`, and the joins that reach them. */
export function sortSql(draft: Draft, sort: readonly SortKey[]): { keys: Key[]; joins: string } {
  let joins = "";
  const keys = sort.map(({ via, when, by, descending }): Key => {
    if (!("path" in by))
      throw new TypeError("Postgres cannot sort by a calculated value; ask `supports` first");
    let row = "t";
    for (const { reference, where } of via) {
      const target = draft.alias();
      joins += ` left join ${draft.table(reference.target)} ${target} on ${linkSql(draft, row, target, reference, where)}`;
      row = target;
    }
    const value = `${row}.${columnSql(by)}`;
    const sql = when === true ? value : `(case when ${conditionSql(draft, "t", when)} then ${value} end)`;
    return { sql, kind: by.kind, descending, column: when === true && via.length === 0 ? by : undefined };
  });
  return { keys, joins };
}

/** An `order by` clause. If the first key is `set` in every row, an index can be read backwards for it. */
export function orderSql(keys: readonly Pick<Key, "sql" | "descending">[], set = false): string {
  const terms = keys.map(({ sql, descending }, i) =>
    !descending ? `${sql}, ` : set && i === 0 ? `${sql} desc, ` : `${sql} desc nulls last, `,
  );
  return ` order by ${terms.join("")}t._order`;
}

/** Which ways round an index holds the rows for a key. */
export function indexFor(table: Table, key: Key | undefined): "none" | "ascending" | "both" {
  const path = key?.column?.path;
  if (path === undefined) return "none";
  const found = indexesOf(table).filter(({ kind, paths }) => kind !== "search" && paths.includes(path));
  if (found.some(({ kind }) => kind === "desc")) return "both";
  return found.length > 0 || path === "_id" ? "ascending" : "none";
}

function check(keys: readonly Key[], after: Position): void {
  const fits =
    after.length === keys.length + 1 &&
    Number.isSafeInteger(after.at(-1)) &&
    keys.every(({ kind }, i) => after[i] === null || kinds[kind].safeParse(after[i]).success);
  if (!fits) throw invalidAt("_after", "is not a cursor of this list");
}

/** A run of rows that are next to each other in a sort, so that an index can go straight to the first. */
export interface Run {
  readonly sql: string;
  /** The first key is set in all of them. */
  readonly set: boolean;
}

/** The rows past a position: those that tie with it on the first key, those beyond it, and the unset ones. */
export function runsAfter(draft: Draft, keys: readonly Key[], after: Position): Run[] {
  check(keys, after);
  let runs: Run[] = [{ sql: `t._order > ${draft.value("int", after.at(-1))}`, set: false }];
  for (const [i, { sql, kind, descending }] of [...keys.entries()].reverse()) {
    const later = anyOf(runs);
    if (after[i] === null) {
      runs = [{ sql: `${sql} is null and ${later}`, set: false }];
      continue;
    }
    const value = draft.value(kind, after[i]);
    // Given `=`, the planner would drop the key from the sort, and search all rows in creation order for the value.
    runs = [
      { sql: `${sql} between ${value} and ${value} and ${later}`, set: true },
      { sql: `${sql} ${descending ? "<" : ">"} ${value}`, set: true },
      { sql: `${sql} is null`, set: false },
    ];
  }
  return runs;
}

/** SQL for the rows of any of these runs. */
export function anyOf(runs: readonly Run[]): string {
  return `(${runs.map(({ sql }) => sql).join(" or ")})`;
}
