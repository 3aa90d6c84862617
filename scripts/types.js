import { existsSync } from "node:fs";
import { join } from "node:path";
import { install, root, run } from "./workspace.js";

install();
// The admin UI is a project of its own, because it is compiled for the browser.
for (const project of [".", "apps/admin"]) {
  if (!existsSync(join(root, project, "tsconfig.json"))) continue;
  run(join(root, "node_modules/.bin/tsc"), ["-p", project, "--noEmit"]);
}
