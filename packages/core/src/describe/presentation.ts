import { type Entry, inView } from "@backlot/schema/internal";
import { isSecret } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";

const LABELS = [["name"], ["first_name", "last_name"], ["title"], ["label"], ["login"], ["email"]];
const DEFAULT_COLUMNS = 7;

function isPlain(entry: Entry): boolean {
  return (
    !isSecret(entry.field) &&
    inView(entry, "client") &&
    (entry.field.computed !== undefined || inView(entry, "save"))
  );
}

/** The fields that name an item: the model's choice, or else the likeliest text. */
export function labelFields({ spec, shape }: Model): string[] {
  if (spec.options.labelField) return [spec.options.labelField].flat();
  const texts = shape.leaves.filter(
    (entry) => entry.field.kind === "text" && isPlain(entry) && entry.keys.length === 1,
  );
  const usual = LABELS.find((paths) => paths.every((path) => texts.some((entry) => entry.path === path)));
  return usual ?? [(texts.find(({ field }) => field.options.required) ?? texts[0])?.path ?? "_id"];
}

/** The fields that a list shows: the model's choice, or else the label and the first short values. */
export function defaultColumns(model: Model): string[] {
  if (model.spec.options.columns) return [...model.spec.options.columns];
  const short = model.shape.leaves.filter((entry) => {
    const { kind, isList, options } = entry.field;
    return isPlain(entry) && !isList && kind !== "json" && kind !== "bytes" && !options.multiline;
  });
  const topFirst = short.toSorted((a, b) => a.keys.length - b.keys.length).map(({ path }) => path);
  return [...new Set([...labelFields(model), ...topFirst])].slice(0, DEFAULT_COLUMNS);
}
