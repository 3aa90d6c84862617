import type { JsonObject } from "@backlot/schema";

/** Operations of one method, by their path in the document. */
export type Operations = Record<string, JsonObject>;

export const text: JsonObject = { type: "string" };
export const flag: JsonObject = { type: "boolean" };
export const count: JsonObject = { type: "integer", minimum: 0 };
export const instant: JsonObject = { type: "string", format: "date-time" };
export const binary: JsonObject = { type: "string", format: "binary" };

/** A schema among the components. */
export function named(name: string): JsonObject {
  return { $ref: `#/components/schemas/${name}` };
}

/** A schema that every app has. No collection's name has a dot, so none can clash with these. */
export function shared(name: string): JsonObject {
  return named(`backlot.${name}`);
}

/** An object with these keys and no others. All are required, unless `required` names some. */
export function object(properties: JsonObject, required: string[] = Object.keys(properties)): JsonObject {
  return {
    type: "object",
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export function listOf(items: JsonObject): JsonObject {
  return { type: "array", items };
}

/** The same schema, allowing `null` too. */
export function orNull(schema: JsonObject): JsonObject {
  const { type, anyOf, enum: choices } = schema;
  if (Object.keys(schema).length === 0) return schema;
  if (typeof type === "string" && !("const" in schema))
    return { ...schema, type: [type, "null"], ...(Array.isArray(choices) && { enum: [...choices, null] }) };
  return Array.isArray(anyOf)
    ? { ...schema, anyOf: [...anyOf, { type: "null" }] }
    : { anyOf: [schema, { type: "null" }] };
}

/** A list's envelope around rows of one kind. */
export function pageOf(row: JsonObject): JsonObject {
  return object({
    result: listOf(row),
    total: { ...orNull(count), description: "How many match in all; null when `_total` is false." },
    _skip: count,
    _page: count,
    _view: text,
    _next: { ...orNull(text), description: "Send it as `_after` for the next page; null on the last." },
  });
}

/** The `content` of a JSON body or answer. */
export function json(schema: JsonObject): JsonObject {
  return { "application/json": { schema } };
}

/** A request's JSON body. */
export function jsonBody(schema: JsonObject): JsonObject {
  return { required: true, content: json(schema) };
}

export function inQuery(name: string, schema: JsonObject, description?: string): JsonObject {
  return { name, in: "query", schema, ...(description && { description }) };
}

export function inPath(name: string, schema: JsonObject = text): JsonObject {
  return { name, in: "path", required: true, schema };
}
