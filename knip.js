import { manifestOf } from "./scripts/packages.js";

const { dependencies } = manifestOf(import.meta.dirname);

/** Those of the root's dependencies that its own tests import. */
const TESTED_WITH = /^(@types\/(express|pg)|csv-parse|express|jiti|kysely|mongodb|pg|yaml|zod)$/;

// An entry is a file that is run or compiled by its path, so nothing imports it.
export default {
  workspaces: {
    ".": {
      entry: [
        "backlot.config.ts",
        "scripts/*.js",
        "test/**/*.{check,fixture}.ts",
        "test/**/*.js",
        "test/install/samples/*",
      ],
      // Only the script that records the stored formats needs it.
      ignoreBinaries: ["pg_dump"],
      ignoreDependencies: [
        // pnpm hoists these to the root, which cannot list them, as npm cannot read `workspace:*`.
        /^@backlot\//,
        // The root lists these for an install from a git URL. Each is checked in the package that uses it.
        ...Object.keys(dependencies).filter((name) => !TESTED_WITH.test(name)),
        // scripts/workspace.js runs it through pnpm.
        "turbo",
      ],
    },
    "packages/backlot": { entry: ["src/command.ts"] },
    "tools/bench": {
      entry: ["src/main.ts", "src/baseline/server.ts", "src/servers/*probe.ts"],
      // Each peer has a package.json of its own, and is installed only to be measured.
      project: ["src/**"],
      // It is started by its path, and must be built first.
      ignoreDependencies: ["@backlot/cli"],
    },
    "tools/cli": { entry: ["src/demo.ts"], project: ["src/**", "bin/*"] },
  },
};
