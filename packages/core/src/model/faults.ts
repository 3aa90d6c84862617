import { linkOf } from "@backlot/refs/internal";
import { BacklotError, type Field, type Issue, ValidationError } from "@backlot/schema";
import { fieldFaults, partsOf, shapeOf, somePart } from "@backlot/schema/internal";
import { Access } from "../access.js";
import { system } from "../context/user.js";
import type { CollectionSpec } from "../definition/spec.js";
import { defaultLimits } from "../limits.js";
import { compileFilter, compileSearch } from "../query/filter.js";
import { resolvePath } from "../query/path.js";
import { compileSort } from "../query/sort.js";
import { selectionFields } from "../read/selection.js";
import { hasLifecycle, isSecret } from "./lifecycle.js";
import type { Model } from "./model.js";

const NAME = /^[A-Za-z][A-Za-z0-9_-]*$/;
const NAME_RULE =
  "a name is ASCII letters, digits, _ and -, and starts with a letter: a leading _ is reserved";
const RESERVED_APPS = ["platform", "admin", "login", "logout", "me", "healthz", "readyz", "metrics"];
const RESERVED_COLLECTIONS = ["coll", "openapi"];

function nameFault(path: string, name: string, reserved: readonly string[] = []): Issue[] {
  if (!NAME.test(name)) return [{ path, message: NAME_RULE }];
  return reserved.includes(name.toLowerCase())
    ? [{ path, message: `these names are reserved for routes: ${reserved.join(", ")}` }]
    : [];
}

/** What is wrong with the names of a backoffice and its collections. */
export function nameFaults(name: string, specs: readonly CollectionSpec[], mayBeReserved: boolean): Issue[] {
  return [
    ...nameFault(name, name, mayBeReserved ? [] : RESERVED_APPS),
    ...specs.flatMap((spec, place) => [
      ...nameFault(spec.name, spec.name, RESERVED_COLLECTIONS),
      ...(specs.findIndex((other) => other.name === spec.name) < place
        ? [{ path: spec.name, message: "is given twice" }]
        : []),
    ]),
  ];
}

/** What is wrong with one collection's definition, as far as that shows before it is compiled. */
export function definitionFaults(spec: CollectionSpec, all: readonly CollectionSpec[]): Issue[] {
  const faults = fieldFaults(spec.fields, spec.name);
  for (const name of spec.selections.keys())
    faults.push(...nameFault(`${spec.name}._selections.${name}`, name));
  for (const [name, action] of spec.actions) {
    const path = `${spec.name}._actions.${name}`;
    faults.push(...nameFault(path, name), ...fieldFaults(action.input ?? {}, path));
    if (typeof action.run !== "function") faults.push({ path, message: "needs a run function" });
    for (const entry of shapeOf(action.input ?? {}).leaves) {
      const target = linkOf(entry.field)?.collection;
      if (target === undefined || all.some((other) => other.name === target)) continue;
      faults.push({
        path: `${path}.${entry.path}`,
        message: `refers to the collection "${target}", which this backoffice does not have`,
      });
    }
  }
  // `rights: { read: undefined }` is what a misspelt import gives, and would allow everyone.
  const rights = [
    ...Object.entries(spec.rights),
    ...[...spec.actions, ...spec.selections]
      .filter(([, one]) => "can" in one)
      .map(([name, one]) => [`${name}.can`, one.can]),
  ];
  for (const [name, right] of rights) faults.push(...rightFault(`${spec.name}.${name}`, right));
  return faults;
}

function rightFault(path: string, right: unknown): Issue[] {
  if (typeof right === "boolean" || typeof right === "function") return [];
  return [
    {
      path,
      message:
        "a right is a boolean, or a function of the user that returns a boolean, a filter or a predicate",
    },
  ];
}

/** Undeclared rights allow, which here would let anyone make themselves an administrator. */
function signInFaults({ name, spec, shape }: Model): Issue[] {
  const password = shape.leaves.find(({ field }) => field.type === "password");
  if (!password || !shape.byPath.has("login")) return [];
  const missing = (["create", "modify", "delete"] as const).filter(
    (right) => spec.rights[right] === undefined,
  );
  const open = [password, shape.byPath.get("roles")].filter(
    (entry) => entry && entry.field.options.rights?.modify === undefined,
  );
  return [
    ...missing.map((right) => ({
      path: name,
      message: `users sign in from it, so it must declare its ${right} right`,
    })),
    ...open.map((entry) => ({
      path: `${name}.${entry?.path}`,
      message: "users sign in from this collection, so say who may change this field: rights: { modify }",
    })),
  ];
}

function placementFault(field: Field): string | undefined {
  if (partsOf(field).some((part) => somePart(part, isSecret)))
    return "a password cannot be inside a list, tuple or union";
  if (somePart(field, (part) => part.type === "union" && hasLifecycle(part)))
    return "a file cannot be inside a union";
  return field.computed && hasLifecycle(field) ? "a file or a password cannot be computed" : undefined;
}

/** What is wrong with a compiled collection: mostly paths that lead nowhere. */
export function modelFaults(model: Model): Issue[] {
  const faults = signInFaults(model);
  for (const { path, field } of model.shape.entries) {
    const at = `${model.name}.${path}`;
    const message = field.fields ? undefined : placementFault(field);
    if (message) faults.push({ path: at, message });
    for (const right of Object.values(field.options.rights ?? {})) faults.push(...rightFault(at, right));
  }
  const access = new Access(
    { name: model.backoffice.name, tenant: null, services: {}, limits: defaultLimits },
    system,
  );
  const attempt = (where: string, run: () => unknown): void => {
    try {
      run();
    } catch (error) {
      if (!(error instanceof BacklotError)) throw error;
      faults.push({ path: `${model.name}.${where}`, message: error.message });
    }
  };
  const resolve = (path: string) => resolvePath(model, path, defaultLimits.pathDepth);
  const { labelField, columns, history } = model.spec.options;
  for (const path of [labelField ?? []].flat()) attempt("labelField", () => resolve(path));
  for (const path of columns ?? []) attempt("columns", () => resolve(path));
  attempt("search", () => compileSearch(access, model, "x"));
  for (const [key, value] of Object.entries(typeof history === "object" ? history : {})) {
    if (["days", "versions"].includes(key) && value > 0) continue;
    faults.push({
      path: `${model.name}.history.${key}`,
      message: "history takes days and versions, each above 0",
    });
  }
  for (const [name, selection] of model.spec.selections) {
    attempt(`_selections.${name}`, () => {
      if (!Array.isArray(selection.columns)) throw new ValidationError('needs columns, such as ["$.name"]');
      for (const path of selectionFields(model, selection.columns)) resolve(path);
      compileSort(access, model, selection.sort ?? []);
      if (typeof selection.filter === "object") compileFilter(access, model, selection.filter);
    });
  }
  return faults;
}
