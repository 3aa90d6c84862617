import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { manifestOf, packagesOf, publicPackagesOf } from "../../scripts/packages.js";
import { rootManifest } from "../../scripts/root-manifest.js";
import { root } from "../support/project.js";

test("the root package.json has what a git install needs (node scripts/sync-root.js mends it)", () => {
  expect(manifestOf(root)).toEqual(rootManifest(root));
});

test("only the example apps and the benchmark are private", () => {
  const kept = packagesOf(root).filter(({ manifest }) => manifest.private);
  expect(kept.map(({ folder }) => folder)).toEqual(["apps/library", "apps/store", "tools/bench"]);
});

test.each(publicPackagesOf(root))("$folder can be released with the others", ({ folder, manifest }) => {
  const { version, license, engines } = manifestOf(root);
  expect(manifest).toMatchObject({ version, license, engines, type: "module" });
  expect(manifest.description).toMatch(/\.$/);
  expect(existsSync(join(root, folder, "README.md")), "its README").toBe(true);
});
