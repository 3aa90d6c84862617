import { describe, it } from "vitest";
import { citus, plain, pooled } from "./deployments.js";
import { useSaas } from "./saas.js";
import { citusSuite } from "./suites/citus.js";
import { isolationSuite } from "./suites/isolation.js";
import { lifeSuite } from "./suites/life.js";
import { migrationSuite } from "./suites/migration.js";
import { registrySuite } from "./suites/registry.js";

for (const deployment of [plain, pooled, citus]) {
  describe(`tenancy on ${deployment.name}`, () => {
    const { missing } = deployment;
    if (missing) return it("runs the tenancy tests", ({ skip }) => skip(missing));
    describe("a host", () => {
      const saas = useSaas(deployment);
      lifeSuite(saas);
      registrySuite(saas);
      isolationSuite(saas);
      if (deployment === citus) citusSuite(saas);
    });
    migrationSuite(deployment);
  });
}
