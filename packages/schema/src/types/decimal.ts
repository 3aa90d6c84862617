import { withPlaces } from "../decimal.js";
import type { Exact, Scalar } from "../infer.js";
import { kinds } from "../kinds.js";
import { type RangeOptions, scalar } from "./scalar.js";

/** The options of `field.decimal`. */
export interface DecimalOptions extends RangeOptions<string, string | number> {
  /** Values are padded to this many places. One that has more is refused, never rounded. */
  readonly places?: number;
}

/** An exact number, held as a string. */
export function decimal<const O extends DecimalOptions = object>(
  options?: Exact<O, DecimalOptions>,
): Scalar<O, string, string, string | number> {
  const places = options?.places;
  const parser =
    places === undefined
      ? kinds.decimal
      : kinds.decimal
          .refine(
            (value) => withPlaces(value as string, places) !== undefined,
            `must have at most ${places} decimal places`,
          )
          .transform((value) => withPlaces(value as string, places) as string);
  const jsonSchema = { type: "string", format: "decimal" };
  return scalar(
    { type: "decimal", kind: "decimal", ranged: true, parser, jsonSchema, ownOptions: ["places"] },
    options,
  );
}
