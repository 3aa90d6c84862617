/** A value in Postgres's text form. */
export type Cell = string | null;

/** One SQL statement with its parameters. */
export interface Statement {
  readonly text: string;
  readonly values?: readonly Cell[];
  /** It is likely to run again, and one plan suits all its values. */
  readonly prepare?: boolean;
  /** Statements to run first, in the same round trip. Their results are dropped. */
  readonly before?: readonly string[];
}

/** What a statement returned. */
export interface Result {
  readonly rows: Cell[][];
  /** Postgres's own summary, such as `UPDATE 2` or `ROLLBACK`. */
  readonly tag: string;
}
