import type * as z from "zod";
import { brokenModel, type Issue } from "../errors.js";
import { defineField, type Field, type FieldOptions, type Kind } from "../field.js";
import { type Json, type JsonObject, joinPath } from "../json.js";
import { kinds } from "../kinds.js";
import { compareValues, sameValue } from "../order.js";

/** The options of a type that holds one value. */
export interface ScalarOptions<Value, Input = Value> extends FieldOptions<Value> {
  /** The only values allowed. */
  readonly enum?: readonly Input[];
  /** No two items of the collection may hold the same value. */
  readonly unique?: boolean;
}

/** The options of a type whose values have an order. */
export interface RangeOptions<Value, Input = Value> extends ScalarOptions<Value, Input> {
  readonly min?: Input;
  readonly max?: Input;
}

/** What sets one scalar type apart. */
export interface ScalarType {
  readonly type: string;
  readonly kind: Kind;
  readonly jsonSchema: JsonObject;
  /** The kind's own parser, by default. */
  readonly parser?: z.ZodType<Json>;
  /** `min` and `max` bound the value itself. */
  readonly ranged?: boolean;
  readonly ownOptions?: readonly string[];
  check?(value: Json): string | undefined;
  decode?(value: Json): unknown;
}

/** A field's `parse`, from a zod schema. */
export function parseWith(parser: z.ZodType<Json>): Field["parse"] {
  return (input, path, issues) => {
    const result = parser.safeParse(input);
    if (result.success) return result.data;
    for (const issue of result.error.issues) {
      issues.push({ path: issue.path.map(String).reduce(joinPath, path), message: issue.message });
    }
    return null;
  };
}

/** Builds a field that holds one value. */
export function scalar<Result extends Field>(
  type: ScalarType,
  options: RangeOptions<never, unknown> | object = {},
): Result {
  const { kind, ranged } = type;
  const parse = parseWith(type.parser ?? kinds[kind]);
  const given = options as RangeOptions<unknown>;
  const faults: Issue[] = [];
  const choices = given.enum?.map((choice) => parse(choice, "enum", faults));
  const [min, max] = (["min", "max"] as const).map((bound) =>
    ranged && given[bound] !== undefined ? parse(given[bound], bound, faults) : undefined,
  );
  if (faults.length > 0) throw brokenModel(`A ${type.type} field`, faults);

  const check = (value: Json): string | undefined => {
    if (choices && !choices.some((choice) => sameValue(kind, choice, value))) {
      return `must be one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`;
    }
    if (min !== undefined && compareValues(kind, value, min) < 0) return `must be at least ${min}`;
    if (max !== undefined && compareValues(kind, value, max) > 0) return `must be at most ${max}`;
    return type.check?.(value);
  };
  return defineField(
    { type: type.type, kind, jsonSchema: type.jsonSchema, parse, check, decode: type.decode },
    { ...options, ...(choices && { enum: choices }), ...(ranged && { min, max }) },
    ["enum", "unique", ...(ranged ? ["min", "max"] : []), ...(type.ownOptions ?? [])],
  );
}
