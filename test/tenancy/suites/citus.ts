import { describe, expect, it } from "vitest";
import { query } from "../deployments.js";
import type { Saas } from "../saas.js";

/** What only a cluster can show. */
export function citusSuite(saas: Saas): void {
  describe("a cluster", () => {
    it("spreads tenants over the workers, and serves one that has moved", async () => {
      const { direct } = saas.database;
      const { schema } = await saas.host.tenancy.tenants.create({ name: "mover", app: "store" });
      const admin = await saas.host.signIn("mover");
      const { body: artist } = await admin.post("/store/artists", { name: "Sample artist" });

      const nodesOf = (pattern: string) =>
        query(direct, "select distinct nodename, nodeport from citus_shards where table_name::text like $1", [
          pattern,
        ]);
      const [workers, home] = [await nodesOf("t\\_%"), await nodesOf(`${schema}.%`)];
      expect(home).toHaveLength(1);
      const other = workers.find((node) => JSON.stringify(node) !== JSON.stringify(home[0]));
      expect(other).toBeDefined();
      await query(
        direct,
        "select citus_schema_move($1::regnamespace, $2, $3, shard_transfer_mode => 'block_writes')",
        [schema, other?.nodename, other?.nodeport],
      );
      expect(await nodesOf(`${schema}.%`)).toEqual([other]);

      expect((await admin.post("/store/albums", { title: "Sample album", artist: artist._id })).status).toBe(
        200,
      );
      expect((await admin.get("/store/albums?artist.name=Sample artist")).body.total).toBe(1);
    });
  });
}
