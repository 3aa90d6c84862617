import type { Model } from "@backlot/core/internal";
import type { JsonObject } from "@backlot/schema";
import { errorSchema } from "./errors.js";
import { fieldsSchema, type Use } from "./field-schema.js";
import { listKeys } from "./parameters.js";
import { count, flag, instant, listOf, named, object, orNull, pageOf, shared, text } from "./parts.js";

const author = shared("Author");
const counts = { type: "object", additionalProperties: count };
const open = (properties: JsonObject): JsonObject => ({ ...object(properties), additionalProperties: true });

const SHARED: Record<string, JsonObject> = {
  Error: errorSchema,
  Author: object({ _id: text, login: text }, []),
  Meta: object(
    { ctime: instant, mtime: instant, version: count, created_by: author, modified_by: author },
    [],
  ),
  Identified: { ...open({ _id: text }), description: "An item, which stands for its id." },
  ListChange: {
    ...object({ add: listOf(text), remove: listOf(text) }, []),
    description: "Adds and removes members, and leaves the others alone.",
  },
  PasswordChange: {
    ...object({ current: { ...text, format: "password" }, new: { ...text, format: "password" } }),
    description: "How users write their own password.",
  },
  File: object({ filename: text, content_type: text, size: count, file_id: text }),
  FileInput: {
    description: "Text, or `base64:…`; that with a name; or the file as it was read, which keeps it.",
    anyOf: [text, object({ content: text, filename: text, content_type: text }, ["content"]), shared("File")],
  },
  Query: {
    type: "object",
    description: "The keys of a list's query. Any other key is a path to filter by.",
    properties: Object.fromEntries(
      Object.entries(listKeys).map(([name, { schema, inBody, description }]) => [
        name,
        { ...(inBody ?? schema), description },
      ]),
    ),
  },
  PatchOperation: object(
    {
      op: { ...text, enum: ["add", "remove", "replace", "test", "move", "copy"] },
      path: { ...text, description: "A selector (`$.tags[0]`) or a JSON pointer (`/tags/0`)." },
      from: text,
      value: {},
    },
    ["op", "path"],
  ),
  Deletion: object({ deleted: counts, unlinked: counts }),
  HistoryEntry: object({
    version: count,
    at: instant,
    by: author,
    op: { ...text, enum: ["create", "update", "delete"] },
    changes: listOf(object({ path: text, before: {}, after: {} })),
  }),
  DeletedItem: object({ _id: text, version: count, at: instant, by: author, item: { type: "object" } }),
  CollectionDescription: open({
    name: text,
    item: open({ type: text, type_short: text, sub_scheme: { type: "object" } }),
    rights: { type: "object", additionalProperties: orNull(flag) },
    actions: listOf(open({ name: text })),
    selections: listOf(open({ name: text, columns: listOf(text) })),
  }),
};

function itemSchema({ spec }: Model, use: Use, listed: ReadonlySet<string>): JsonObject {
  const { properties, ...rest } = fieldsSchema(spec.fields, { use, listed });
  const _id = use === "change" ? { ...text, readOnly: true } : text;
  const _meta = { ...shared("Meta"), readOnly: true };
  return {
    ...rest,
    properties: { _id, ...(properties as JsonObject), _meta },
    ...(use === "read" && { required: ["_id"] }),
  };
}

/** The schemas among the components: four for each collection, and those that all share. */
export function schemasOf(models: readonly Model[]): JsonObject {
  const listed = new Set(models.map(({ name }) => name));
  return Object.fromEntries([
    ...models.flatMap((model) => [
      [model.name, itemSchema(model, "read", listed)],
      [`${model.name}.create`, itemSchema(model, "create", listed)],
      [`${model.name}.change`, itemSchema(model, "change", listed)],
      [`${model.name}.page`, pageOf(named(model.name))],
    ]),
    ...Object.entries(SHARED).map(([name, schema]) => [`backlot.${name}`, schema]),
  ]);
}
