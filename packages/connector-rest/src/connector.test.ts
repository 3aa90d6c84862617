import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { conformance } from "@backlot/connector/conformance";
import { afterAll, describe, expect, it } from "vitest";
import { rest } from "./index.js";

const collections = new Map<string, Map<string, { id: string }>>();

/** An API unlike Backlot's: its key is `id`, and it gives at most 50 items a page, under `data`. */
const server = createServer(async (request, response) => {
  const url = new URL(request.url ?? "", "http://127.0.0.1");
  const [, place, name, id] = url.pathname.split("/").map(decodeURIComponent);
  const items = collections.get(`${place}/${name}`) ?? new Map();
  collections.set(`${place}/${name}`, items);
  const body = JSON.parse((await text(request)) || "null");
  const offset = Number(url.searchParams.get("offset"));
  if (request.headers.authorization !== `Basic ${btoa("sample:secret")}`) response.writeHead(401).end();
  else if (body) response.end(JSON.stringify(items.set(body.id, body).get(body.id)));
  else if (!id) response.end(JSON.stringify({ data: [...items.values()].slice(offset, offset + 50) }));
  else if (request.method === "DELETE") response.writeHead(items.delete(id) ? 204 : 404).end();
  else response.writeHead(items.has(id) ? 200 : 404).end(JSON.stringify(items.get(id)));
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => server.close().closeAllConnections());

conformance("rest", {
  describe,
  it,
  connect: () =>
    rest({
      url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${crypto.randomUUID()}`,
      auth: { username: "sample", password: "secret" },
      paging: { query: (offset, limit) => ({ offset, limit }), items: (body) => (body as { data: [] }).data },
      map: {
        read: ({ id, ...fields }) => ({ ...fields, _id: id ?? null }),
        write: ({ _id, ...fields }) => ({ ...fields, id: _id ?? null }),
      },
    }),
});

it.each(["", "ftp://127.0.0.1", "http://user:password@127.0.0.1"])("refuses the url %j", (url) => {
  expect(() => rest({ url })).toThrow(/needs an http or https url/);
});
