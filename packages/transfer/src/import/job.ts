import type { Model, Scope } from "@backlot/core/internal";
import type { Entry } from "@backlot/schema/internal";
import type { ImportOptions } from "../options.js";
import type { Sheet } from "../read/sheet.js";
import type { Report } from "./report.js";

/** Items that a row links to, by one of their keys. */
export interface Wanted {
  readonly row: number;
  /** The reference. */
  readonly entry: Entry;
  readonly key: Entry;
  readonly values: readonly unknown[];
  /** A derived list in a row with an `_id`, as an export writes it: the members' own rows decide. */
  readonly isEcho?: boolean;
}

/** A row on its way to being an item. */
export interface Row {
  readonly row: number;
  readonly input: Record<string, unknown>;
  /** The item that it changes. */
  match?: string;
  /** Links that are not in `input` yet. */
  wanted?: Wanted[];
  /** Fields whose issue has been reported, or is another row's. */
  excused?: string[];
}

/** One file of an import. */
export interface Source {
  readonly model: Model;
  /** For messages. */
  readonly name: string | undefined;
  readonly size: number;
  readonly sheet: Sheet;
  /** The fields that the file has been seen to give. */
  readonly given: Set<Entry>;
  /** Links that wait for the end of the import, by the id of the item that has them. */
  readonly waiting: Map<Entry, Map<string, Wanted[]>>;
  /** The keys of rows that were refused, so that the rows which link to them are not blamed too. */
  readonly refused: Map<Entry, Set<string | undefined>>;
}

/** One import. */
export interface Job {
  readonly scope: Scope;
  readonly options: ImportOptions;
  readonly report: Report;
  readonly sources: ReadonlyMap<Model, Source>;
  /** The collections that may still get items. */
  readonly unfinished: Set<Model>;
  /** How many bad rows have been found by splitting batches, which is slow. */
  singledOut: number;
}

/** Says that nothing more is to be reported about a row's field. */
export function excuse(row: Row, path: string): void {
  row.excused = [...(row.excused ?? []), path];
}
