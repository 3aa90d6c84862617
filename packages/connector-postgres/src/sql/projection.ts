import type { Column, Extra, Projection, Row, Stored } from "@backlot/connector";
import type { Json, JsonObject } from "@backlot/schema";
import type { Cell } from "../pool/statement.js";
import { sqlTypes } from "../storage/types.js";
import { conditionSql, linkedRows, linkSql } from "./condition.js";
import { columnSql, type Draft } from "./draft.js";
import { remembered } from "./remembered.js";

/** Reads something from the cells of one result row. */
type Reader<T> = (cells: readonly Cell[]) => T;

/** Reads a value from the cells that start at `first`. */
type PartReader = (cells: readonly Cell[], first: number) => Json;

interface Placed {
  readonly column: Column;
  readonly place: number;
}

function cellReader({ column, place }: Placed): PartReader {
  const { read } = sqlTypes[column.kind];
  const { isList } = column;
  return (cells, first) => {
    const cell = cells[first + place] as Cell;
    return cell !== null ? read(cell) : isList ? [] : null;
  };
}

function dictReader(columns: readonly Placed[], depth: number): PartReader {
  const groups = new Map<string, Placed[]>();
  for (const placed of columns) {
    const key = placed.column.keys[depth] as string;
    groups.set(key, [...(groups.get(key) ?? []), placed]);
  }
  const keys = [...groups.keys()];
  const readers = [...groups.values()].map((group) => {
    const first = group[0] as Placed;
    return first.column.keys.length === depth + 1 ? cellReader(first) : dictReader(group, depth + 1);
  });
  // Copying a template gives every item one shape, and makes even `__proto__` an ordinary key.
  const template: JsonObject = Object.fromEntries(keys.map((key) => [key, null]));
  return (cells, first) => {
    const dict = { ...template };
    for (let i = 0; i < keys.length; i++) dict[keys[i] as string] = (readers[i] as PartReader)(cells, first);
    return dict;
  };
}

const shapeOf = remembered((columns: readonly Column[]) => ({
  names: ["_order", ...columns.map(columnSql)],
  lists: new Map<string, string>(),
  read: dictReader(
    columns.map((column, i) => ({ column, place: i + 1 })),
    0,
  ),
}));

/** Aliases are numbered, so the same few come up again and again. */
const LISTS_KEPT = 16;

/** The select list of a statement, with the joins that it needs. */
export class Output {
  joins = "";
  #list = "";
  #width = 0;

  constructor(private readonly draft: Draft) {}

  get list(): string {
    return this.#list;
  }

  /** Adds SQL for `width` cells, and returns the place of the first. */
  add(sql: string, width = 1): number {
    this.#list = this.#width === 0 ? sql : `${this.#list}, ${sql}`;
    this.#width += width;
    return this.#width - width;
  }

  /** Adds a projection of the row that has this alias. It reads as `null` where an outer join found none. */
  project(row: string, { columns, extras }: Projection): Reader<Row | null> {
    const { names, lists, read } = shapeOf(columns);
    const list = lists.get(row) ?? names.map((name) => `${row}.${name}`).join(", ");
    if (lists.size < LISTS_KEPT) lists.set(row, list);
    const first = this.add(list, names.length);
    const readers = extras.map((extra) => this.#extra(row, extra));
    return (cells) =>
      cells[first] === null
        ? null
        : {
            item: read(cells, first) as Stored,
            order: Number(cells[first]),
            extras: readers.map((one) => one(cells)),
          };
  }

  #extra(row: string, extra: Extra): Reader<Row["extras"][number]> {
    const { draft } = this;
    if (extra.is === "flag") {
      const place = this.add(conditionSql(draft, row, extra.where));
      return (cells) => cells[place] === "t";
    }
    if (extra.is === "ids") {
      const { source, id, order } = linkedRows(draft, row, extra.reference, extra.where);
      const place = this.add(`to_json(array(select ${id} ${source} order by ${order}))`);
      return (cells) => JSON.parse(cells[place] as string);
    }
    const target = draft.alias();
    const link = linkSql(draft, row, target, extra.reference, extra.where);
    this.joins += ` left join ${draft.table(extra.reference.target)} ${target} on ${link}`;
    return this.project(target, extra.select);
  }
}
