import type { Among, Exact, Scalar } from "../infer.js";
import { type RangeOptions, scalar } from "./scalar.js";

/** A whole number, up to ±(2⁵³ − 1). */
export function int<const O extends RangeOptions<number> = object>(
  options?: Exact<O, RangeOptions<number>>,
): Scalar<O, Among<O, number>> {
  return scalar({ type: "int", kind: "int", ranged: true, jsonSchema: { type: "integer" } }, options);
}
