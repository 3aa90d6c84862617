// Runs before anything is installed, so it may import only Node's own modules.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The package.json in a folder. */
export function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** Each package of the workspace at `root`: its folder, relative to that, and its manifest. */
export function packagesOf(root) {
  return ["packages", "apps", "tools"]
    .filter((group) => existsSync(join(root, group)))
    .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .sort()
    .map((folder) => ({ folder, manifest: manifestOf(join(root, folder)) }));
}

/** The packages that are released. */
export function publicPackagesOf(root) {
  return packagesOf(root).filter(({ manifest }) => !manifest.private);
}
