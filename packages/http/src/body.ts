import { LimitError, MediaTypeError, ValidationError } from "@backlot/core";
import { invalidAt, nestsDeeper } from "@backlot/schema/internal";
import type { Request } from "express";
import rawBody from "raw-body";
import type { HttpLimits } from "./limits.js";

/** JSON is also read under the type that `curl -d` sends, and under none. */
const JSON_TYPE = /^(application\/([\w.-]+\+)?json|application\/x-www-form-urlencoded|)\s*(;|$)/i;
const utf8 = new TextDecoder("utf-8", { fatal: true });

function withinDepth(value: unknown, { jsonDepth }: HttpLimits): unknown {
  if (nestsDeeper(value, jsonDepth)) throw new LimitError(`JSON may nest at most ${jsonDepth} levels`);
  return value;
}

/** Parses JSON from a request. `where` names it in an error: a query key, a part, or nothing for the body. */
export function parseJson(text: string, where: string, limits: HttpLimits): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, which may hold a password.
    const [place = ""] = /at position \d+/.exec((error as Error).message) ?? [];
    throw invalidAt(where, `${where ? "" : "The body "}is not valid JSON ${place}`.trim());
  }
  return withinDepth(value, limits);
}

/** A request's JSON body; `undefined` when it has none. */
export async function readJson(req: Request, limits: HttpLimits): Promise<unknown> {
  // Middleware before this one may have read it already.
  if (req.body !== undefined && !req.readable) return withinDepth(req.body, limits);
  const {
    "content-type": type = "",
    "content-length": length,
    "content-encoding": encoding = "identity",
  } = req.headers;
  if (req.headers["transfer-encoding"] === undefined && !Number(length)) return undefined;
  if (!JSON_TYPE.test(type.trim()) || encoding !== "identity")
    throw new MediaTypeError("Send the body as application/json, uncompressed");

  let text: string;
  try {
    text = utf8.decode(await rawBody(req, { length, limit: limits.bodySize }));
  } catch (error) {
    if ((error as { status?: number }).status === 413)
      throw new LimitError(`A JSON body may have at most ${limits.bodySize} bytes`);
    throw new ValidationError(
      error instanceof TypeError ? "The body is not valid UTF-8" : "The body did not arrive whole",
    );
  }
  return text.trim() === "" ? undefined : parseJson(text, "", limits);
}
