// Builds, and writes a tarball of each public package to release/.
// With `--built <folder>` it packs what is built already into that folder, and changes nothing in the checkout.
import { readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { publicPackagesOf } from "./packages.js";
import { buildAfresh, pnpm, root } from "./workspace.js";

const { built } = parseArgs({ options: { built: { type: "string" } } }).values;
const destination = built ? resolve(built) : join(root, "release");

if (!built) {
  buildAfresh();
  rmSync(destination, { recursive: true, force: true });
}
// pnpm, unlike npm, turns `workspace:*` into versions, and gives each tarball the root's LICENSE.
const filters = publicPackagesOf(root).map(({ folder }) => `--filter=./${folder}`);
pnpm([...filters, "pack", "--pack-destination", destination], { quiet: true });
console.error(`Wrote ${readdirSync(destination).length} tarballs to ${destination}`);
