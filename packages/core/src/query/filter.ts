import type { Condition } from "@backlot/connector";
import { and, compare, idColumn, linked, not, or } from "@backlot/connector/internal";
import { LimitError } from "@backlot/schema";
import {
  buildClause,
  buildFilter,
  type Comparison,
  comparer,
  type Entry,
  foldAccents,
  inView,
  invalidAt,
  isStorableText,
  type Target,
  valueAt,
  valuesWithin,
} from "@backlot/schema/internal";
import type { Access } from "../access.js";
import type { Model } from "../model/model.js";
import { predicate } from "../model/whole.js";
import { notStored, type Resolved, resolvePath } from "./path.js";

/** Some value of one field passes, in the items where the user may see that field. */
function fieldPasses(
  access: Access,
  model: Model,
  entry: Entry,
  target: Target,
  comparison: Comparison,
): Condition {
  const { steps, kind } = target;
  if (entry.field.fields) {
    const inside = [...model.readable.values()].filter(
      (one) => one.lineage.at(-2) === entry && inView(one, "save"),
    );
    return or(
      inside.map((one) => fieldPasses(access, model, one, { ...target, kind: one.field.kind }, comparison)),
    );
  }
  const visible = access.visible(model, entry);
  const column = model.table.columns.get(entry.path);
  if (column) return and([visible, { is: "compare", column, steps, kind, comparison }]);

  const reference = model.references.get(entry);
  if (reference) {
    // A list leaves hidden items out, but a single reference to one still reads as its id.
    const among = reference.many ? access.reachable(model, reference) : access.linkShown(model, reference);
    return and([
      visible,
      linked(reference, and([among, comparison.op === "set" || compare(idColumn, comparison)])),
    ]);
  }
  if (!entry.field.computed) throw notStored(entry.path);
  const passes = comparer(kind, comparison);
  return and([
    visible,
    predicate(model, access.app, ({ json }) => valuesWithin(valueAt(json, entry.keys), steps).some(passes)),
  ]);
}

/** Some value at a path passes. Whatever the user may not read, at any step, counts as unset. */
function pathPasses(
  access: Access,
  { hops, model, entry, target }: Resolved,
  comparison: Comparison,
): Condition {
  return hops.reduceRight(
    (beyond, hop) =>
      and([
        access.visible(hop.model, hop.entry),
        linked(hop.reference, and([access.reachable(hop.model, hop.reference), beyond])),
      ]),
    fieldPasses(access, model, entry, target, comparison),
  );
}

/** A filter as a condition, with the user's rights along every path. */
export function compileFilter(access: Access, model: Model, filter: unknown): Condition {
  const { limits } = access.app;
  return buildFilter<Condition>(
    filter,
    {
      and,
      or,
      not,
      clause(clause) {
        const resolved = resolvePath(model, clause.path, limits.pathDepth);
        const any = (comparison: Comparison) => pathPasses(access, resolved, comparison);
        return buildClause(clause, resolved.target, any, { or, not }, limits);
      },
    },
    limits,
  );
}

/** Every word is in some searchable field, whatever its case and accents. */
export function compileSearch(access: Access, model: Model, text: string): Condition {
  const { searchWords, pathDepth } = access.app.limits;
  if (typeof text !== "string" || !isStorableText(text))
    throw invalidAt("_q", "must be text, without a NUL or a lone surrogate");
  const words = [...new Set(foldAccents(text).split(/\s+/).filter(Boolean))];
  if (words.length > searchWords) throw new LimitError(`A search may have at most ${searchWords} words`);
  const paths = model.search.map((path) => {
    const resolved = resolvePath(model, path, pathDepth);
    if (resolved.target.kind !== "text") throw invalidAt(path, "is not text, so it cannot be searched");
    return resolved;
  });
  return and(
    words.map((value) => or(paths.map((path) => pathPasses(access, path, { op: "search", value })))),
  );
}
