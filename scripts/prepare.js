// npm runs this when it installs the repository from a git URL, and then keeps the root package.json's `files`.
// That is one package, with no `@backlot/x` beside it, so the built files must reach each other by relative paths.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { publicPackagesOf } from "./packages.js";
import { buildAfresh, root } from "./workspace.js";

const SIBLING_IMPORT = /(?<=\bfrom |\bimport |\b(?:import|require)\()(["'])(@backlot\/[\w/-]+)\1/g;

function linkByPaths() {
  const packages = publicPackagesOf(root);
  const entries = new Map(
    packages.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.exports).map(([entry, files]) => [
        join(manifest.name, entry),
        join(root, folder, files.default),
      ]),
    ),
  );
  const built = packages.flatMap(({ folder }) =>
    readdirSync(join(root, folder, "dist"), { recursive: true }).map((name) =>
      join(root, folder, "dist", name),
    ),
  );
  for (const file of built.filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const linked = readFileSync(file, "utf8").replace(SIBLING_IMPORT, (whole, _quote, specifier) =>
      entries.has(specifier) ? JSON.stringify(relative(dirname(file), entries.get(specifier))) : whole,
    );
    writeFileSync(file, linked);
  }
}

// It is also run by pnpm's install, which the build starts, and by `npx backlot` in a checkout.
const { npm_config_user_agent: agent = "", npm_command: command } = process.env;
if (!agent.startsWith("pnpm/") && command !== "exec" && !process.env.BACKLOT_PREPARING) {
  process.env.BACKLOT_PREPARING = "1";
  buildAfresh();
  linkByPaths();
}
