import type { SortKey } from "@backlot/connector";
import { and, idColumn } from "@backlot/connector/internal";
import { LimitError } from "@backlot/schema";
import { invalidAt, isOrdered, valueAt } from "@backlot/schema/internal";
import type { Access } from "../access.js";
import type { Model } from "../model/model.js";
import { evaluateRow } from "../model/whole.js";
import { notStored, resolvePath } from "./path.js";

function compileKey(access: Access, start: Model, key: string): SortKey {
  const path = key.replace(/^[-+]/, "");
  const { hops, model, entry, target } = resolvePath(start, path, access.app.limits.pathDepth);
  if (entry.field.isList || hops.some(({ reference }) => reference.many))
    throw invalidAt(path, "is in a list, so it cannot be sorted by");
  if (!isOrdered(entry.field.kind) || target.steps.length > 0)
    throw invalidAt(path, "has no order, so it cannot be sorted by");

  const [when = true, ...guards] = [...hops, { model, entry }].map((step) =>
    access.visible(step.model, step.entry),
  );
  const via = hops.map(({ model: from, reference }, place) => ({
    reference,
    where: and([access.reachable(from, reference), guards[place] ?? true]),
  }));
  const common = { via, when, descending: key.startsWith("-") };
  const column = model.table.columns.get(entry.path);
  if (column) return { ...common, by: column };
  const reference = model.references.get(entry);
  if (reference)
    return {
      ...common,
      via: [...via, { reference, where: access.linkShown(model, reference) }],
      by: idColumn,
    };
  if (!entry.field.computed) throw notStored(path);
  return {
    ...common,
    by: {
      kind: entry.field.kind,
      needs: model.whole,
      value: (row) => valueAt(evaluateRow(model, row, access.app).json, entry.keys) ?? null,
    },
  };
}

/** Sort paths as keys. A value that the user may not read sorts as unset. */
export function compileSort(access: Access, model: Model, keys: readonly string[]): SortKey[] {
  const { sortKeys } = access.app.limits;
  if (!Array.isArray(keys)) throw invalidAt("sort", 'must be a list of paths, such as ["-name"]');
  if (keys.length > sortKeys) throw new LimitError(`A sort may have at most ${sortKeys} keys`);
  return keys.map((key) => compileKey(access, model, key));
}
