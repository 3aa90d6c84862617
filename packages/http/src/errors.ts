import type { IncomingMessage, ServerResponse } from "node:http";
import { BacklotError, LimitError, logger, MediaTypeError, ModelError, ValidationError } from "@backlot/core";
import type { ErrorRequestHandler } from "express";
import { requestIdOf } from "./request-id.js";
import { sendJson } from "./send.js";

/** The error that stopped a batch, and the place of the request that threw it. */
export class BatchFailure extends Error {
  readonly index: number;

  constructor(index: number, cause: unknown) {
    super("A request of a batch failed", { cause });
    this.index = index;
  }
}

const MAX_ISSUES = 1000;
const log = logger("http");

/** Express's own middleware marks the errors that are the client's fault. */
function fromMiddleware(error: unknown): BacklotError | undefined {
  const { status = 500, expose } = (error ?? {}) as { status?: number; expose?: boolean };
  if (status === 413) return expose ? new LimitError("The body is too large") : undefined;
  if (status === 415) return expose ? new MediaTypeError("The body's type is not allowed") : undefined;
  return status === 400 && (expose || error instanceof URIError)
    ? new ValidationError("The request is malformed")
    : undefined;
}

/** Answers with an error in the protocol's form. One that is not meant for the caller is logged, and not shown. */
export function sendError(req: IncomingMessage, res: ServerResponse, thrown: unknown): void {
  const [error, index] = thrown instanceof BatchFailure ? [thrown.cause, thrown.index] : [thrown, undefined];
  const known =
    error instanceof BacklotError && !(error instanceof ModelError) ? error : fromMiddleware(error);
  const status = known?.status ?? 500;
  const requestId = requestIdOf(req);
  if (status >= 500 && !res.destroyed)
    log[status === 503 ? "warn" : "error"]({ err: error, method: req.method, requestId }, "A request failed");
  // Once a download has begun, only a broken connection tells the client that it is not whole.
  if (res.headersSent) {
    res.destroy();
    return;
  }
  for (const header of ["Content-Disposition", "Content-Range", "ETag"]) res.removeHeader(header);
  if (!known) {
    const message = `Something went wrong; the server's log has it under the request ${requestId}`;
    sendJson(res, 500, { error: "InternalError", message, index });
    return;
  }
  const { name, message, issues, retryAfter = 1, count } = known as BacklotError & { count?: number };
  const body = {
    error: name,
    message,
    issues: issues.length > 0 || status === 400 ? issues.slice(0, MAX_ISSUES) : undefined,
    count,
    index,
  };
  sendJson(
    res,
    status,
    body,
    status === 429 || status === 503 ? { "Retry-After": String(Math.ceil(retryAfter)) } : {},
  );
}

/** Express error middleware that answers as Backlot's routes do. Put it after routes of your own. */
export function errorHandler(): ErrorRequestHandler {
  return (error, req, res, _next) => sendError(req, res, error);
}
