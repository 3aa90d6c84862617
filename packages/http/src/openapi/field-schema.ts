import { isSecret } from "@backlot/core/internal";
import type { Field, Fields, JsonObject } from "@backlot/schema";
import { describeField } from "@backlot/schema/internal";
import { listOf, named, object, orNull, shared, text } from "./parts.js";

/** Which way a value travels. A `change` may leave anything out; a `create` must give what is required. */
export type Use = "read" | "create" | "change";

/** How to describe fields. */
export interface Reading {
  readonly use: Use;
  /** The collections that the document has. A reference to any other is only ever an id. */
  readonly listed: ReadonlySet<string>;
}

/** Whether a field holds one file. */
export function isFile({ type }: Field): boolean {
  return type === "file" || type === "blob";
}

function isNeeded(field: Field): boolean {
  const { required, default: fallback, exists } = field.options;
  if (field.computed || exists || fallback !== undefined) return false;
  return field.fields ? Object.values(field.fields).some(isNeeded) : required === true;
}

/** JSON Schema's patterns have no flags, and are read as Unicode. */
function isPortable(pattern: RegExp): boolean {
  try {
    return !/[imsvy]/.test(pattern.flags) && Boolean(new RegExp(pattern.source, "u"));
  } catch {
    return false;
  }
}

/** The options that a schema can state. A transform runs before they are checked, so it voids them. */
function boundsOf({ kind, type, isList, options }: Field): JsonObject {
  if (options.transform) return {};
  const unit = isList
    ? "Items"
    : kind === "text"
      ? "Length"
      : kind === "int" || kind === "float"
        ? "imum"
        : "";
  const min = options.min ?? (isList && options.required ? 1 : undefined);
  const pattern = ([options.pattern ?? []].flat() as RegExp[]).find(isPortable);
  return {
    ...(unit && typeof min === "number" && { [`min${unit}`]: min }),
    ...(unit && typeof options.max === "number" && { [`max${unit}`]: options.max }),
    ...(pattern && { pattern: pattern.source }),
    ...(type === "list" && options.unique === true && { uniqueItems: true }),
  };
}

function referenceSchema(field: Field, target: string, { use, listed }: Reading): JsonObject {
  const item = use === "read" ? listed.has(target) && named(target) : shared("Identified");
  const one = item ? { anyOf: [text, item] } : text;
  if (!field.isList) return one;
  return use === "change" ? { anyOf: [listOf(one), shared("ListChange")] } : listOf(one);
}

function scalarSchema(field: Field, use: Use): JsonObject {
  const { jsonSchema = {}, options } = field;
  // A pointer inside a custom type's schema would be resolved against the whole document.
  if (JSON.stringify(jsonSchema).includes('"$ref"')) return {};
  const choices = Array.isArray(options.enum) && { enum: options.enum };
  if (use === "read") return { ...jsonSchema, ...choices };
  if (field.type === "decimal") return { anyOf: [{ ...jsonSchema, ...choices }, { type: "number" }] };
  const schema = { ...jsonSchema, ...(!options.transform && choices), ...boundsOf(field) };
  return field.type === "password" && use === "change"
    ? { anyOf: [schema, shared("PasswordChange")] }
    : schema;
}

/** The schema of a value that is set. */
function valueSchema(field: Field, reading: Reading): JsonObject {
  const { use } = reading;
  // What is inside a list, tuple or union is replaced whole.
  const inner: Reading = use === "change" ? { ...reading, use: "create" } : reading;
  const { fields, member, members } = field;
  if (fields) return fieldsSchema(fields, reading);
  if (member) return { ...listOf(valueSchema(member, inner)), ...(use !== "read" && boundsOf(field)) };
  if (members && field.type === "union") return { anyOf: members.map((one) => valueSchema(one, inner)) };
  if (members) {
    const prefixItems = members.map((one) => fieldSchema(one, inner));
    return { type: "array", prefixItems, minItems: members.length, maxItems: members.length };
  }
  if (isFile(field)) return shared(use === "read" ? "File" : "FileInput");
  const { collection } = describeField(field, "");
  return collection === undefined ? scalarSchema(field, use) : referenceSchema(field, collection, reading);
}

function notesOn(field: Field, use: Use): string[] {
  const { collection, mime_types, max_size } = describeField(field, "");
  return [
    field.options.description,
    collection && `Refers to \`${collection}\`.`,
    use === "read" && field.options.fill === false && "Left out unless `_fields` or `_expand` names it.",
    use !== "read" && mime_types && `Takes ${mime_types.map((type) => `\`${type}\``).join(", ")}.`,
    use !== "read" && max_size && `At most ${max_size.toLocaleString("en-US")} bytes.`,
  ].filter((note) => typeof note === "string");
}

/** The schema of one field, set or not. */
function fieldSchema(field: Field, reading: Reading): JsonObject {
  const { use } = reading;
  if (field.computed && use !== "read")
    return { readOnly: true, description: "Computed; ignored in a write." };
  const { required, label, exists } = field.options;
  const isAlwaysSet =
    use === "read"
      ? field.isList || field.fields || (required && !exists)
      : field.fields
        ? isNeeded(field)
        : required && !exists;
  const value = valueSchema(field, reading);
  const { default: fallback } = describeField(field, "");
  const description = notesOn(field, use).join(" ");
  return {
    ...(isAlwaysSet ? value : orNull(value)),
    ...(label && { title: label }),
    ...(description && { description }),
    ...(field.computed && { readOnly: true }),
    ...(use === "create" && fallback !== null && !isFile(field) && { default: fallback }),
  };
}

/** The schema of a dict, an item or an action's input. Rights, views and `_fields` may leave any key out of a read. */
export function fieldsSchema(fields: Fields, reading: Reading): JsonObject {
  const entries = Object.entries(fields).filter(([, field]) => reading.use !== "read" || !isSecret(field));
  return object(
    Object.fromEntries(entries.map(([key, field]) => [key, fieldSchema(field, reading)])),
    reading.use === "create" ? entries.filter(([, field]) => isNeeded(field)).map(([key]) => key) : [],
  );
}
