import type { Field, Fields, JsonObject } from "@backlot/schema";
import { responses } from "./errors.js";
import { isFile } from "./field-schema.js";
import { binary, count, inPath, json, type Operations, text } from "./parts.js";

/** The way to one file field. `null` stands for a place in a list. */
type Way = readonly (string | null)[];

function waysWithin(field: Field, way: Way): Way[] {
  if (isFile(field)) return [way];
  if (field.member) return waysWithin(field.member, [...way, null]);
  return Object.entries(field.fields ?? field.members ?? {}).flatMap(([key, part]) =>
    waysWithin(part, [...way, key]),
  );
}

function waysToFiles(fields: Fields): Way[] {
  return Object.entries(fields).flatMap(([key, field]) => waysWithin(field, [key]));
}

/** The body of a write: JSON, or also multipart where there are files to send. */
export function writeBody(schema: JsonObject, fields: Fields, required = true): JsonObject {
  const parts = waysToFiles(fields).map((way) => [way.map((key) => key ?? 0).join("."), binary]);
  const _json = { ...text, description: "What the JSON body would be, without the files." };
  const multipart = { schema: { type: "object", properties: { _json, ...Object.fromEntries(parts) } } };
  return {
    required,
    content: { ...json(schema), ...(parts.length > 0 && { "multipart/form-data": multipart }) },
  };
}

/** The download of each file field. */
export function downloads(name: string, fields: Fields): Operations {
  const content = { "*/*": { schema: binary } };
  const entries = waysToFiles(fields).map((way) => {
    const places: string[] = [];
    const parts = way.map((key) => {
      if (key !== null) return encodeURIComponent(key);
      places.push(`index${places.length || ""}`);
      return `{${places.at(-1)}}`;
    });
    const path = way.filter((key) => key !== null).join(".");
    const operation = {
      operationId: `${name}.download.${path}`,
      summary: `Download ${path}`,
      parameters: [
        inPath("id"),
        ...places.map((place) => inPath(place, count)),
        { name: "Range", in: "header", schema: text, description: "Some of the bytes: `bytes=0-1023`." },
      ],
      responses: {
        ...responses({ description: "The file.", content }, 404),
        206: { description: "The bytes that `Range` asked for.", content },
        416: { description: "The range starts past the file's end." },
      },
    };
    return [`/{id}/${parts.join("/")}`, operation];
  });
  return Object.fromEntries(entries);
}
