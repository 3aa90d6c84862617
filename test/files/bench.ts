import { request } from "node:http";
import { memoryStore } from "@backlot/files";
import { onTestFinished } from "vitest";
import { sampleUser, serve } from "../support/serve.js";
import { desk, keysIn } from "./samples.js";

export const staff = sampleUser("clerk", "STAFF");
export const reader = sampleUser("reader");

/** The head of a part, in a body whose boundary is `b`. */
export const partHead = (name, filename?) =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${filename === undefined ? "" : `; filename="${filename}"`}\r\n\r\n`;

/** Serves the sample model on a store, until the test ends. */
export async function openDesk(connector, store, limits = {}) {
  const work = memoryStore();
  const app = await desk.open(connector, { files: { default: store, work } });
  const { url, close } = await serve(app, { limits });
  onTestFinished(close);

  async function send(
    method,
    path,
    body = undefined,
    { user = staff, ...headers }: Record<string, unknown> = {},
  ) {
    const isRaw = body === undefined || body instanceof FormData || typeof body === "string";
    const response = await fetch(`${url}/notes${path}`, {
      method,
      body: isRaw ? body : JSON.stringify(body),
      headers: {
        ...(!isRaw && { "content-type": "application/json" }),
        "x-sample-user": JSON.stringify(user),
        ...headers,
      },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get("content-type")?.startsWith("application/json") && bytes.length > 0;
    const text = bytes.toString();
    return {
      status: response.status,
      headers: response.headers,
      bytes,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
  }

  /** A multipart request that the test writes by hand, and may leave unfinished. */
  function begin(method, path, user = staff, headers = {}) {
    const req = request(`${url}/notes${path}`, {
      method,
      headers: {
        "content-type": "multipart/form-data; boundary=b",
        "x-sample-user": JSON.stringify(user),
        ...headers,
      },
    });
    const answer = new Promise<{ status: number; body }>((resolve) => {
      req
        .on("error", () => undefined)
        .on("response", async (res) =>
          resolve({ status: res.statusCode, body: JSON.parse((await res.toArray()).join("")) }),
        );
    });
    return { req, answer };
  }

  return {
    app,
    url,
    work,
    send,
    begin,
    create: async (fields = {}) => (await send("POST", "", { title: "Sample", ...fields })).body,
    textAt: async (id, path) => (await send("GET", `/${id}/${path}`)).text,
    keys: async () => [...(await keysIn(store)), ...(await keysIn(work))],
  };
}

/** The keys that these files have in the public scope. */
export const keysOf = (...files) => files.map(({ file_id }) => `public/files/${file_id}`).sort();
