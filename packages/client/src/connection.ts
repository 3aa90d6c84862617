import { ApiError, errorOf, foreign } from "./api-error.js";
import { bodyOf } from "./body.js";
import { fetchOnLoopback, needsLoopback } from "./localhost.js";

/** How a client makes its requests. */
export interface ClientOptions {
  /** A token from an earlier sign-in. Without one, a browser sends its cookie. */
  readonly token?: string | undefined;
  /** Sent with every request. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Takes the place of the global `fetch`. */
  fetch?(url: string, init: RequestInit): Promise<Response>;
}

/** One request, not yet sent. */
export interface Step {
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** With its query. */
  readonly path: string;
  readonly body?: unknown;
  /** Files in the body may go as multipart parts. */
  readonly takesParts?: boolean;
  readonly version?: number | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly headers?: Readonly<Record<string, string>>;
}

/** The way to one host, and the token that it has given. */
export class Connection {
  readonly root: string;
  token: string | undefined;
  readonly #options: ClientOptions;

  constructor(root: string, options: ClientOptions) {
    this.root = root;
    this.token = options.token;
    this.#options = options;
  }

  /** Sends a request, and gives its response if it succeeded. */
  async send({
    method,
    path,
    body: value,
    takesParts = false,
    version,
    signal,
    headers: more,
  }: Step): Promise<Response> {
    const body = value === undefined || value instanceof FormData ? value : await bodyOf(value, takesParts);
    const headers = new Headers({ ...this.#options.headers, ...more });
    if (this.token !== undefined) headers.set("Authorization", `Bearer ${this.token}`);
    if (typeof body === "string") headers.set("Content-Type", "application/json");
    if (version !== undefined) headers.set("If-Match", `"${version}"`);

    const url = this.root + path;
    // Called bare, since a browser's `fetch` refuses any other `this`.
    const send = this.#options.fetch ?? (needsLoopback(url) ? fetchOnLoopback : fetch);
    const response = await this.#overNetwork(() => send(url, { method, headers, body, signal }), signal);
    if (response.ok) return response;
    throw errorOf(response, await this.#overNetwork(() => response.text(), signal));
  }

  /** Sends a request, and gives its answer. */
  async ask<Answer>(step: Step): Promise<Answer> {
    const response = await this.send(step);
    const text = await this.#overNetwork(() => response.text(), step.signal);
    try {
      return JSON.parse(text);
    } catch {
      throw foreign(response);
    }
  }

  async #overNetwork<T>(work: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
    try {
      return await work();
    } catch (cause) {
      if (signal?.aborted) throw signal.reason;
      throw new ApiError("NetworkError", 0, `No whole answer came from ${this.root || "the server"}`, {
        cause,
      });
    }
  }
}
