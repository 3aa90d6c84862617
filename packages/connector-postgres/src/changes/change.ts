import type { Place } from "../place.js";
import { hashedName, quoted } from "../storage/names.js";
import type { Holdings, StoredColumn, StoredTable } from "./holdings.js";

/** What the second phase of a step may use. */
export interface Finishing {
  /** By collection: how many items data migrations have been through. */
  readonly visited: ReadonlyMap<string, number>;
}

/** One step from what a schema holds to what a layout needs. */
export interface Step {
  readonly description: string;
  /** Until it is done, the schema cannot serve the layout: at all, or without breaking a rule of the model. */
  readonly lacks?: "storage" | "rule";
  /** A query on the schema as it was. If it finds a row, the step needs a data migration. */
  readonly obstacle?: string | undefined;
  /** What to run before the data migrations. */
  readonly before?: readonly string[];
  /** What to do after them. */
  after?(finishing: Finishing): Promise<void>;
}

/** A change being worked out. `holdings` starts as a copy of what is stored, and follows the steps. */
export class Change {
  readonly steps: Step[] = [];
  readonly holdings: Holdings;
  readonly retyped: Map<string, StoredColumn[]> = new Map();
  /** New columns that take over links from elsewhere, each with a query for the rows that will get none. */
  readonly filled: Map<StoredColumn, string> = new Map();
  /** The names of the tables that it makes. */
  readonly created: string[] = [];
  /** Each stored column's name in SQL before the change. */
  readonly #formerNames = new Map<StoredColumn, string>();
  readonly #formerTables: ReadonlySet<StoredTable>;

  constructor(
    readonly place: Place,
    stored: Holdings,
    /** The layout has been applied here before, and a later one since. */
    readonly isOlder: boolean,
  ) {
    this.holdings = structuredClone(stored);
    this.#formerTables = new Set(this.holdings.tables);
    for (const column of this.holdings.tables.flatMap(({ columns }) => columns)) {
      this.#formerNames.set(column, column.name);
    }
  }

  table(collection: string): StoredTable | undefined {
    return this.holdings.tables.find((table) => table.collection === collection);
  }

  existed(table: StoredTable): boolean {
    return this.#formerTables.has(table);
  }

  /** A column's name before the change, quoted; `undefined` for a new one. */
  formerName(column: StoredColumn | undefined): string | undefined {
    const name = column && this.#formerNames.get(column);
    return name && quoted(name);
  }

  /** A name for something that is set aside, which no other change gives. */
  asideName(name: string): string {
    return hashedName(`${name}_old`, ["aside", name, this.holdings.applied.length, this.steps.length]);
  }

  alter(table: StoredTable, action: string): string {
    return `alter table ${this.place.qualified(table.name)} ${action}`;
  }

  /** Renames a column. The names of its indexes and key follow from its path, so they are made again. */
  rename(table: StoredTable, column: StoredColumn, name: string): string[] {
    const indexes = table.indexes.filter(({ paths }) => paths.includes(column.path));
    const keys = table.keys.filter(({ path }) => path === column.path);
    table.indexes = table.indexes.filter((index) => !indexes.includes(index));
    table.keys = table.keys.filter((key) => !keys.includes(key));
    const statements = [
      ...keys.map((key) => this.alter(table, `drop constraint if exists ${quoted(key.name)}`)),
      ...indexes.map((index) => `drop index if exists ${this.place.qualified(index.name)}`),
      this.alter(table, `rename column ${quoted(column.name)} to ${quoted(name)}`),
    ];
    column.name = name;
    return statements;
  }

  /** Frees a column's path and name, and keeps its values. */
  setAside(table: StoredTable, column: StoredColumn): string[] {
    const statements = this.rename(table, column, this.asideName(column.name));
    Object.assign(column, { state: "aside", required: false });
    return statements;
  }

  /** Has data migrations see a column's values at its path, until they have been carried over. */
  showOld(table: StoredTable, column: StoredColumn): void {
    this.retyped.set(table.collection, [...(this.retyped.get(table.collection) ?? []), column]);
  }
}
