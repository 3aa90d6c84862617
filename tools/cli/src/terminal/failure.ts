import { printable } from "./printable.js";
import { table } from "./table.js";

/** The command was called wrongly, which is exit code 2. */
export class UsageError extends Error {
  override readonly name: string = "UsageError";
}

interface Issue {
  readonly path: string;
  readonly message: string;
  readonly file?: string;
  readonly row?: number;
}

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of its path is not a folder",
  EROFS: "the file system is read-only",
};

/** What went wrong, in a sentence. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", path } = error as NodeJS.ErrnoException;
  if (path && Object.hasOwn(FILE_FAULTS, code)) return `Cannot use ${path}: ${FILE_FAULTS[code]}`;
  if (error instanceof AggregateError && !error.message) return messageOf(error.errors[0]);
  return error.message || error.name;
}

/** The bad fields that an error lists. */
function issuesOf(error: unknown): readonly Issue[] {
  const issues = (error as { issues?: unknown } | null | undefined)?.issues;
  return Array.isArray(issues) ? issues : [];
}

/** The message, then each issue that it does not cover. With `BACKLOT_DEBUG`, the stacks instead. */
export function explain(error: unknown): string {
  if (process.env.BACKLOT_DEBUG && error instanceof Error) {
    return `${error.stack}${error.cause === undefined ? "" : `\nCaused by ${explain(error.cause)}`}`;
  }
  const message = messageOf(error);
  const issues = issuesOf(error);
  if (issues.every((issue) => message.includes(issue.message))) return message;
  const rows = issues.map(({ file, row, path, message }) => [
    "",
    [file, row === undefined ? "" : `row ${row}`].filter(Boolean).join(", "),
    path,
    message,
  ]);
  return `${printable(message)}\n${table(null, rows)}`;
}
