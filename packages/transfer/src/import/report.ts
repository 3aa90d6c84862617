import { type Issue, ValidationError } from "@backlot/core";

/** One thing wrong with an import. `row` is as a spreadsheet shows it, and `path` is the column. */
export interface ImportIssue extends Issue {
  readonly file?: string;
}

const KEPT = 100;
const IN_MESSAGE = 3;

function describe({ file, row, path, message }: ImportIssue): string {
  const place = [file, row !== undefined && `row ${row}`, path && `column ${path}`]
    .filter(Boolean)
    .join(", ");
  return place ? `${place}: ${message}` : message;
}

/** An import that kept nothing, because of what is in its files. */
export class ImportError extends ValidationError {
  /** The first 100. */
  declare readonly issues: readonly ImportIssue[];
  /** How many issues were found in all. */
  readonly count: number;

  constructor(issues: readonly ImportIssue[], count: number, isComplete = true) {
    const shown = issues.slice(0, IN_MESSAGE).map(describe);
    if (count > IN_MESSAGE) shown.push(`and ${isComplete ? "" : "at least "}${count - IN_MESSAGE} more`);
    super(`Nothing was imported. ${shown.join("; ")}`, { issues });
    this.count = count;
  }
}

/** Gathers an import's issues, in bounded memory. */
export class Report {
  #count = 0;
  #issues: ImportIssue[] = [];
  readonly #files: (string | undefined)[] = [];

  add(file: string | undefined, row: number | undefined, path: string, message: string): void {
    this.#count++;
    if (!this.#files.includes(file)) this.#files.push(file);
    const issue = { ...(file !== undefined && { file }), ...(row !== undefined && { row }), path, message };
    if (this.#issues.push(issue) >= KEPT * 10) this.#keepFirst();
  }

  /** Issues are found out of order: a link is judged after all rows. */
  #keepFirst(): void {
    const place = ({ file }: ImportIssue) => this.#files.indexOf(file);
    this.#issues = this.#issues
      .sort((a, b) => place(a) - place(b) || (a.row ?? 0) - (b.row ?? 0))
      .slice(0, KEPT);
  }

  /** Fails the import if it has any issue. `isComplete` is false when it stopped looking for more. */
  throwIfAny(isComplete = true): void {
    if (this.#count === 0) return;
    this.#keepFirst();
    throw new ImportError(this.#issues, this.#count, isComplete);
  }
}
