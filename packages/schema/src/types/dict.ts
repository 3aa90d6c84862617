import { enoughIssues, quote } from "../errors.js";
import {
  decodeValue,
  defineField,
  type Field,
  type FieldOptions,
  type Fields,
  parseValue,
} from "../field.js";
import type { Absent, AnyNeeded, ChangesOf, Exact, InputOf, JsonOf, ValuesOf } from "../infer.js";
import { isPlainObject, type JsonObject, joinPath, own } from "../json.js";
import { isStorableText } from "../kinds.js";

/** The options of `field.dict`. Defaults, transforms and `required` go on the fields inside it. */
export type DictOptions<Value> = Omit<FieldOptions<Value>, "required" | "default" | "transform">;

/** A field that groups other fields. */
export type DictField<F extends Fields, Options> = Field<{
  value: ValuesOf<F> | Absent<Options>;
  json: JsonOf<F> | Absent<Options>;
  input: InputOf<F> | (AnyNeeded<F> extends true ? never : null);
  change: ChangesOf<F> | null;
  operand: never;
  needed: Options extends { exists: object } ? false : AnyNeeded<F>;
  shape: F;
}>;

/** Named fields. A write merges into a dict, and `null` clears all of it. */
export function dict<const F extends Fields, const O extends DictOptions<ValuesOf<F>> = object>(
  fields: F,
  options?: Exact<O, DictOptions<ValuesOf<F>>>,
): DictField<F, O> {
  const decoded = Object.entries(fields).filter(([, field]) => field.decode);

  // Only the given keys come back, since a change must tell "left out" from "cleared".
  const parse: Field["parse"] = (input, path, issues) => {
    if (!isPlainObject(input)) {
      issues.push({ path, message: "must be an object" });
      return {};
    }
    const result: JsonObject = {};
    const isEnough = enoughIssues(issues);
    for (const key of Object.keys(input)) {
      const field = own<Field>(fields, key);
      if (!field && isEnough()) continue;
      if (!field)
        issues.push({
          path: joinPath(path, isStorableText(key) ? key : quote(key)),
          message: "is not a field",
        });
      else if (input[key] !== undefined && !field.computed) {
        result[key] = parseValue(field, input[key], joinPath(path, key), issues);
      }
    }
    return result;
  };

  const decode: Field["decode"] = (json, context) => {
    const result: Record<string, unknown> = { ...(json as JsonObject) };
    for (const [key, field] of decoded) {
      if (Object.hasOwn(result, key)) result[key] = decodeValue(field, (json as JsonObject)[key], context);
    }
    return result;
  };

  const parts = { type: "dict", kind: "json", fields: Object.freeze({ ...fields }), parse } as const;
  return defineField({ ...parts, decode: decoded.length > 0 ? decode : undefined }, options, []);
}
