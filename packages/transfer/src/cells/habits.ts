import type { ImportOptions } from "../options.js";

/** A decimal mark. */
export type Mark = "." | ",";

/** Which of a date's first two numbers is the day. */
export type DateOrder = "dmy" | "mdy";

function only<T>(seen: ReadonlySet<T>): T | "both" | undefined {
  return seen.size > 1 ? "both" : [...seen][0];
}

/** How one column writes its numbers and dates, as its clear cells show. */
export class ColumnHabits {
  readonly file: FileHabits;
  readonly #marks = new Set<Mark>();
  readonly #orders = new Set<DateOrder>();
  /** The first currency sign in the column. */
  currency: string | undefined;

  constructor(file: FileHabits) {
    this.file = file;
  }

  sawMark(mark: Mark): void {
    this.#marks.add(mark);
    this.file.marks.add(mark);
  }

  sawOrder(order: DateOrder): void {
    this.#orders.add(order);
  }

  /** The column's decimal mark, or else that of the file's other columns. */
  mark(): Mark | "both" | undefined {
    this.file.isInDoubt = true;
    return only(this.#marks) ?? only(this.file.marks);
  }

  order(): DateOrder | "both" | undefined {
    this.file.isInDoubt = true;
    return only(this.#orders);
  }
}

/** How a file writes its numbers and dates. */
export class FileHabits {
  readonly givenMark: Mark | undefined;
  readonly givenOrder: DateOrder | undefined;
  readonly favoursPoint: boolean;
  readonly marks: Set<Mark> = new Set();
  /** A cell has depended on the others, so its reading holds only once all of them have been seen. */
  isInDoubt = false;
  readonly #columns = new Map<string, ColumnHabits>();

  constructor({ decimal, dateOrder }: Pick<ImportOptions, "decimal" | "dateOrder">, favoursPoint: boolean) {
    this.givenMark = decimal && (decimal === "point" ? "." : ",");
    this.givenOrder = dateOrder;
    this.favoursPoint = favoursPoint;
  }

  of(column: string): ColumnHabits {
    if (!this.#columns.has(column)) this.#columns.set(column, new ColumnHabits(this));
    return this.#columns.get(column) as ColumnHabits;
  }
}
