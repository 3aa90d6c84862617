import type { Exact, Scalar } from "../infer.js";
import { type RangeOptions, scalar } from "./scalar.js";

/** A day with no time or zone, as `YYYY-MM-DD`. */
export function date<const O extends RangeOptions<string> = object>(
  options?: Exact<O, RangeOptions<string>>,
): Scalar<O, string> {
  const jsonSchema = { type: "string", format: "date" };
  return scalar({ type: "date", kind: "date", ranged: true, jsonSchema }, options);
}
