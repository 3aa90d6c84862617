import type { Column, Reference, Table } from "@backlot/connector";
import type { Json } from "@backlot/schema";
import type { Kind } from "@backlot/schema/internal";
import type { Cell, Statement } from "../pool/statement.js";
import { type Join, joinOf, quoted, sqlName } from "../storage/names.js";
import { arrayOf, cellOf, sqlTypes } from "../storage/types.js";
import { remembered } from "./remembered.js";

const tableSql = remembered((table: Table) => quoted(sqlName(table.name)));
const joins = remembered(joinOf);

/** A column's name, quoted. */
export const columnSql: (column: Column) => string = remembered((column) => quoted(sqlName(column.path)));

/** Past this many members, the plan should see the array itself. */
const LONG_ARRAY = 100;

/** A statement being written: its parameters, its aliases, and the schema that its tables are in. */
export class Draft {
  /** Whether one plan suits all values of the parameters. */
  prepare = true;
  readonly #values: Cell[] = [];
  #aliases = 0;

  constructor(private readonly quotedSchema: string) {}

  table(table: Table): string {
    return `${this.quotedSchema}.${tableSql(table)}`;
  }

  /** A reference's join table, whose name comes ready for SQL. */
  join(reference: Reference): Join {
    const join = joins(reference);
    return { ...join, name: `${this.quotedSchema}.${quoted(join.name)}` };
  }

  alias(): string {
    return `a${++this.#aliases}`;
  }

  parameter(type: string, cell: Cell): string {
    return `$${this.#values.push(cell)}::${type}`;
  }

  value(kind: Kind, value: Json | undefined): string {
    return this.parameter(sqlTypes[kind].name, cellOf(kind, value));
  }

  array(kind: Kind, values: readonly (Json | undefined)[]): string {
    if (values.length > LONG_ARRAY) this.prepare = false;
    return this.parameter(`${sqlTypes[kind].name}[]`, arrayOf(values.map((value) => cellOf(kind, value))));
  }

  finish(text: string): Statement {
    return { text, values: this.#values, prepare: this.prepare };
  }
}
