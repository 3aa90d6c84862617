import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { backoffice, collection, field, memory, schema } from "@backlot/core";
import { createProgram } from "../../tools/cli/src/program.js";

const root = join(import.meta.dirname, "../..");

const manifests = ["packages", "apps", "tools"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .map((folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }))
  .filter((manifest) => !manifest.private);

/** The source file of each public entry point, by the name that users import. */
const entries = new Map(
  manifests.flatMap(({ name, folder, exports }) =>
    Object.keys(exports)
      .filter((path) => path !== "./internal" && !path.endsWith(".json"))
      .map((path) => [name + path.slice(1), join(folder, "src", `${path.slice(2) || "index"}.ts`)]),
  ),
);

/** Read from the source, since types leave no trace at run time. */
function namesIn(file) {
  const source = readFileSync(file, "utf8");
  const all = (pattern) => [...source.matchAll(pattern)].map(([, found]) => found);
  return [
    ...all(/^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => list.match(/\w+(?=\s*(,|$))/g)),
    ...all(/^export (?:\* as|(?:async )?function|const|class|interface|type) (\w+)/gm),
    ...all(/^export \* from "(.*)"/gm).flatMap((from) =>
      namesIn(entries.get(from) ?? join(dirname(file), from.replace(/js$/, "ts"))),
    ),
  ];
}

function membersOf(value) {
  const names = [];
  for (let level = value; level !== Object.prototype && level; level = Object.getPrototypeOf(level))
    names.push(...Object.getOwnPropertyNames(level));
  return names.filter((name) => name !== "constructor");
}

function flagsOf(command, path) {
  const own = [
    ...command.options.map(({ long }) => long),
    ...command.registeredArguments.map((_one, place) => `argument ${place + 1}`),
  ];
  return [
    path,
    ...own.map((flag) => `${path} ${flag}`),
    ...command.commands.flatMap((inner) => flagsOf(inner, `${path} ${inner.name()}`)),
  ];
}

/** All that a program can be written against, as lists of names. `documents` are OpenAPI's. */
export async function surfaceOf(tenancy, documents) {
  const notes = collection("notes", {});
  const app = await backoffice("desk", [notes]).open(memory());
  const objects = {
    field,
    schema: schema({}),
    collection: notes,
    app,
    items: app.notes,
    item: app.notes.new(),
    tenancy,
    tenants: tenancy.tenants,
    domains: tenancy.domains,
    users: tenancy.users,
  };
  const routes = documents.flatMap(({ paths }) =>
    Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods)
        .filter((key) => /^(get|post|put|patch|delete)$/.test(key))
        .map((method) => `${method.toUpperCase()} ${path}`),
    ),
  );
  const lists = [
    ...[...entries].map(([name, file]) => [`import ${name}`, namesIn(file)]),
    ...Object.entries(objects).map(([name, value]) => [`members of ${name}`, membersOf(value)]),
    [
      "routes",
      [
        ...routes,
        "GET /healthz",
        "GET /readyz",
        "GET /metrics",
        "GET /admin",
        "GET /library/openapi",
        "GET /library/_docs",
      ],
    ],
    ["command line", flagsOf(createProgram(), "backlot")],
  ];
  return Object.fromEntries(lists.map(([group, names]) => [group, [...new Set(names)].sort()]));
}
