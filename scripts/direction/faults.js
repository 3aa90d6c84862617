import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join, relative } from "node:path";
import { packagesOf } from "../packages.js";
import { importsOf } from "./imports.js";
import { objectionTo } from "./rules.js";

const SOURCE = /\.[cm]?[jt]sx?$/;
const TEST_ONLY = /\.(test|test-d|fixture)\.\w+$/;

/** A line for each import or dependency in a workspace that breaks the rules. */
export function directionFaults(root) {
  const packages = new Map(readPackages(root).map((entry) => [entry.name, entry]));
  return [...packages.values()].flatMap((entry) => [
    ...manifestFaults(entry, packages),
    ...sourceFaults(entry, root),
  ]);
}

function readPackages(root) {
  return packagesOf(root).map(({ folder, manifest }) => {
    const { name, dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
    const needs = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
    // Development dependencies are enough for code that is never installed, or that ships bundled.
    const selfContained = manifest.private || name === "@backlot/admin";
    const declared = [name, ...needs, ...Object.keys((selfContained && devDependencies) || {})];
    return { name, folder, needs, declared };
  });
}

function* manifestFaults({ name, folder }, packages) {
  // A map's iterator also visits what is added meanwhile, so this walks the whole graph.
  const routes = new Map([[name, []]]);
  for (const [from, route] of routes) {
    for (const to of packages.get(from)?.needs ?? []) {
      const objection = to === name ? "that is a cycle" : objectionTo(name, to);
      if (objection) yield `${folder}/package.json depends on ${[...route, to].join(" -> ")}: ${objection}`;
      else if (!routes.has(to)) routes.set(to, [...route, to]);
    }
  }
}

function* sourceFaults(entry, root) {
  for (const folder of ["src", "bin"].map((name) => join(entry.folder, name))) {
    const files = list(join(root, folder), { recursive: true }).map((name) => join(folder, name));
    for (const file of files.filter((name) => SOURCE.test(name) && !TEST_ONLY.test(name))) {
      for (const { specifier, typeOnly, line } of importsOf(file, readFileSync(join(root, file), "utf8"))) {
        const objection = objectionToImport(entry, file, specifier, typeOnly);
        if (objection) yield `${file}:${line} imports ${specifier}: ${objection}`;
      }
    }
  }
}

function objectionToImport({ name, folder, declared }, file, specifier, typeOnly) {
  if (specifier.startsWith(".")) {
    if (relative(folder, join(dirname(file), specifier)).startsWith(".."))
      return "that is outside its package";
    return TEST_ONLY.test(specifier) ? "that is only for tests" : undefined;
  }
  const [target] = /^(@[^/]+\/)?[^/]*/.exec(specifier);
  const providers = typeOnly ? [target, `@types/${target}`] : [target];
  const known =
    target.startsWith("node:") || isBuiltin(target) || providers.some((one) => declared.includes(one));
  return objectionTo(name, target) ?? (known ? undefined : `${folder}/package.json does not depend on it`);
}

function list(folder, options) {
  return existsSync(folder) ? readdirSync(folder, options).sort() : [];
}
