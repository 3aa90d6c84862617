import { LimitError } from "@backlot/schema";
import { type Entry, invalidAt } from "@backlot/schema/internal";
import type { Limits } from "../limits.js";
import type { Model } from "../model/model.js";
import { resolvePath, tooDeep } from "../query/path.js";

/** Which parts of an item to give. */
export interface ReadOptions<Path extends string = string> {
  /** Only these, and `_id`. `*` stands for all that an item has by default. A path through a reference expands it. */
  readonly fields?: readonly (Path | "*")[] | undefined;
  /** References to give as items in place of ids. */
  readonly expand?: readonly Path[] | undefined;
  /** `v` leaves out the fields tagged `!v`, and `+v` all but those tagged `v`. The default is `client`. */
  readonly view?: string | undefined;
}

/** What is wanted of the items of one collection, at one place in an answer. */
export interface Wanted {
  /** All that an item has by default. */
  all: boolean;
  readonly named: Set<Entry>;
  readonly expanded: Map<Entry, Wanted>;
}

/** Turns `fields` and `expand` into a tree. */
export function readWanted(model: Model, { fields, expand = [] }: ReadOptions, limits: Limits): Wanted {
  const root: Wanted = { all: !fields || fields.includes("*"), named: new Set(), expanded: new Map() };
  let expansions = 0;
  const descend = (from: Wanted, entry: Entry, all: boolean): Wanted => {
    let inner = from.expanded.get(entry);
    if (!inner) {
      if (++expansions > limits.expansions)
        throw new LimitError(`A query may expand at most ${limits.expansions} references`);
      inner = { all, named: new Set(), expanded: new Map() };
      from.expanded.set(entry, inner);
      from.named.add(entry);
    }
    return inner;
  };

  for (const path of fields ?? []) {
    if (path === "*") continue;
    const { hops, entry } = resolvePath(model, path, limits.expandDepth);
    hops.reduce((from, hop) => descend(from, hop.entry, false), root).named.add(entry);
  }
  // An expanded item is whole, unless `fields` has said what to give of it.
  for (const path of expand) {
    const { hops, model: last, entry } = resolvePath(model, path, limits.expandDepth);
    if (hops.length === limits.expandDepth) throw tooDeep(limits.expandDepth);
    if (!last.references.has(entry)) throw invalidAt(path, "is not a reference, so it cannot be expanded");
    [...hops, { entry }].reduce((from, hop) => descend(from, hop.entry, true), root);
  }
  return root;
}
