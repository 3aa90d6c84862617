import type { Issue } from "@backlot/schema";

/** The body of a refusal. */
export interface ErrorBody {
  message?: string;
  issues?: Issue[];
  /** In a batch, the entry that failed. */
  index?: number;
  /** In an import, how many faults there are in all. */
  count?: number;
}

/** A request that was refused. Its status is 0 when no answer came. */
export class ApiError extends Error {
  readonly issues: Issue[];

  constructor(
    readonly status: number,
    readonly body: ErrorBody,
  ) {
    super(body.message ?? `The server answered with the status ${status}.`);
    this.issues = body.issues ?? [];
  }
}

/** Whether this is a refusal with the given status. */
export function hasStatus(error: unknown, status: number): error is ApiError {
  return error instanceof ApiError && error.status === status;
}
