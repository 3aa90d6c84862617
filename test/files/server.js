// A server in a process of its own, from the built packages, for what cannot be tried inside a test's process.
import { postgres } from "@backlot/connector-postgres";
import { backoffice, collection, field, memory } from "@backlot/core";
import { diskStore, file, sweepFiles } from "@backlot/files";
import { routes } from "@backlot/http";
import express from "express";

const { folder, s3, url } = JSON.parse(process.argv[2]);
const papers = collection("papers", { hang: field.bool(), body: file() }).on("saved", async ({ item }) => {
  if (item.hang) await new Promise(() => process.send({ hanging: true }));
});
const files = s3 ? (await import("@backlot/files-s3")).s3Store(s3) : diskStore({ folder });
const app = await backoffice("office", [papers]).open(url ? postgres({ url }) : memory(), { files });

const server = express()
  .get("/memory", (_req, res) =>
    res.json({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
  )
  .post("/sweep", async (_req, res) => res.json(await sweepFiles(app, { olderThanHours: 0 })))
  .use(routes(app))
  .listen(0, "127.0.0.1", () => process.send({ origin: `http://127.0.0.1:${server.address().port}` }));
process.on("disconnect", () => process.exit());
