import { join } from "node:path";
import { runAs, system } from "@backlot/core";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { addStoreSamples } from "../../tools/cli/src/demo/store-samples.js";
import { startHost } from "../support/host.js";
import { citus, pooled } from "../tenancy/deployments.js";

const withOwnTable = {
  visits: { up: (db) => sql`create table visits (id serial primary key, page text unique)`.execute(db) },
};

const cases = [pooled, citus].flatMap((deployment) => [
  [`${deployment.name}`, deployment, false] as const,
  [`${deployment.name}, with a table of the user's`, deployment, true] as const,
]);

test.for(cases)("a tenant is backed up and restored on %s", async ([, deployment, hasOwnTable], { skip }) => {
  if (deployment.missing) skip(deployment.missing);
  const database = await deployment.create();
  const config = hasOwnTable ? { sqlMigrations: withOwnTable } : {};
  const { tenancy, env, stop } = await startHost(config, { DATABASE_URL: database.url });
  onTestFinished(() => stop().then(database.drop));

  /** Reads some of a tenant, and then writes to it, which needs its counters to be right. */
  const use = (name: string) =>
    tenancy.withTenant(name, ({ app, db }) =>
      runAs(system, async () => {
        const { result } = await app.collection("playlists").list({ expand: ["tracks"] });
        await app.collection("genres").create({ name: "Newest" });
        const genres = (await app.collection("genres").select()).map((genre) => genre.name);
        const visit =
          hasOwnTable && (await sql`insert into visits (page) values ('b') returning id`.execute(db)).rows;
        return { result, genres, visit };
      }),
    );
  await tenancy.tenants.create({ name: "shop", app: "store" });
  await tenancy.withTenant("shop", async ({ app, db }) => {
    await runAs(system, () => addStoreSamples(app));
    if (hasOwnTable) await sql`insert into visits (page) values ('a')`.execute(db);
  });

  const file = join(env.BACKLOT_DATA_DIR as string, "shop.tar.gz");
  await tenancy.tenants.backup("shop", file);
  // A clone reads on one connection while it writes on another, and this PgBouncer has only one.
  const clones = deployment === pooled ? [] : [await tenancy.tenants.clone("shop", "copy")];
  const original = await use("shop");
  const restored = await tenancy.tenants.restore("shop", file, { replace: true });
  for (const { tenant } of [restored, ...clones]) expect(await use(tenant.name)).toEqual(original);
});
