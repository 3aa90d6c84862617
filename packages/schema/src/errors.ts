/** One bad field. `path` is dotted (`address.city`), and empty for the item as a whole. */
export interface Issue {
  readonly path: string;
  readonly message: string;
  /** In an import, the row that holds the field. */
  readonly row?: number;
}

/** What any Backlot error may carry beside its message. */
export interface ErrorDetails {
  readonly issues?: readonly Issue[];
  readonly cause?: unknown;
  /** Seconds to wait before trying again. */
  readonly retryAfter?: number;
}

/** The base of every error whose name and message are meant for the caller. */
export class BacklotError extends Error {
  override readonly name: string = "BacklotError";
  /** The HTTP status that answers this error. */
  readonly status: number = 500;
  readonly issues: readonly Issue[];
  readonly retryAfter: number | undefined;

  constructor(message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.issues = details.issues ?? [];
    this.retryAfter = details.retryAfter;
  }
}

/** A bad value, body or query, or a reference to nothing. */
export class ValidationError extends BacklotError {
  override readonly name: string = "ValidationError";
  override readonly status: number = 400;
}

/** Nobody is signed in, or the credentials are wrong. */
export class AuthenticationError extends BacklotError {
  override readonly name: string = "AuthenticationError";
  override readonly status: number = 401;
}

/** The user may not do this. */
export class RightsError extends BacklotError {
  override readonly name: string = "RightsError";
  override readonly status: number = 403;
}

/** There is no such thing, or the user may not read it. */
export class NotFoundError extends BacklotError {
  override readonly name: string = "NotFoundError";
  override readonly status: number = 404;
}

/** A unique value is taken, a delete is blocked, or an action does not apply. */
export class ConflictError extends BacklotError {
  override readonly name: string = "ConflictError";
  override readonly status: number = 409;
}

/** The item is no longer at the version that the write expected. */
export class StaleError extends BacklotError {
  override readonly name: string = "StaleError";
  override readonly status: number = 412;
}

/** A size or a count is past its limit, which the message gives. */
export class LimitError extends BacklotError {
  override readonly name: string = "LimitError";
  override readonly status: number = 413;
}

/** A body or a file is of a type that is not allowed. */
export class MediaTypeError extends BacklotError {
  override readonly name: string = "MediaTypeError";
  override readonly status: number = 415;
}

/** Too many requests; `retryAfter` says when to try again. */
export class RateLimitError extends BacklotError {
  override readonly name: string = "RateLimitError";
  override readonly status: number = 429;
}

/** Something that the request needs, such as the database, cannot be reached for now. */
export class UnavailableError extends BacklotError {
  override readonly name: string = "UnavailableError";
  override readonly status: number = 503;
}

/** A model is broken. `issues` lists every fault. */
export class ModelError extends BacklotError {
  override readonly name: string = "ModelError";
}

const ISSUES_IN_MESSAGE = 5;
const ISSUES_IN_ONE_VALUE = 100;

/**
 * Gives a test of whether one list or dict has added enough issues to stop looking for more. Otherwise a body of
 * a million bad members would cost a million messages.
 */
export function enoughIssues(issues: readonly Issue[]): () => boolean {
  const most = issues.length + ISSUES_IN_ONE_VALUE;
  return () => issues.length >= most;
}

/** A ValidationError whose message sums up its issues. */
export function invalid(issues: readonly Issue[]): ValidationError {
  const shown = issues.slice(0, ISSUES_IN_MESSAGE).map(({ path, message }) => `${path} ${message}`.trim());
  const more = issues.length > ISSUES_IN_MESSAGE ? `; and ${issues.length - ISSUES_IN_MESSAGE} more` : "";
  return new ValidationError(shown.join("; ") + more, { issues });
}

/** A ValidationError about one field or query key. */
export function invalidAt(path: string, message: string): ValidationError {
  return invalid([{ path, message }]);
}

/** A ModelError that lists its faults, one a line. */
export function brokenModel(what: string, issues: readonly Issue[]): ModelError {
  const lines = issues.map(({ path, message }) => `\n  ${path}: ${message}`);
  return new ModelError(`${what} is broken:${lines.join("")}`, { issues });
}

/** Quotes a user's text for a message: escaped, and cut short when it is long. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text);
}

/** Refuses the promise of an async function: it would count as true, and its rejection would end the process. */
export function settled<T>(result: T, path: string, option: string): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  throw brokenModel("A rule", [{ path, message: `its ${option} cannot be async` }]);
}
