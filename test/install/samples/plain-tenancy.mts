import { once } from "node:events";
import { get } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { postgres } from "@backlot/connector-postgres";
import { openTenancy } from "@backlot/tenancy";
import express from "express";

declare global {
  namespace Backlot {
    interface Tables {
      visits: { path: string };
    }
  }
}

export const tenancy = await openTenancy({
  database: postgres({ url: String(process.env.DATABASE_URL) }),
  sqlMigrations: {
    visits: { up: (db) => db.schema.createTable("visits").addColumn("path", "text").execute() },
  },
});
for (const name of ["acme", "globex"]) await tenancy.tenants.create({ name });

const server = express()
  .use(tenancy.middleware())
  .get("/", async (req, res) => {
    const { db, tenant } = req.backlot;
    await db.insertInto("visits").values({ path: req.path }).execute();
    res.send(`${tenant?.name} ${(await db.selectFrom("visits").selectAll().execute()).length}`);
  })
  .listen(0, "127.0.0.1");
await once(server, "listening");

const { port } = server.address() as AddressInfo;
for (const name of ["acme", "acme", "globex"]) {
  const [answer] = await once(
    get({ host: "127.0.0.1", port, headers: { host: `${name}.localhost` } }),
    "response",
  );
  console.log(await text(answer));
}
server.close();
await tenancy.close();
