import type { Json, JsonObject } from "@backlot/schema";
import { putAt } from "@backlot/schema/internal";
import {
  type Column,
  type Index,
  idColumn,
  type Layout,
  metaColumns,
  type Reference,
  type Table,
} from "../layout.js";
import type { Stored } from "../query.js";

type Side = [table: string, path: string, storage: Reference["storage"], many: boolean];

const FIELDS: Record<string, Record<string, Column["kind"]>> = {
  authors: { name: "text", "address.city": "text", boss: "id" },
  books: {
    title: "text",
    isbn: "text",
    pages: "int",
    rating: "float",
    price: "decimal",
    lent: "bool",
    day: "date",
    seen: "datetime",
    cover: "bytes",
    words: "json",
    extra: "json",
    author: "id",
  },
  tags: { label: "text" },
};

const LINKS: [Side, Side][] = [
  [
    ["books", "author", "column", false],
    ["authors", "books", "derived", true],
  ],
  [
    ["authors", "boss", "column", false],
    ["authors", "staff", "derived", true],
  ],
  [
    ["books", "tags", "pairs", true],
    ["tags", "books", "pairs", true],
  ],
  [
    ["authors", "likes", "pairs", true],
    ["tags", "_authors.likes", "pairs", true],
  ],
];

function tableOf(name: string, fields: Record<string, Column["kind"]>): Table {
  const own = Object.entries(fields).map(
    ([path, kind]): Column => ({
      path,
      keys: path.split("."),
      kind,
      isList: path === "words",
      required: false,
    }),
  );
  const columns = new Map([idColumn, ...own, ...metaColumns].map((column) => [column.path, column]));
  const unique = (...paths: string[]): Index => ({
    columns: paths.map((path) => columns.get(path) as Column),
    unique: true,
  });
  const indexes = name === "books" ? [unique("isbn"), unique("title", "price")] : [];
  return { name, id: idColumn, columns, references: new Map(), indexes, searchIndex: [] };
}

function build(): Layout {
  const tables = new Map(Object.entries(FIELDS).map(([name, fields]) => [name, tableOf(name, fields)]));
  for (const sides of LINKS) {
    const [one, two] = sides.map(([name, path, storage, many]) => {
      const table = tables.get(name) as Table;
      const hidden = path.startsWith("_");
      const column = table.columns.get(path);
      const side = {
        path,
        keys: [path],
        table,
        hidden,
        many,
        required: false,
        storage,
        column,
        onDelete: "unlink",
      } as Partial<Reference> as Reference;
      (table.references as Map<string, Reference>).set(path, side);
      return side;
    }) as [Reference, Reference];
    Object.assign(one, { reverse: two, target: two.table });
    Object.assign(two, { reverse: one, target: one.table });
  }
  return { name: "conformance", tables };
}

/** The suite's model: a column of each kind, and a reference of each storage. */
export const layout: Layout = build();
/** A table of the model. */
export const authors = layout.tables.get("authors") as Table;
/** A table of the model. */
export const books = layout.tables.get("books") as Table;
/** A table of the model. */
export const tags = layout.tables.get("tags") as Table;

/** A column, by its path. */
export function column(table: Table, path: string): Column {
  return table.columns.get(path) as Column;
}

/** A reference, by its path. */
export function reference(table: Table, path: string): Reference {
  return table.references.get(path) as Reference;
}

/** An item with every column: these values, by path, and the rest unset. */
export function item(table: Table, _id: string, values: JsonObject = {}): Stored {
  const time = "2026-01-02T03:04:05.000Z";
  const by = { _id: "u1", login: "sample" };
  const made: Stored = {
    _id,
    _meta: { ctime: time, mtime: time, version: 1, created_by: by, modified_by: { ...by } },
  };
  for (const { path, keys, isList } of table.columns.values()) {
    const unset: Json = isList ? [] : null;
    if (!path.startsWith("_")) putAt(made, keys, values[path] ?? unset);
  }
  return made;
}
