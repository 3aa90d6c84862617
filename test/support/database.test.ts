import pg from "pg";
import { expect, test } from "vitest";
import { freshDatabase } from "./database.js";

test("each fresh database is empty, and can be dropped while in use", async () => {
  const [first, second] = await Promise.all([freshDatabase(), freshDatabase()]);
  const [writer, reader] = [new pg.Client(first.url), new pg.Client(second.url)];
  for (const client of [writer, reader]) await client.on("error", () => {}).connect();
  await writer.query("create table sample ()");
  expect((await reader.query("select to_regclass('sample') as found")).rows).toEqual([{ found: null }]);

  await Promise.all([first.drop(), second.drop()]);
  await expect(new pg.Client(first.url).connect()).rejects.toThrow("does not exist");
});
