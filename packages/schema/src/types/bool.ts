import type { Exact, Scalar } from "../infer.js";
import { type ScalarOptions, scalar } from "./scalar.js";

/** True or false. */
export function bool<const O extends ScalarOptions<boolean> = object>(
  options?: Exact<O, ScalarOptions<boolean>>,
): Scalar<O, boolean> {
  return scalar({ type: "bool", kind: "bool", jsonSchema: { type: "boolean" } }, options);
}
