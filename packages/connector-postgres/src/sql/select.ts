import type { Found, Query, Row, Table } from "@backlot/connector";
import type { Cell, Statement } from "../pool/statement.js";
import { sqlTypes } from "../storage/types.js";
import { conditionSql } from "./condition.js";
import type { Draft } from "./draft.js";
import { Output } from "./projection.js";
import { anyOf, indexFor, type Key, orderSql, type Run, runsAfter, sortSql } from "./sort.js";

/** A statement, and the way to read what it returns. */
export interface Reading<T> {
  readonly statement: Statement;
  read(rows: readonly Cell[][]): T;
}

const LOCKS = { change: " for no key update of t", delete: " for update of t" };

/** The rows that a query asks for, and one more, which tells whether there is a next page. */
class Page {
  readonly where: string;
  readonly keys: readonly Key[];
  /** The keys as a query around `subquery` sees them. */
  readonly outerKeys: readonly Key[];
  /** Each run is read from an index by itself; `or` between them would have Postgres scan from the start. */
  readonly split: boolean;
  readonly #source: string;
  readonly #runs: readonly Run[];
  readonly #window: string;
  readonly #runLimit: string = "";
  readonly #backwards: boolean;

  constructor(draft: Draft, table: Table, { where, sort = [], after, skip, limit }: Query) {
    const { keys, joins } = sortSql(draft, sort);
    this.where = conditionSql(draft, "t", where);
    this.keys = keys;
    this.outerKeys = keys.map((key, i) => ({ ...key, sql: `t."$${i}"` }));
    this.#source = `from ${draft.table(table)} t${joins} where ${this.where}`;

    const [first] = keys;
    const index = limit === undefined ? "none" : indexFor(table, first);
    this.#backwards = index === "ascending" && first?.descending === true;
    const halves = (key: Key): Run[] => [
      { sql: `${key.sql} is not null`, set: true },
      { sql: `${key.sql} is null`, set: false },
    ];
    this.#runs = after ? runsAfter(draft, keys, after) : first && this.#backwards ? halves(first) : [];
    this.split = index !== "none" && this.#runs.length > 0;

    // The limit is part of the text, since the best plan depends on it.
    const offset = skip ? draft.value("int", skip) : "";
    this.#window =
      (limit === undefined ? "" : ` limit ${Number(limit) + 1}`) + (offset && ` offset ${offset}`);
    if (this.split) this.#runLimit = ` limit ${Number(limit) + 1}${offset && ` + ${offset}`}`;
  }

  /** A whole query, for a page that is not split. */
  select(list: string): string {
    const past = this.#runs.length > 0 ? ` and ${anyOf(this.#runs)}` : "";
    return `select ${list} ${this.#source}${past}${orderSql(this.keys)}${this.#window}`;
  }

  /** The page as a table: the rows' own columns, then their keys. */
  subquery(): string {
    const list = `t.*${this.keys.map(({ sql }, i) => `, ${sql} as "$${i}"`).join("")}`;
    if (!this.split) return `(${this.select(list)}) t`;
    // Where the first key is unset its direction makes no difference, and there is always an ascending index.
    const unsetKeys = this.keys.map((key, i) => (i === 0 ? { ...key, descending: false } : key));
    const runs = this.#runs.map(({ sql, set }) => {
      const order = orderSql(set ? this.keys : unsetKeys, this.#backwards);
      return `(select ${list} ${this.#source} and ${sql}${order}${this.#runLimit})`;
    });
    return `(select * from (${runs.join(" union all ")}) t${orderSql(this.outerKeys)}${this.#window}) t`;
  }
}

/** One statement for a whole query. With `lock`, it must need no join, and so no extras, sort or total. */
export function selectSql(draft: Draft, table: Table, query: Query): Reading<Found> {
  const { limit, select, lock } = query;
  const page = new Page(draft, table, query);
  const count = query.total ? `(select count(*) from ${draft.table(table)} t where ${page.where})` : "";
  // Past the last page there is no row to carry the total, so there the page is joined to the total instead.
  const mayOvershoot = count !== "" && (Boolean(query.skip) || query.after !== undefined);
  const nested = page.split || mayOvershoot || select.extras.length > 0;

  const output = new Output(draft);
  const readRow = output.project("t", select);
  const keys = nested ? page.outerKeys : page.keys;
  const places = limit === undefined ? [] : keys.map(({ sql }) => output.add(sql));
  const totalPlace = count ? output.add(mayOvershoot ? "total.count" : count) : undefined;

  let text: string;
  if (nested) {
    const source = mayOvershoot ? `${count} total left join ${page.subquery()} on true` : page.subquery();
    text = `select ${output.list} from ${source}${output.joins}${orderSql(keys)}`;
  } else text = page.select(output.list) + (lock ? LOCKS[lock] : "");

  const read = (results: readonly Cell[][]): Found => {
    const length = results[0]?.[0] === null ? 0 : Math.min(results.length, limit ?? results.length);
    const rows: Row[] = [];
    for (let i = 0; i < length; i++) rows.push(readRow(results[i] as Cell[]) as Row);
    const total = totalPlace === undefined ? null : Number(results[0]?.[totalPlace] ?? 0);
    const last = results[length - 1];
    if (!last || results.length === length) return { rows, total, next: null };
    const values = keys.map(({ kind }, i) => {
      const cell = last[places[i] as number] as Cell;
      return cell === null ? null : sqlTypes[kind].read(cell);
    });
    return { rows, total, next: [...values, (rows.at(-1) as Row).order] };
  };
  return { statement: draft.finish(text), read };
}

/** Counts the rows that meet a query's condition. */
export function countSql(draft: Draft, table: Table, { where }: Query): Statement {
  return draft.finish(
    `select count(*) from ${draft.table(table)} t where ${conditionSql(draft, "t", where)}`,
  );
}

/** Locks a query's rows in creation order, whatever its sort, and returns their ids. */
export function lockSql(draft: Draft, table: Table, query: Query, lock: keyof typeof LOCKS): Statement {
  const page = new Page(draft, table, query).subquery();
  return draft.finish(
    `select t._id from ${draft.table(table)} t where t._id in (select t._id from ${page}) order by t._order${LOCKS[lock]}`,
  );
}
