import type { Issue } from "@backlot/schema";

/** The errors of the protocol, and two that are the client's own. */
export type ApiErrorName =
  | "ValidationError"
  | "AuthenticationError"
  | "RightsError"
  | "TenantActivationError"
  | "NotFoundError"
  | "TenantNotFoundError"
  | "ConflictError"
  | "StaleError"
  | "LimitError"
  | "MediaTypeError"
  | "RateLimitError"
  | "UnavailableError"
  | "InternalError"
  /** No answer came, so a write may or may not have been kept. */
  | "NetworkError"
  /** The answer was not Backlot's: a proxy's error page, say. */
  | "ResponseError";

interface Details {
  readonly issues?: readonly Issue[] | undefined;
  readonly index?: number | undefined;
  readonly count?: number | undefined;
  readonly retryAfter?: number | undefined;
  readonly cause?: unknown;
}

/** A request that failed. Its `name` says how. */
export class ApiError extends Error {
  override readonly name: ApiErrorName;
  /** The HTTP status; 0 when there was none. */
  readonly status: number;
  /** Each bad field. */
  readonly issues: readonly Issue[];
  /** In a batch, the request that failed. */
  readonly index: number | undefined;
  /** In an import, how many rows are bad. */
  readonly count: number | undefined;
  /** Seconds to wait before trying again. */
  readonly retryAfter: number | undefined;

  constructor(name: ApiErrorName, status: number, message: string, details: Details = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.name = name;
    this.status = status;
    this.issues = details.issues ?? [];
    this.index = details.index;
    this.count = details.count;
    this.retryAfter = details.retryAfter;
  }
}

/** The error for a value that cannot be sent as it is. */
export function unsendable(path: string, message: string): ApiError {
  return new ApiError("ValidationError", 0, `${path} ${message}`, { issues: [{ path, message }] });
}

/** The error for an answer that is not in the protocol's form. */
export function foreign({ status }: Response): ApiError {
  return new ApiError(
    "ResponseError",
    status,
    `The answer, with status ${status}, is not Backlot's; check the address`,
  );
}

/** The error that a failed response, with this body, stands for. */
export function errorOf(response: Response, text: string): ApiError {
  let body: (Details & { error?: unknown; message?: unknown }) | null;
  try {
    body = JSON.parse(text);
  } catch {
    return foreign(response);
  }
  if (typeof body?.error !== "string" || typeof body.message !== "string") return foreign(response);
  const retryAfter = Number(response.headers.get("retry-after")) || undefined;
  return new ApiError(body.error as ApiErrorName, response.status, body.message, { ...body, retryAfter });
}
