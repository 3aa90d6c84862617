import type { JsonObject } from "@backlot/schema";
import { count, json, listOf, object, shared, text } from "./parts.js";

const ERRORS = {
  400: ["ValidationError", "A bad body or query, or a reference to nothing."],
  401: ["AuthenticationError", "Nobody is signed in, or the credentials are wrong."],
  403: ["RightsError", "The user may not do this, or the tenant is deactivated."],
  404: ["NotFoundError", "There is no such item, or the user may not read it."],
  409: ["ConflictError", "A unique value is taken, a delete is blocked, or the change does not apply."],
  412: ["StaleError", "The item is no longer at the version in `If-Match`."],
  413: ["LimitError", "A size or a count is past the limit that the message gives."],
  415: ["MediaTypeError", "The body, or a file, is of a type that is not allowed."],
  429: ["RateLimitError", "Too many requests or wrong passwords."],
  503: ["UnavailableError", "The database cannot be reached for now."],
} as const;

/** A status that only some operations answer. */
export type ErrorStatus = 404 | 409 | 412 | 413 | 415;

/** The body of every error. */
export const errorSchema: JsonObject = {
  ...object(
    {
      error: { ...text, description: "The error's name, such as `ValidationError`." },
      message: text,
      issues: listOf(object({ path: text, message: text, row: count }, ["path", "message"])),
      count: { ...count, description: "In an import: how many rows are bad." },
      index: { ...count, description: "In a batch: the request that failed." },
    },
    ["error", "message"],
  ),
  additionalProperties: true,
};

/** The error responses among the components. */
export function errorResponses(): JsonObject {
  const headers = { "Retry-After": { description: "Seconds to wait.", schema: count } };
  return Object.fromEntries(
    Object.entries(ERRORS).map(([status, [name, description]]) => [
      name,
      { description, content: json(shared("Error")), ...(Number(status) >= 429 && { headers }) },
    ]),
  );
}

/** An operation's responses: its own, then the errors that any route may give, and those named. */
export function responses(success: JsonObject, ...statuses: ErrorStatus[]): JsonObject {
  const errors = ([400, 401, 403, ...statuses, 429, 503] as const).map((status) => [
    status,
    { $ref: `#/components/responses/${ERRORS[status][0]}` },
  ]);
  return { 200: success, ...Object.fromEntries(errors) };
}

/** The same, for an operation that answers JSON. */
export function answers(description: string, schema: JsonObject, ...statuses: ErrorStatus[]): JsonObject {
  return responses({ description, content: json(schema) }, ...statuses);
}
