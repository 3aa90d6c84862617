import type { ApiError } from "../api/api-error.js";
import type { Catalog } from "../model/catalog.js";
import { plural, sentence, singular } from "../model/names.js";
import type { Collection } from "../model/types.js";

/** Why a delete in `collection` was refused, and what to do. The server names the reference as `collection.path`. */
export function blockageOf(catalog: Catalog, collection: Collection, refusal: ApiError): string {
  const [name, ...path] = refusal.issues[0]?.path.split(".") ?? [];
  const holder = catalog.find(name);
  const field = holder && catalog.fieldAt(holder, path.join("."));
  if (!holder || field?.type !== "refs" || refusal.issues[0]?.message !== "must be empty")
    return sentence(refusal.message);
  const subject = holder.name === collection.name ? "It" : `One ${singular(holder)} that would go with it`;
  const members = plural({ name: field.collection ?? "", ...catalog.find(field.collection) });
  return `${subject} still has ${members}. Move or delete those first.`;
}
