import type { FieldOptions } from "../field.js";
import type { Exact, Scalar } from "../infer.js";
import { copy, isPlainObject, type JsonObject } from "../json.js";
import { kinds } from "../kinds.js";
import { scalar } from "./scalar.js";

const parser = kinds.json.refine(isPlainObject, "must be an object").transform(copy);

/** Any JSON object. Unlike a dict, a write replaces it whole. */
export function freeDict<const O extends FieldOptions<JsonObject> = object>(
  options?: Exact<O, FieldOptions<JsonObject>>,
): Scalar<O, JsonObject> {
  return scalar({ type: "freeDict", kind: "json", parser, jsonSchema: { type: "object" } }, options);
}
