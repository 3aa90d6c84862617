import { isSecret, targetOf } from "@backlot/core/internal";
import { putAt } from "@backlot/schema/internal";
import { FileHabits } from "../cells/habits.js";
import { Misfit } from "../cells/misfit.js";
import { readCell } from "../cells/value.js";
import { type Chunk, type Line, Unreadable } from "../read/sheet.js";
import { bindColumns, type Column, type ColumnIssue } from "./columns.js";
import { describesFile, holdsMoreThanFiles } from "./described-files.js";
import { excuse, type Job, type Row, type Source, type Wanted } from "./job.js";
import { idOf } from "./keys.js";
import { noteRefused } from "./links.js";
import { Totals } from "./totals.js";

const BATCH_ROWS = 1000;
/** Pieces of a file, so that a batch of long rows stays small. */
const BATCH_CHUNKS = 64;
const MAX_SHAPES = 1000;
const TOTALS_ROW = "The row holds the totals of those above it; delete it, or move it up if it is an item";

/** Turns a file's lines into the inputs of writes. */
export class RowReader {
  readonly #job: Job;
  readonly #source: Source;
  readonly #habits: FileHabits;
  readonly #shapes = new Map<string, (Column | undefined)[]>();
  readonly #reported = new Set<string>();
  readonly #totals = new Totals();
  #headerColumns: (Column | undefined)[] | undefined;
  #isSurveyed = false;

  /** Reports what is wrong with a table's header. */
  constructor(job: Job, source: Source) {
    this.#job = job;
    this.#source = source;
    const { header, favoursPoint } = source.sheet;
    this.#habits = new FileHabits(job.options, favoursPoint);
    this.#headerColumns = header && this.#columnsOf(header);
  }

  #columnsOf({ row, names }: Pick<Line, "row" | "names">): (Column | undefined)[] {
    if (this.#headerColumns) return this.#headerColumns;
    const shape = JSON.stringify(names);
    const known = this.#shapes.get(shape);
    if (known) return known;
    const issues: ColumnIssue[] = [];
    const columns = bindColumns(this.#source.model, names, issues);
    for (const { path, message } of issues) {
      if (!this.#reported.has(path)) this.#job.report.add(this.#source.name, row, path, message);
      if (this.#reported.size < MAX_SHAPES) this.#reported.add(path);
    }
    for (const column of columns) if (column) this.#source.given.add(column.entry);
    if (this.#shapes.size < MAX_SHAPES && shape.length < 10_000) this.#shapes.set(shape, columns);
    return columns;
  }

  #values(line: Line): unknown[] {
    return this.#columnsOf(line).map(
      (column, place) => column && readCell(column.field, line.cells[place], this.#habits.of(column.path)),
    );
  }

  /** Reads every cell once, for what it shows of the file's habits. Most files never need this. */
  async #survey(): Promise<void> {
    this.#isSurveyed = true;
    try {
      for await (const { rows } of this.#source.sheet.lines()) {
        this.#job.options.signal?.throwIfAborted();
        for (const line of rows) if (!line.fault) this.#values(line);
      }
    } catch (error) {
      // The main reading will come to the same place, with the issues before it.
      if (!(error instanceof Unreadable)) throw error;
    }
  }

  #rowOf(line: Line, values: readonly unknown[]): Row | undefined {
    const { model, name } = this.#source;
    const { report } = this.#job;
    const row: Row = { row: line.row, input: {} };
    const columns = this.#columnsOf(line);
    if (this.#headerColumns && !line.fault && this.#totals.addsUp(columns, values)) {
      report.add(name, line.row, "", TOTALS_ROW);
      return undefined;
    }
    const hasId = columns.some((column, place) => column?.path === "_id" && values[place] !== null);
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      const value = values[place];
      if (!column) continue;
      const { entry, key } = column;
      const reference = model.references.get(entry);
      const isEcho = hasId && reference?.storage === "derived" && !reference.required;
      if (value instanceof Misfit) {
        if (!line.fault)
          report.add(name, line.row, column.path, isSecret(entry.field) ? "must be text" : value.message);
        excuse(row, entry.path);
      } else if (reference && (key || isEcho)) {
        const wanted: Wanted = {
          row: line.row,
          entry,
          key: key ?? idOf(targetOf(model, reference)),
          values: [value ?? []].flat(),
          isEcho,
        };
        row.wanted = [...(row.wanted ?? []), wanted];
      } else if (
        !model.managed.includes(entry) ||
        (value !== null && (!describesFile(value) || holdsMoreThanFiles(entry.field)))
      )
        putAt(row.input, entry.keys, value);
    }
    if (!line.fault) return row;
    report.add(name, line.row, "", line.fault);
    noteRefused(this.#source, [row]);
    return undefined;
  }

  /** The file's rows, in batches. Where the file stops being readable, the rows before that still come. */
  async *batches(): AsyncGenerator<Chunk<Row>> {
    let rows: Row[] = [];
    let chunks = 0;
    try {
      for await (const { rows: lines, fraction } of this.#source.sheet.lines()) {
        this.#job.options.signal?.throwIfAborted();
        for (const line of lines) {
          let values = this.#values(line);
          if (this.#habits.isInDoubt && !this.#isSurveyed) {
            await this.#survey();
            values = this.#values(line);
          }
          const row = this.#rowOf(line, values);
          if (!row || (rows.push(row) < BATCH_ROWS && chunks < BATCH_CHUNKS)) continue;
          yield { rows, fraction };
          [rows, chunks] = [[], 0];
        }
        chunks++;
      }
    } catch (error) {
      if (error instanceof Unreadable) yield { rows, fraction: 1 };
      throw error;
    }
    yield { rows, fraction: 1 };
  }
}
