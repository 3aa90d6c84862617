// Brings the root package.json up to date with the public packages. Run it after changing their dependencies.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { rootManifest } from "./root-manifest.js";
import { root } from "./workspace.js";

writeFileSync(join(root, "package.json"), `${JSON.stringify(rootManifest(root), null, 2)}\n`);
