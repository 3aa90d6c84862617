import type { Json } from "@backlot/schema";
import type { Kind } from "@backlot/schema/internal";

/** One stored value of an item. Dicts are flattened into columns; a list, tuple or free dict is one column. */
export interface Column {
  /** Dotted, and unique in its table: `address.city`, `_id`, `_meta.ctime`. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly kind: Kind;
  /** An unset value reads as `[]`, not `null`. */
  readonly isList: boolean;
  /** Every write gives it a value. Items stored under an older model may still lack one. */
  readonly required: boolean;
  /** The model's default, when it is a constant: what items stored before this column existed should get. */
  readonly default?: Json;
  /** Worked out from other fields at each write, so items stored before it existed need a data migration. */
  readonly computed?: boolean;
  /** The path that it had in an older model. */
  readonly renamedFrom?: string;
}

/** What deleting an item does to the items that one of its references leads to. */
export type DeleteStrategy = "must-be-empty" | "delete" | "unlink";

/** One side of a link between two tables. */
export interface Reference {
  /** Dotted. The far side of a one-way reference is no field, and its path starts with `_`. */
  readonly path: string;
  readonly keys: readonly string[];
  readonly table: Table;
  readonly target: Table;
  /** The other side. A one-way reference has one too, which is `hidden`. */
  readonly reverse: Reference;
  /** No field of the model stands for this side. */
  readonly hidden: boolean;
  /** It leads to a list of items. */
  readonly many: boolean;
  readonly required: boolean;
  /**
   * Where the link is kept.
   * - `column`: in `column`, a column of this table that holds the target's id.
   * - `derived`: in `reverse.column`. A derived list is in its members' creation order.
   * - `pairs`: both sides are lists, and each keeps its own order.
   */
  readonly storage: "column" | "derived" | "pairs";
  readonly column?: Column;
  /** Core carries this out; a store only has to refuse a link to nothing. */
  readonly onDelete: DeleteStrategy;
  readonly renamedFrom?: string;
}

/** An index on one column or several. Rows with an unset value in any of them never clash. */
export interface Index {
  readonly columns: readonly Column[];
  readonly unique: boolean;
}

/** What one collection stores. A name that starts with `_` is one of Backlot's own tables. */
export interface Table {
  readonly name: string;
  readonly id: Column;
  /** By path: `_id`, the fields in declared order, then the columns of `_meta`. */
  readonly columns: ReadonlyMap<string, Column>;
  /** By path, the hidden sides too. */
  readonly references: ReadonlyMap<string, Reference>;
  /** Unique ones must be enforced, and include the column of a one-to-one reference. The rest are for speed. */
  readonly indexes: readonly Index[];
  /** Text columns that the model wants indexed for `search` comparisons. */
  readonly searchIndex: readonly Column[];
}

/** All that one backoffice stores. It is made once and shared by every tenant, so it can key a WeakMap. */
export interface Layout {
  readonly name: string;
  /** The tables for this store. When connectors are mixed, a reference may lead to a table that is not here. */
  readonly tables: ReadonlyMap<string, Table>;
}

function column(path: string, kind: Kind): Column {
  return { path, keys: path.split("."), kind, isList: false, required: true };
}

/** The column `_id`, which all tables share. */
export const idColumn: Column = column("_id", "id");

/** The column `_meta.version`, which all tables share. */
export const versionColumn: Column = column("_meta.version", "int");

/** The columns of `_meta`, which all tables share. */
export const metaColumns: readonly Column[] = [
  column("_meta.ctime", "datetime"),
  column("_meta.mtime", "datetime"),
  versionColumn,
  column("_meta.created_by._id", "id"),
  column("_meta.created_by.login", "text"),
  column("_meta.modified_by._id", "id"),
  column("_meta.modified_by.login", "text"),
];
