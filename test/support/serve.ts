import { once } from "node:events";
import { routes } from "@backlot/http";
import express from "express";

/** Stands in for sign-in: the test says who is asking in a header. */
const authenticate = (req) => JSON.parse(req.headers["x-sample-user"] ?? "null");

/** Serves an app on loopback. `as(user)` gives `(method, path, body?, headers?)`, with paths under the app. */
export async function serve(app, options = {}, name = app.name) {
  const server = express()
    .use(routes(app, { authenticate, ...options }))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/${name}`;
  const as =
    (user) =>
    async (method, path, body = undefined, headers = {}) => {
      const response = await fetch(url + path, {
        method,
        body:
          body === undefined || typeof body === "string" || body instanceof Uint8Array
            ? body
            : JSON.stringify(body),
        headers: { "content-type": "application/json", "x-sample-user": JSON.stringify(user), ...headers },
      });
      const text = await response.text();
      const isJson = response.headers.get("content-type")?.startsWith("application/json");
      return {
        status: response.status,
        headers: response.headers,
        text,
        body: isJson && text ? JSON.parse(text) : undefined,
      };
    };
  const close = async () => {
    server.close().closeAllConnections();
    await once(server, "close");
  };
  return { url, as, close };
}

/** A sample user whose id is also their login. */
export const sampleUser = (_id, ...roles) => ({ _id, login: _id, roles });
