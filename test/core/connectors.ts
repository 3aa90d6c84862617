import { postgres } from "@backlot/connector-postgres";
import { memory } from "@backlot/core";
import { afterAll, describe } from "vitest";
import { freshDatabase } from "../support/database.js";

/** Gives `open(backoffice)`, which opens it in an empty Postgres schema, and the statements that were sent. */
export function usePostgres() {
  const statements: string[] = [];
  let made = 0;
  let ready: ReturnType<typeof start> | undefined;
  async function start() {
    const database = await freshDatabase();
    return {
      database,
      connector: postgres({ url: database.url, onStatement: (sql) => statements.push(sql) }),
    };
  }
  afterAll(async () => {
    const started = await ready;
    await started?.connector.close();
    await started?.database.drop();
  });
  const place = async () => {
    ready ??= start();
    return (await ready).connector.inSchema(`case_${++made}`);
  };
  return { statements, place };
}

/** Runs the same tests on Postgres and in memory. `place()` gives an empty connector. */
export function onEachConnector(tests) {
  describe("on Postgres", () => tests(usePostgres().place));
  describe("in memory", () => tests(async () => memory()));
}
