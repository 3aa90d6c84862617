import type { Column, Index, Layout, Table } from "@backlot/connector";
import { idColumn, metaColumns } from "@backlot/connector/internal";
import type { Fields, Issue } from "@backlot/schema";
import { brokenModel, type Entry, inView, parseValue, shapeOf } from "@backlot/schema/internal";
import { linkOf } from "./fields.js";
import { formerPath, type Node, relate } from "./graph.js";

/** What a collection says about its storage. Indexes are lists of dotted paths. */
export interface TableModel {
  readonly fields: Fields;
  readonly unique?: readonly (readonly string[])[];
  readonly indexes?: readonly (readonly string[])[];
  readonly searchIndex?: readonly string[];
}

function columnOf(entry: Entry): Column {
  const { path, keys, field } = entry;
  const fallback = field.options.default;
  return {
    path,
    keys,
    kind: field.kind,
    isList: field.isList === true,
    required: field.options.required === true && !entry.lineage.some((level) => level.field.options.exists),
    default:
      fallback === undefined || typeof fallback === "function"
        ? undefined
        : parseValue(field, fallback, path, []),
    computed: field.computed?.stored,
    renamedFrom: formerPath(entry),
  };
}

/** Nothing that is stored would show whether such fields have changed places yet. */
function swappedNames({ shape, table }: Node): Issue[] {
  const formers = new Map(shape.leaves.map((entry) => [entry.path, formerPath(entry)]));
  return [...formers.keys()].flatMap((path) => {
    const earlier = new Set([formers.get(path)]);
    for (const one of earlier) if (one) earlier.add(formers.get(one));
    const message = "is in a circle of renamedFrom, but fields cannot swap names; use a data migration";
    return earlier.has(path) ? [{ path: `${table.name}.${path}`, message }] : [];
  });
}

function fill({ shape, table }: Node, model: TableModel, faults: Issue[]): void {
  const columns = table.columns as Map<string, Column>;
  const indexes = table.indexes as Index[];
  for (const entry of shape.leaves) {
    const { path, field } = entry;
    const reference = table.references.get(path);
    const unique = field.options.unique === true && !field.isList;
    const isVirtual = field.computed?.stored === false || !inView(entry, "save");
    if (isVirtual || (linkOf(field) && reference?.storage !== "column")) {
      if (unique && isVirtual)
        faults.push({ path: `${table.name}.${path}`, message: "is not stored, so it cannot be unique" });
      continue;
    }
    const column = columnOf(entry);
    columns.set(path, column);
    if (reference) Object.assign(reference, { column });
    if (unique || (reference && !reference.reverse.many)) indexes.push({ columns: [column], unique: true });
  }
  for (const column of metaColumns) columns.set(column.path, column);

  const find = (paths: readonly string[]): Column[] =>
    paths.flatMap((path) => {
      const column = columns.get(path);
      if (!column)
        faults.push({
          path: `${table.name}.${path}`,
          message: "is not a stored field, so it cannot be in an index",
        });
      return column ?? [];
    });
  for (const paths of model.unique ?? []) indexes.push({ columns: find(paths), unique: true });
  for (const paths of model.indexes ?? []) indexes.push({ columns: find(paths), unique: false });
  (table.searchIndex as Column[]).push(...find(model.searchIndex ?? []));
}

/** Works out what a set of collections stores. Its faults go to `faults` if that is given, and else are thrown. */
export function layoutOf(
  name: string,
  models: Readonly<Record<string, TableModel>>,
  faults?: Issue[],
): Layout {
  const found = faults ?? [];
  const nodes = new Map<string, Node>();
  for (const [tableName, { fields }] of Object.entries(models)) {
    const columns = new Map([[idColumn.path, idColumn]]);
    const table = {
      name: tableName,
      id: idColumn,
      columns,
      references: new Map(),
      indexes: [],
      searchIndex: [],
    };
    nodes.set(tableName, { shape: shapeOf(fields), table });
  }
  relate(nodes, found);
  for (const [tableName, node] of nodes) fill(node, models[tableName] as TableModel, found);
  found.push(...[...nodes.values()].flatMap(swappedNames));
  if (!faults && found.length > 0) throw brokenModel(`The backoffice ${name}`, found);
  return {
    name,
    tables: new Map<string, Table>([...nodes].map(([tableName, { table }]) => [tableName, table])),
  };
}
