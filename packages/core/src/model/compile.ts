import type { Reference, Table } from "@backlot/connector";
import { layoutOf, type TableModel } from "@backlot/refs/internal";
import { field, type Issue } from "@backlot/schema";
import {
  brokenModel,
  type Entry,
  hasItemRules,
  inView,
  type Shape,
  shapeOf,
  somePart,
} from "@backlot/schema/internal";
import type { CollectionSpec } from "../definition/spec.js";
import { HISTORY_TABLE, historyModel } from "../history/table.js";
import { definitionFaults, modelFaults, nameFaults } from "./faults.js";
import { hasLifecycle, lifecycleOf } from "./lifecycle.js";
import { ownEntries, ownFields } from "./meta.js";
import type { Compiled, Model } from "./model.js";

function searchPaths(spec: CollectionSpec, shape: Shape): readonly string[] {
  const isPlainText = (entry: Entry): boolean =>
    entry.field.kind === "text" &&
    !hasLifecycle(entry.field) &&
    entry.field.computed?.stored !== false &&
    inView(entry, "save") &&
    !entry.lineage.some((level) => level.field.options.exists);
  return spec.options.search ?? shape.leaves.filter(isPlainText).map(({ path }) => path);
}

function tableModel(spec: CollectionSpec): TableModel {
  const { unique, indexes, searchIndex } = spec.options;
  const shape = shapeOf(spec.fields);
  const isOwnText = (path: string) => shape.byPath.get(path)?.field.kind === "text";
  return {
    fields: spec.fields,
    unique,
    indexes: indexes?.map((paths) => [paths].flat()),
    searchIndex: searchIndex ? searchPaths(spec, shape).filter(isOwnText) : [],
  };
}

function compileModel(spec: CollectionSpec, backoffice: Compiled): Model {
  const table = backoffice.layout.tables.get(spec.name) as Table;
  const root = field.dict({ _id: ownFields._id, ...spec.fields, _meta: ownFields._meta });
  const shape = { ...shapeOf(spec.fields), root };
  const references = new Map<Entry, Reference>();
  for (const entry of shape.leaves) {
    const reference = table.references.get(entry.path);
    if (reference) references.set(entry, reference);
  }
  const filled = [...references]
    .filter(([entry, { column }]) => !column && entry.field.options.fill !== false)
    .map(([, reference]) => reference);
  const columns = [...table.columns.values()];
  const listensToWrites =
    [...spec.listeners.keys()].some((event) => event !== "loaded") ||
    shape.entries.some(({ field: { options } }) => options.on ?? options.onchange);
  const transforms = somePart(
    root,
    ({ options }) => options.transform !== undefined || typeof options.default === "function",
  );
  const { history } = spec.options;
  return {
    name: spec.name,
    spec,
    backoffice,
    shape,
    table,
    references,
    filled,
    listensToWrites,
    readable: new Map([...ownEntries, ...shape.entries].map((entry) => [entry.path, entry])),
    stored: { columns, extras: [] },
    whole: { columns, extras: filled.map((reference) => ({ is: "ids", reference, where: true })) },
    managed: shape.leaves.filter((entry) => hasLifecycle(entry.field)),
    seesWrites: listensToWrites || transforms || hasItemRules(shape),
    history: history === true ? {} : history || undefined,
    search: searchPaths(spec, shape),
    actionInputs: new Map([...spec.actions].map(([name, action]) => [name, shapeOf(action.input ?? {})])),
    columnSets: new Map(),
  };
}

/** Compiles a backoffice, or throws with every fault that it has. */
export function compile(name: string, specs: readonly CollectionSpec[], mayBeReserved: boolean): Compiled {
  const faults: Issue[] = [
    ...nameFaults(name, specs, mayBeReserved),
    ...specs.flatMap((spec) => definitionFaults(spec, specs)),
  ];
  const broken = () => brokenModel(`The backoffice ${name}`, faults);
  // What is not a field cannot be laid out.
  if (faults.some(({ message }) => message.startsWith("is not a field;"))) throw broken();

  const tables = Object.fromEntries(specs.map((spec) => [spec.name, tableModel(spec)]));
  if (specs.some((spec) => spec.options.history)) tables[HISTORY_TABLE] = historyModel;
  for (const { field } of specs.flatMap((spec) => shapeOf(spec.fields).leaves))
    Object.assign(tables, lifecycleOf(field)?.tables);
  const models = new Map<string, Model>();
  const compiled = { name, layout: layoutOf(name, tables, faults), models };
  for (const spec of specs) models.set(spec.name, compileModel(spec, compiled));
  for (const model of models.values()) faults.push(...modelFaults(model));
  if (faults.length > 0) throw broken();
  return compiled;
}
