import type { LookupFunction } from "node:net";

const LOOPBACK = [
  { address: "127.0.0.1", family: 4 },
  { address: "::1", family: 6 },
];

const lookup: LookupFunction = (_name, { all }, found) =>
  all ? found(null, LOOPBACK) : found(null, "127.0.0.1", 4);

/** Whether this is Node and the address is under `.localhost`, which browsers resolve and Node does not. */
export function needsLoopback(url: string): boolean {
  const isNode = typeof globalThis.process?.getBuiltinModule === "function";
  return isNode && /^https?:\/\/[^/?#]+\.localhost\.?(:\d+)?(\/|$)/i.test(url);
}

/** Like `fetch`, but it connects to loopback and keeps the `Host`. Nothing is imported, so a bundler sees no Node. */
export function fetchOnLoopback(url: string, init: RequestInit): Promise<Response> {
  const { Readable, pipeline } = process.getBuiltinModule("node:stream");
  const { request } = /^https/i.test(url)
    ? process.getBuiltinModule("node:https")
    : process.getBuiltinModule("node:http");
  const { method, headers, body } = new Request(url, init);
  return new Promise((resolve, reject) => {
    const options = {
      method,
      headers: Object.fromEntries(headers),
      lookup,
      signal: init.signal ?? undefined,
    };
    const sent = request(url, options, (answer) => {
      const { statusCode: status = 0, headersDistinct } = answer;
      const pairs = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
        values.map((value): [string, string] => [name, value]),
      );
      try {
        resolve(new Response(Readable.toWeb(answer) as ReadableStream, { status, headers: pairs }));
      } catch (error) {
        // A status that may have no body, which Backlot never sends.
        sent.destroy(error as Error);
        reject(error);
      }
    });
    sent.on("error", reject);
    if (!body || typeof init.body === "string") sent.end(init.body);
    else pipeline(Readable.fromWeb(body), sent, (error) => error && reject(error));
  });
}
