import { conformance } from "@backlot/connector/conformance";
import { MongoClient } from "mongodb";
import { afterAll, describe, it } from "vitest";
import { mongo } from "./index.js";
import { standIn } from "./stand-in.fixture.js";

conformance("mongo on mingo, standalone", {
  describe,
  it,
  connect: () => mongo({ client: standIn(false).client }),
});
conformance("mongo on mingo, with transactions", {
  describe,
  it,
  connect: () => mongo({ client: standIn(true).client }),
});

const url = process.env.BACKLOT_TEST_MONGO_URL;
if (url) {
  const client = new MongoClient(url);
  const prefix = `backlot_${crypto.randomUUID().slice(0, 8)}_`;
  let count = 0;
  afterAll(async () => {
    const { databases } = await client.db().admin().listDatabases();
    for (const { name } of databases) if (name.startsWith(prefix)) await client.db(name).dropDatabase();
    await client.close();
  });
  conformance("mongo", { describe, it, connect: () => mongo({ client, database: prefix + count++ }) });
} else {
  process.stderr.write("Skipping conformance on a real MongoDB: BACKLOT_TEST_MONGO_URL is not set.\n");
  it.skip("conforms on a real MongoDB");
}
