import type { Exact, Scalar } from "../infer.js";
import { type RangeOptions, scalar } from "./scalar.js";

/** A finite floating-point number. */
export function float<const O extends RangeOptions<number> = object>(
  options?: Exact<O, RangeOptions<number>>,
): Scalar<O, number> {
  return scalar({ type: "float", kind: "float", ranged: true, jsonSchema: { type: "number" } }, options);
}
