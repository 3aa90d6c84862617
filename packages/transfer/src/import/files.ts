import { readdir, stat } from "node:fs/promises";
import { basename, extname, join } from "node:path";
import { NotFoundError, ValidationError } from "@backlot/core";
import { type Model, Resource, type Scope } from "@backlot/core/internal";
import { quote } from "@backlot/schema/internal";
import { formatOfName } from "../formats.js";
import { looseName } from "../loose-name.js";

/** A file on disk, and where its rows go. */
export interface ImportFile {
  readonly path: string;
  readonly name: string | undefined;
  readonly model: Model;
}

function modelOfName({ backoffice: { models } }: Scope, name: string): Model | undefined {
  // An editor's lock file, or the shadow that macOS leaves in an archive.
  if (/^[.~]/.test(name)) return undefined;
  const stem = basename(name, extname(name));
  return models.get(stem) ?? [...models.values()].find((model) => looseName(model.name) === looseName(stem));
}

const collectionsOf = ({ backoffice }: Scope) => [...backoffice.models.keys()].join(", ");

/** The collection that is given, or else the one that a file is named after. */
export function modelFor(scope: Scope, name: string | undefined, collection: string | undefined): Model {
  const model =
    collection === undefined ? modelOfName(scope, name ?? "") : new Resource(scope, collection).model;
  if (model) return model;
  throw new ValidationError(
    `${name ?? "The file"} is not named after a collection. Say where its rows go with --collection: ${collectionsOf(scope)}`,
  );
}

/** The file at a path, or those in a folder that are named after collections. */
export async function filesAt(
  scope: Scope,
  path: string,
  collection: string | undefined,
): Promise<ImportFile[]> {
  if (!(await stat(path)).isDirectory())
    return [{ path, name: basename(path), model: modelFor(scope, basename(path), collection) }];
  const only = collection === undefined ? undefined : new Resource(scope, collection).model;
  const files = new Map<Model, ImportFile>();
  for (const name of (await readdir(path)).sort()) {
    const model = formatOfName(name) && modelOfName(scope, name);
    if (!model || (only && model !== only) || !(await stat(join(path, name))).isFile()) continue;
    const other = files.get(model)?.name;
    if (other)
      throw new ValidationError(`Both ${other} and ${name} are named after ${model.name}; keep one of them`);
    files.set(model, { path: join(path, name), name, model });
  }
  if (files.size > 0) return [...files.values()];
  throw new NotFoundError(
    `The folder ${quote(path)} has no file named after ${collection ?? `a collection: ${collectionsOf(scope)}`}`,
  );
}
