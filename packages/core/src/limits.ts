import { defaultFilterLimits, type FilterLimits } from "@backlot/schema/internal";

/** Bounds on what one call may ask for. Past one, the call fails with a LimitError that gives it. */
export interface Limits extends FilterLimits {
  /** Items in one page. */
  readonly pageSize: number;
  /** References that one path of a filter or a sort may cross. */
  readonly pathDepth: number;
  /** References that one path of `_expand` or `_fields` may cross. */
  readonly expandDepth: number;
  /** References that one query may expand. */
  readonly expansions: number;
  /** Items that expanding may add to one answer. */
  readonly expandedItems: number;
  /** Keys in a sort. */
  readonly sortKeys: number;
  /** Words in a search. */
  readonly searchWords: number;
  /** Files in one list, or in one action's input. */
  readonly listedFiles: number;
  /** Seconds that one event listener or action may take. */
  readonly hookSeconds: number;
}

/** The bounds that hold unless others are given. */
export const defaultLimits: Limits = {
  ...defaultFilterLimits,
  pageSize: 10_000,
  pathDepth: 6,
  expandDepth: 6,
  expansions: 30,
  expandedItems: 100_000,
  sortKeys: 10,
  searchWords: 20,
  listedFiles: 1000,
  hookSeconds: 30,
};
