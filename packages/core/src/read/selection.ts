import { and } from "@backlot/connector/internal";
import { type Json, NotFoundError, RightsError } from "@backlot/schema";
import { dottedPath, isPlainObject, joinPath, own, quote, settled } from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import { type Model, targetOf } from "../model/model.js";
import { compileFilter } from "../query/filter.js";
import { type ListQuery, listPage, type Page } from "./list.js";
import { planAnswer } from "./plan.js";

const isIndex = (key: string): boolean => /^-?\d+$/.test(key);

const EACH = "[]";

/** A column's names and indexes, with `EACH` for a wildcard. */
const keysOf = (column: string): string[] =>
  dottedPath(column.replaceAll("[*]", `.${EACH}`).replace(/\[(-\d+)\]/g, ".$1")).split(".");

/** The fields that a selection's columns are read from: each column's path, up to the field that holds it. */
export function selectionFields(start: Model, columns: readonly string[]): string[] {
  return columns.map((column) => {
    const keys = keysOf(column).filter((key) => !isIndex(key) && key !== EACH);
    let [model, prefix] = [start, ""];
    for (const [place, key] of keys.entries()) {
      const entry = model.readable.get(joinPath(prefix, key));
      const reference = entry && model.references.get(entry);
      if (reference) [model, prefix] = [targetOf(model, reference), ""];
      else if (entry?.field.fields) prefix = entry.path;
      else if (entry?.field.type === "tuple") return keys.slice(0, place + 1).join(".");
    }
    return keys.join(".");
  });
}

/** Through a list, a column gives a list. What is hidden or unset gives `null`. */
function pick(value: Json | undefined, keys: readonly string[]): Json {
  const [key, ...rest] = keys;
  if (key === undefined) return value ?? null;
  if (Array.isArray(value)) {
    if (isIndex(key)) return pick(value.at(Number(key)), rest);
    return key === EACH && rest.length === 0
      ? value
      : value.flatMap((one) => pick(one, key === EACH ? rest : keys));
  }
  if (key === EACH) return pick(value, rest);
  return isPlainObject(value) ? pick(own(value, key) as Json, rest) : null;
}

/** One page of a selection. Its columns and filter see only what the user may read. */
export async function runSelection(
  call: Call,
  model: Model,
  name: string,
  query: ListQuery,
): Promise<Page<Json[]>> {
  const selection = model.spec.selections.get(name);
  if (!selection) throw new NotFoundError(`${model.name} has no selection ${quote(name)}`);
  const { access, user } = call;
  const allowed = access.granted(model, selection.can);
  if (allowed === false) throw new RightsError(`You may not run the selection ${name} of ${model.name}`);

  const { filter = {}, columns } = selection;
  const chosen = compileFilter(
    access,
    model,
    typeof filter === "function" ? settled(filter(user), name, "filter") : filter,
  );
  const plan = planAnswer(access, model, { fields: selectionFields(model, columns), view: query.view });
  const page = await listPage(
    call,
    plan,
    { ...query, sort: query.sort ?? selection.sort },
    and([allowed, chosen]),
  );
  const paths = columns.map(keysOf);
  return { ...page, result: page.result.map((item) => [item._id, ...paths.map((keys) => pick(item, keys))]) };
}
