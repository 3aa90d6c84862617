// Payload's REST API straight on node:http. It usually runs inside Next.js, which would add to its cost.
import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import { join } from "node:path";
import { getPayload, handleEndpoints } from "payload";
import { config } from "./config.js";

// Only in development does Payload make its tables.
execFileSync(process.execPath, [join(import.meta.dirname, "fill.js")], {
  env: { ...process.env, NODE_ENV: "development" },
});
await getPayload({ config });

createServer(async (req, res) => {
  const { method, headers, url } = req;
  const body = method === "GET" ? undefined : Buffer.concat(await req.toArray());
  const response = await handleEndpoints({
    config,
    request: new Request(`http://localhost${url}`, { method, headers, body }),
  });
  const answer = Buffer.from(await response.arrayBuffer());
  res.writeHead(response.status, {
    ...Object.fromEntries(response.headers),
    "content-length": answer.length,
  });
  res.end(answer);
}).listen(0, "127.0.0.1");
