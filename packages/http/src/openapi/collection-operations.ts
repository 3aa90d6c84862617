import type { Model } from "@backlot/core/internal";
import type { JsonObject } from "@backlot/schema";
import { answers, type ErrorStatus, responses } from "./errors.js";
import { fieldsSchema } from "./field-schema.js";
import { downloads, writeBody } from "./files.js";
import { choosing, equalities, ifMatch, paging, shaping } from "./parameters.js";
import {
  count,
  flag,
  inPath,
  inQuery,
  json,
  jsonBody,
  listOf,
  named,
  type Operations,
  object,
  orNull,
  pageOf,
  shared,
  text,
} from "./parts.js";

/** Describes one route for one collection. Its paths start after the collection's own. */
export type DescribeCollection = (model: Model) => Operations;

const id = inPath("id");
const CHANGE_ERRORS: ErrorStatus[] = [404, 409, 412, 413, 415];
const headers = { ETag: { description: "The item's `_meta.version`, quoted.", schema: text } };

const item = ({ name }: Model, ...statuses: ErrorStatus[]) =>
  responses({ description: "The item.", headers, content: json(named(name)) }, ...statuses);
const page = ({ name }: Model) => answers("One page.", named(`${name}.page`), 413);

/** A route that is one operation. */
export function one(
  path: string,
  verb: string,
  summary: string,
  rest: (model: Model) => JsonObject,
): DescribeCollection {
  return (model) => ({ [path]: { operationId: `${model.name}.${verb}`, summary, ...rest(model) } });
}

const withHistory =
  (describe: DescribeCollection): DescribeCollection =>
  (model) =>
    model.history ? describe(model) : {};

const actions: DescribeCollection = ({ name, spec }) =>
  Object.fromEntries(
    [...spec.actions].map(([action, { label, description, input = {} }]) => {
      const schema = fieldsSchema(input, { use: "create", listed: new Set() });
      const answer = object({
        result: { description: "What the action returned." },
        item: { ...orNull(named(name)), description: "The item afterwards, unless it is gone or hidden." },
      });
      const operation = {
        operationId: `${name}.action.${action}`,
        summary: `Action: ${label ?? action}`,
        ...(description && { description }),
        parameters: [id, ...shaping, ...ifMatch],
        ...(Object.keys(input).length > 0 && { requestBody: writeBody(schema, input, "required" in schema) }),
        responses: responses({ description: "It ran.", headers, content: json(answer) }, ...CHANGE_ERRORS),
      };
      return [`/_actions/${action}/{id}`, operation];
    }),
  );

function selections(isPosted: boolean): DescribeCollection {
  return ({ name, spec }) =>
    Object.fromEntries(
      [...spec.selections].map(([selection, { label, description, columns }]) => {
        const prefixItems = [{ ...text, title: "_id" }, ...columns.map((title) => ({ title }))];
        const row = {
          type: "array",
          prefixItems,
          minItems: prefixItems.length,
          maxItems: prefixItems.length,
        };
        const operation: JsonObject = {
          operationId: `${name}.${isPosted ? "querySelection" : "selection"}.${selection}`,
          summary: `Selection: ${label ?? selection}${isPosted ? ", by a posted query" : ""}`,
          description: `${description ?? ""} Each row is \`${["_id", ...columns].join("`, `")}\`.`.trim(),
          ...(isPosted
            ? { requestBody: { content: json(shared("Query")) } }
            : { parameters: [...choosing, ...paging] }),
          responses: answers("One page of rows.", pageOf(row), 413),
        };
        return [`/_selections/${selection}`, operation];
      }),
    );
}

const patchOperation = shared("PatchOperation");

/** The description of each route that a collection has, by its method and path. */
export const collectionOperations: Readonly<Record<string, DescribeCollection>> = {
  "GET /:app/:coll": one("", "list", "List", (model) => ({
    parameters: [...choosing, ...paging, ...shaping, ...equalities(model)],
    responses: page(model),
  })),
  "POST /:app/:coll": one("", "create", "Create", (model) => ({
    parameters: shaping,
    requestBody: writeBody(named(`${model.name}.create`), model.spec.fields),
    responses: item(model, 409, 413, 415),
  })),
  "GET /:app/:coll/:id": one("/{id}", "read", "Read", (model) => ({
    parameters: [id, ...shaping],
    responses: item(model, 404, 413),
  })),
  "PUT /:app/:coll/:id": one("/{id}", "update", "Change", (model) => ({
    description: "Changes the given fields. Dicts merge, lists are replaced, and `null` clears.",
    parameters: [id, ...shaping, ...ifMatch],
    requestBody: writeBody(named(`${model.name}.change`), model.spec.fields),
    responses: item(model, ...CHANGE_ERRORS),
  })),
  "PATCH /:app/:coll/:id": one("/{id}", "patch", "Patch", (model) => ({
    description: "Applies all the operations, or none. A failed `test` is a 409.",
    parameters: [id, ...shaping, ...ifMatch],
    requestBody: writeBody({ anyOf: [listOf(patchOperation), patchOperation] }, model.spec.fields),
    responses: item(model, ...CHANGE_ERRORS),
  })),
  "DELETE /:app/:coll/:id": one("/{id}", "delete", "Delete", () => ({
    parameters: [id, inQuery("_dry_run", flag, "Only report what would happen."), ...ifMatch],
    responses: answers(
      "How many items of each collection it took, or unlinked.",
      shared("Deletion"),
      404,
      409,
      412,
    ),
  })),
  "POST /:app/:coll/_query": one("/_query", "query", "List, by a posted query", (model) => ({
    requestBody: { content: json(shared("Query")) },
    responses: page(model),
  })),
  "GET /:app/:coll/:id/*": ({ name, spec }) => downloads(name, spec.fields),
  "POST /:app/:coll/_actions/:name/:id": actions,
  "GET /:app/:coll/_selections/:name": selections(false),
  "POST /:app/:coll/_selections/:name": selections(true),
  "GET /:app/:coll/:id/_history": withHistory(
    one("/{id}/_history", "history", "History", () => ({
      parameters: [id, ...paging],
      responses: answers("Who changed what, newest first.", pageOf(shared("HistoryEntry")), 404, 413),
    })),
  ),
  "POST /:app/:coll/:id/_history/:version/restore": withHistory(
    one("/{id}/_history/{version}/restore", "restore", "Restore a version", (model) => ({
      description: "Brings a version back, also after a delete.",
      parameters: [id, inPath("version", count), ...shaping, ...ifMatch],
      responses: item(model, 404, 409, 412),
    })),
  ),
  "GET /:app/:coll/_deleted": withHistory(
    one("/_deleted", "deleted", "List deleted items", () => ({
      parameters: paging,
      responses: answers("Deleted items, newest first.", pageOf(shared("DeletedItem")), 413),
    })),
  ),
  "POST /:app/:coll/_check": one("/_check", "check", "Check one field", () => ({
    requestBody: jsonBody(object({ item: { type: "object" }, path: text }, ["path"])),
    responses: answers(
      "Why that field of the partial item is wrong, or null.",
      object({ error: orNull(text) }),
    ),
  })),
  "POST /:app/:coll/_meta": one("/_meta", "describe", "Describe an item", () => ({
    requestBody: { content: json({ type: "object" }) },
    responses: answers(
      "The collection, with rights and `exists` worked out for this item.",
      shared("CollectionDescription"),
    ),
  })),
};
