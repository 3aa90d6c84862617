import * as z from "zod";
import type { FieldOptions } from "../field.js";
import type { Exact, Scalar } from "../infer.js";
import type { Json, JsonObject } from "../json.js";
import { kinds } from "../kinds.js";
import { scalar } from "./scalar.js";

/** How a type of your own turns into JSON and back. */
export interface Encoding<Value, AsJson extends Json> {
  /** How the encoded value is stored, filtered and sorted. The default is `json`, which does not sort. */
  readonly storedAs?: "bool" | "int" | "float" | "decimal" | "text" | "date" | "datetime" | "json";
  /** Tells a value from its encoded form, since a write takes either. */
  is(input: unknown): boolean;
  encode(value: Value): AsJson;
  /** Throws, with a message for the user, when the JSON is not a value of this type. */
  decode(json: AsJson): Value;
}

/** The options of `field.custom`. */
export interface CustomOptions<Value> extends FieldOptions<Value> {
  readonly unique?: boolean;
}

const KIND_OF_JSON_TYPE = { string: "text", integer: "int", number: "float", boolean: "bool" } as const;

function fromZod(schema: z.ZodType) {
  const { $schema, ...jsonSchema } = z.toJSONSchema(schema, { unrepresentable: "any" }) as JsonObject;
  const kind = KIND_OF_JSON_TYPE[jsonSchema.type as keyof typeof KIND_OF_JSON_TYPE] ?? "json";
  return { kind, jsonSchema, parser: schema.pipe(kinds[kind]) };
}

function fromEncoding(encoding: Encoding<unknown, Json>) {
  const kind = encoding.storedAs ?? "json";
  const encoded = z.unknown().transform((input, context): unknown => {
    try {
      return encoding.encode(encoding.is(input) ? input : encoding.decode(input as Json));
    } catch (error) {
      context.issues.push({
        code: "custom",
        message: error instanceof Error ? error.message : "is not valid",
        input,
      });
      return z.NEVER;
    }
  });
  return {
    kind,
    jsonSchema: {},
    parser: encoded.pipe(kinds[kind]),
    decode: (json: Json) => encoding.decode(json),
  };
}

/** A type of your own, from a zod schema whose output is JSON. */
export function custom<Schema extends z.ZodType, const O extends CustomOptions<z.output<Schema>> = object>(
  schema: Schema,
  options?: Exact<O, CustomOptions<z.output<Schema>>>,
): Scalar<O, z.output<Schema>, z.output<Schema>, z.input<Schema>>;
/** A type of your own, with its own encoding. */
export function custom<Value, AsJson extends Json, const O extends CustomOptions<Value> = object>(
  encoding: Encoding<Value, AsJson>,
  options?: Exact<O, CustomOptions<Value>>,
): Scalar<O, Value, AsJson>;
export function custom(
  source: z.ZodType | Encoding<unknown, Json>,
  options?: object,
): Scalar<object, unknown> {
  return scalar(
    { type: "custom", ...("safeParse" in source ? fromZod(source) : fromEncoding(source)) },
    options,
  );
}
