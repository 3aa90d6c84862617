import type { Transaction } from "@backlot/connector";
import { type Doing, explain } from "./errors.js";
import type { Pool } from "./pool/pool.js";
import type { Cell, Statement } from "./pool/statement.js";
import { PostgresTransaction } from "./pool/transaction.js";
import { quoted } from "./storage/names.js";

/** One schema, as reached through the pool or inside one transaction. */
export class Place {
  readonly quotedSchema: string;

  constructor(
    readonly pool: Pool,
    readonly schema: string,
    readonly transaction?: PostgresTransaction | undefined,
  ) {
    this.quotedSchema = quoted(schema);
  }

  within(transaction: Transaction | undefined): Place {
    if (!transaction) return this;
    return new Place(this.pool, this.schema, PostgresTransaction.of(transaction, this.pool));
  }

  /** The name of a table or an index in this schema, ready for SQL. */
  qualified(name: string): string {
    return `${this.quotedSchema}.${quoted(name)}`;
  }

  async rows(statement: Statement, doing?: Doing): Promise<Cell[][]> {
    try {
      return (
        await (this.transaction ? this.transaction.run(statement) : this.pool.run(this.schema, statement))
      ).rows;
    } catch (error) {
      throw explain(error, doing, this.pool.settings.statementTimeout);
    }
  }

  /** Runs statements one after another, in one round trip. */
  async runAll(statements: readonly string[]): Promise<void> {
    const text = statements.at(-1);
    if (text !== undefined) await this.rows({ text, before: statements.slice(0, -1) });
  }

  /** Whether a query finds a row. */
  async finds(query: string): Promise<boolean> {
    return (await this.rows({ text: `select exists (${query})` }))[0]?.[0] === "t";
  }
}
