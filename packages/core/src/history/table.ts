import type { Column, Condition, Stored, Table } from "@backlot/connector";
import { among, and, compare } from "@backlot/connector/internal";
import type { TableModel } from "@backlot/refs/internal";
import { field, type Json, type JsonObject } from "@backlot/schema";
import type { Model } from "../model/model.js";

/** One table holds the history of all a backoffice's collections. */
export const HISTORY_TABLE = "_history";

const key = { ...field.string({ required: true }), kind: "id" } as const;

/** That table. Who and when are its rows' own `_meta`. This is a stored format. */
export const historyModel: TableModel = {
  fields: {
    collection: key,
    item: key,
    version: field.int({ required: true }),
    op: key,
    /** The item after the write; for a delete, before it. */
    snapshot: field.freeDict(),
    /** For an update: the value that each changed path had before. */
    previous: field.freeDict(),
    /** This is a delete, and the item has not come back since. */
    gone: field.bool(),
  },
  indexes: [
    ["collection", "item", "version"],
    ["collection", "_meta.ctime"],
  ],
};

/** A row of that table. */
export interface HistoryRow extends Stored {
  collection: string;
  item: string;
  version: number;
  op: "create" | "update" | "delete";
  snapshot: Stored;
  previous: Record<string, Json> | null;
  gone: boolean;
  _meta: JsonObject;
}

/** The history table of one collection's backoffice, and the conditions that pick from it. */
export class HistoryTable {
  readonly table: Table;
  readonly #model: Model;

  constructor(model: Model) {
    this.#model = model;
    this.table = model.backoffice.layout.tables.get(HISTORY_TABLE) as Table;
  }

  column(path: string): Column {
    return this.table.columns.get(path) as Column;
  }

  is(path: string, value: Json): Condition {
    return compare(this.column(path), { op: "eq", value });
  }

  /** The entries of the collection, or of some of its items. */
  of(ids?: readonly string[]): Condition {
    return and([this.is("collection", this.#model.name), !ids || among(this.column("item"), ids)]);
  }

  /** The entries that are older than the collection keeps them. */
  expired(): Condition {
    const days = this.#model.history?.days;
    if (days === undefined) return false;
    const cutoff = new Date(Math.max(Date.now() - days * 86_400_000, 0));
    return compare(this.column("_meta.ctime"), { op: "lt", value: cutoff.toISOString() });
  }
}
