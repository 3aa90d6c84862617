import { manifestOf, publicPackagesOf } from "./packages.js";

/**
 * The root package.json as it should be. An install from a git URL reads only that file, and npm cannot read
 * `workspace:*`, so it stands for the `backlot` package and lists what all the public packages need and ship.
 */
export function rootManifest(root) {
  const packages = publicPackagesOf(root);
  const whole = packages.find(({ manifest }) => manifest.name === "backlot");
  const fromRoot = (paths, prefix) =>
    mapValues(paths, (path) => `${prefix}${whole.folder}/${path.replace(/^\.\//, "")}`);
  const dependencies = thirdParty(packages, "dependencies");
  const { devDependencies, ...current } = manifestOf(root);
  return {
    ...current,
    version: whole.manifest.version,
    bin: fromRoot(whole.manifest.bin, ""),
    exports: mapValues(whole.manifest.exports, (paths) => fromRoot(paths, "./")),
    files: packages.flatMap(({ folder, manifest }) =>
      ["package.json", ...manifest.files].map((pattern) => pattern.replace(/^!?/, `$&${folder}/`)),
    ),
    dependencies,
    optionalDependencies: thirdParty(packages, "optionalDependencies"),
    devDependencies: Object.fromEntries(
      Object.entries(devDependencies).filter(([name]) => !dependencies[name]),
    ),
  };
}

function thirdParty(packages, kind) {
  const ranges = new Map();
  for (const { folder, manifest } of packages) {
    for (const [name, range] of Object.entries(manifest[kind] ?? {})) {
      if (range.startsWith("workspace:")) continue;
      if (ranges.has(name) && ranges.get(name) !== range) {
        throw new Error(
          `${folder} needs ${name} ${range}, and another package ${ranges.get(name)}. Use one range.`,
        );
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([one], [other]) => (one < other ? -1 : 1)));
}

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}
