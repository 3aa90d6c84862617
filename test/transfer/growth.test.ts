import { Readable } from "node:stream";
import { postgres } from "@backlot/connector-postgres";
import { backoffice, collection, ref } from "@backlot/core";
import { importData } from "@backlot/transfer";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { freshDatabase } from "../support/database.js";

const ROWS = 2000;

test("an import into a table that was tiny does not read all of it to check each link", async () => {
  const { url, drop } = await freshDatabase();
  const watcher = new pg.Client(url);
  await watcher.connect();
  onTestFinished(() => watcher.end().then(drop));
  const pool = postgres({ url });
  const app = await backoffice("firm", [collection("staff", { boss: ref("staff") })]).open(pool);

  // Postgres settles on one plan for a check after five runs.
  await app.staff.create({ _id: "0" });
  await watcher.query("analyze staff");
  for (let i = 0; i < 10; i++) await app.staff.create({ boss: "0" });
  const rows = Array.from({ length: ROWS }, (_, i) => `\n${i + 1},${i}`);
  await importData(app, Readable.from(["_id,boss", ...rows]), { collection: "staff" });
  await pool.close();

  const counts = async () =>
    (
      await watcher.query(
        "select n_tup_ins::int, seq_scan::int from pg_stat_user_tables where relname = 'staff'",
      )
    ).rows[0];
  await expect.poll(counts, { timeout: 15_000 }).toMatchObject({ n_tup_ins: ROWS + 11 });
  expect((await counts()).seq_scan).toBeLessThan(ROWS / 10);
});
