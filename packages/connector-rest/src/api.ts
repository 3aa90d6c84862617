import type { Table } from "@backlot/connector";
import { ConflictError, type Issue, type Json, UnavailableError, ValidationError } from "@backlot/schema";
import { own, valueAt } from "@backlot/schema/internal";
import type { RestOptions } from "./options.js";

/** One request about a collection. */
export interface ApiRequest {
  readonly method: "GET" | "POST" | "PUT" | "DELETE";
  /** One more segment of the path: an id, or `_query`. */
  readonly segment?: string;
  readonly query?: Readonly<Record<string, string | number>>;
  readonly body?: Json;
  /** A 404 is an answer: `undefined`. */
  readonly mayLack?: boolean;
}

const TIMEOUT = 10_000;

/** The error for an API that cannot be used. It reaches clients, so it does not say where the API is. */
export function unusable(table: Table, why: string, cause?: unknown): UnavailableError {
  return new UnavailableError(`The API behind ${table.name} ${why}.`, { cause, retryAfter: 1 });
}

function parse(text: string): Json | undefined {
  try {
    return text === "" ? null : JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isIssue(value: Json): value is Json & Issue {
  return typeof valueAt(value, ["path"]) === "string" && typeof valueAt(value, ["message"]) === "string";
}

/** A write that the API refuses is the caller's to mend. Its 401 or 403 is about our credentials, not theirs. */
function refusal(table: Table, status: number, body: Json | undefined, isWrite: boolean): Error {
  const said = valueAt(body, ["message"]);
  const listed = valueAt(body, ["issues"]);
  const issues = Array.isArray(listed) ? listed.filter(isIssue) : [];
  const message = `The API behind ${table.name} refused this${typeof said === "string" ? `: ${said.slice(0, 500)}` : "."}`;
  if (isWrite && (status === 400 || status === 422)) return new ValidationError(message, { issues });
  if (isWrite && status === 409) return new ConflictError(message, { issues });
  return unusable(table, `answered ${status}`, body);
}

async function authorization({ auth }: RestOptions): Promise<string | undefined> {
  if (!auth) return undefined;
  if ("token" in auth) return `Bearer ${typeof auth.token === "string" ? auth.token : await auth.token()}`;
  return `Basic ${Buffer.from(`${auth.username}:${auth.password}`).toString("base64")}`;
}

/** Sends a request, and gives the JSON that answers it. */
export async function send(
  options: RestOptions,
  table: Table,
  request: ApiRequest,
): Promise<Json | undefined> {
  const { method, segment, query = {}, body } = request;
  // In a URL, these would name the collection or what lies above it.
  if (segment !== undefined && /^\.{0,2}$/.test(segment)) return undefined;
  const path = own(options.paths ?? {}, table.name) ?? encodeURIComponent(table.name);
  const url = new URL(
    `${options.url.replace(/\/$/, "")}/${path}${segment ? `/${encodeURIComponent(segment)}` : ""}`,
  );
  for (const [key, value] of Object.entries(query)) url.searchParams.set(key, String(value));
  const headers = new Headers({ accept: "application/json", ...options.headers });
  const credentials = await authorization(options);
  if (credentials) headers.set("authorization", credentials);
  if (body !== undefined) headers.set("content-type", "application/json");

  const { timeout = TIMEOUT } = options;
  const signal = AbortSignal.timeout(timeout);
  let status: number;
  let answer: Json | undefined;
  try {
    // A redirect is not followed, so the credentials go nowhere else.
    const response = await fetch(url, {
      method,
      headers,
      body: JSON.stringify(body),
      signal,
      redirect: "manual",
    });
    status = response.status;
    answer = parse(await response.text());
  } catch (cause) {
    throw unusable(
      table,
      signal.aborted ? `did not answer within ${timeout} ms` : "cannot be reached",
      cause,
    );
  }
  if (status === 404 && request.mayLack) return undefined;
  const isWrite = method !== "GET" && segment !== "_query";
  if (status >= 300) throw refusal(table, status, answer, isWrite);
  if (answer === undefined && !isWrite) throw unusable(table, "did not answer with JSON");
  return answer;
}
