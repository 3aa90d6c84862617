import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vitest/config";
import { skipReporter } from "./test/support/skip-reporter.js";

/** Resolves `backlot`, `@backlot/x` and their entries to their source, so tests and watch mode need no build. */
const workspaceSource: Plugin = {
  name: "workspace-source",
  enforce: "pre",
  resolveId(id) {
    const [scope, name, entry = "index"] = id.replace(/^backlot(?=\/|$)/, "@backlot/backlot").split("/");
    if (scope !== "@backlot" || !name) return undefined;
    return ["packages", "apps", "tools"]
      .map((group) => join(import.meta.dirname, group, name, "src", `${entry}.ts`))
      .find((file) => existsSync(file));
  },
};

export default defineConfig({
  plugins: [workspaceSource],
  test: {
    include: ["{packages,apps,tools}/*/src/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: ["test/support/global-setup.ts"],
    // Most tests wait for Postgres or a child process, so no core needs to be kept free.
    maxWorkers: Math.min(8, Math.max(2, availableParallelism())),
    reporters: ["default", skipReporter],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
