import { hasLifecycle, type Model } from "@backlot/core/internal";
import type { JsonObject } from "@backlot/schema";
import { count, flag, inQuery, listOf, orNull, text } from "./parts.js";

interface Key {
  readonly schema: JsonObject;
  /** Its schema in a posted query, where that differs. */
  readonly inBody?: JsonObject;
  readonly description: string;
}

const names = (description: string): Key => ({
  schema: text,
  inBody: { anyOf: [text, listOf(text)] },
  description,
});

/** The keys of a list's query. */
export const listKeys: Readonly<Record<string, Key>> = {
  _filter: {
    schema: text,
    inBody: { anyOf: [{ type: "object" }, text] },
    description: "Conditions as JSON, with paths, operators, `$and`, `$or` and `$not`.",
  },
  _q: { schema: text, description: "Words that must each be in some searchable field." },
  _sort: names("Paths, separated by commas. A leading `-` sorts downwards."),
  _page: { schema: count, description: "How many items a page has: 10 by default, and 0 for all." },
  _skip: { schema: count, description: "How many items to pass over." },
  _after: { schema: text, inBody: orNull(text), description: "The `_next` of the page before." },
  _total: { schema: flag, description: "False skips the count." },
  _fields: names("Only these paths, and `_id`. `*` stands for all that an item has by default."),
  _expand: names("References to give as items in place of ids."),
  _view: {
    schema: text,
    description: "`v` leaves out the fields tagged `!v`; `+v` gives only those tagged `v`.",
  },
};

const use = (...keys: string[]): JsonObject[] =>
  keys.map((key) => ({ $ref: `#/components/parameters/${key}` }));

/** The parameters that choose items. */
export const choosing: JsonObject[] = use("_filter", "_q", "_sort");
/** The parameters that choose a page. */
export const paging: JsonObject[] = use("_page", "_skip", "_after", "_total");
/** The parameters that choose the parts of an item. */
export const shaping: JsonObject[] = use("_fields", "_expand", "_view");
/** The header that makes a write depend on a version. */
export const ifMatch: JsonObject[] = use("If-Match");

/** The parameters among the components. */
export function sharedParameters(): JsonObject {
  return {
    ...Object.fromEntries(
      Object.entries(listKeys).map(([name, { schema, description }]) => [
        name,
        inQuery(name, schema, description),
      ]),
    ),
    "If-Match": {
      name: "If-Match",
      in: "header",
      schema: text,
      description: "The `ETag` that the item must still have.",
    },
  };
}

/** A parameter for each of a collection's own fields that can be compared. */
export function equalities({ shape }: Model): JsonObject[] {
  return shape.leaves.flatMap(({ path, field: outer }): JsonObject[] => {
    const field = outer.member ?? outer;
    if (field.kind === "json" || hasLifecycle(field)) return [];
    const type = { bool: "boolean", int: "integer", float: "number" }[field.kind as string] ?? "string";
    return [inQuery(path, { type }, outer.isList ? "Holds this." : "Equals this.")];
  });
}
