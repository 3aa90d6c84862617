import type { Json, JsonObject } from "@backlot/schema";
import type { Condition } from "./condition.js";
import type { Column, Reference } from "./layout.js";

/**
 * An item's columns, nested as in the API's JSON: `{ _id, address: { city }, _meta: { version } }`.
 * Values are in their one JSON form: a datetime is ISO 8601 in UTC with milliseconds, a date `YYYY-MM-DD`,
 * a decimal a string, bytes base64, and an unset value `null` (`[]` in a list column).
 */
export interface Stored extends JsonObject {
  _id: string;
}

/** One result of a query. The caller owns it, and may change it. */
export interface Row {
  /** `_id`, and at least the columns asked for. */
  readonly item: Stored;
  /** Grows with creation order, and is unique in the table: all numbers, or all strings in code point order. */
  readonly order: number | string;
  /** One answer for each extra asked for, in the same order. */
  readonly extras: readonly (boolean | string[] | Row | null)[];
}

/** Something to work out for each row. */
export type Extra =
  /** Whether the row meets a condition. */
  | { readonly is: "flag"; readonly where: Condition }
  /** The ids of the linked items that meet `where`, in the reference's order. A list even for a single one. */
  | { readonly is: "ids"; readonly reference: Reference; readonly where: Condition }
  /** The row that a single reference leads to, if it meets `where`; else `null`. */
  | {
      readonly is: "row";
      readonly reference: Reference;
      readonly where: Condition;
      readonly select: Projection;
    };

/** What to read of each row. Core reuses `columns` arrays, so one can key a WeakMap. */
export interface Projection {
  /** Always includes `_id`. */
  readonly columns: readonly Column[];
  readonly extras: readonly Extra[];
}

/** One key of a sort. Unset values come last in both directions. */
export interface SortKey {
  /** Single references to follow first. The value is unset unless each item reached meets its `where`. */
  readonly via: readonly { readonly reference: Reference; readonly where: Condition }[];
  /** The value is unset unless the queried row meets this. */
  readonly when: Condition;
  /** A column of the last table reached, of an ordered kind; or, for the fallback alone, code. */
  readonly by: Column | Calculated;
  readonly descending: boolean;
}

/** A sort value that only code can work out. */
export interface Calculated {
  readonly kind: Column["kind"];
  readonly needs: Projection;
  value(row: Row): Json;
}

/** Where a row stands in a sort: its value for each key, then its `order`. */
export type Position = readonly Json[];

/** A question about one table. */
export interface Query {
  readonly where: Condition;
  readonly select: Projection;
  /** Creation order, ascending, is the default and breaks ties. */
  readonly sort?: readonly SortKey[];
  /** Only rows past this position. Its values are of the right kinds, but for the last, which a user may forge. */
  readonly after?: Position;
  readonly skip?: number;
  /** All rows, by default. May be 0, to count alone. */
  readonly limit?: number;
  /** Count all that meet `where`, whatever `after`, `skip` and `limit` say. */
  readonly total?: boolean;
  /** Until the transaction ends, keep others from changing the rows, or from deleting or linking to them too. */
  readonly lock?: "change" | "delete";
}

/** The answer to a query. */
export interface Found {
  readonly rows: Row[];
  /** `null` unless the query asked. */
  readonly total: number | null;
  /** The last row's position, when `limit` left rows after it; else `null`. */
  readonly next: Position | null;
}
