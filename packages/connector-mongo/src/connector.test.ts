import { conformance } from "@backlot/connector/conformance";
import { describe, it } from "vitest";
import { scratchDatabases, startMongod } from "../../../test/support/mongo.js";
import { mongo } from "./index.js";
import { standIn } from "./stand-in.fixture.js";

function conformanceAt(name: string, url: string | undefined) {
  if (!url) return it.skip(`conforms on ${name}`);
  conformance(name, { describe, it, connect: scratchDatabases(url).connect });
}

for (const kind of ["standalone", "replica set"] as const) {
  conformance(`mingo, as a ${kind}`, {
    describe,
    it,
    connect: () => mongo({ client: standIn(kind === "replica set").client }),
  });
  conformanceAt(`a MongoDB ${kind}`, (await startMongod(kind))?.url);
}

const given = process.env.BACKLOT_TEST_MONGO_URL;
if (given) conformanceAt("the MongoDB at BACKLOT_TEST_MONGO_URL", given);
