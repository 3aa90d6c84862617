import type { Exact, Scalar } from "../infer.js";
import { type RangeOptions, scalar } from "./scalar.js";

/** An instant, to the millisecond: a `Date` in code, ISO 8601 in JSON. Text with no zone is UTC. */
export function datetime<const O extends RangeOptions<Date, Date | string> = object>(
  options?: Exact<O, RangeOptions<Date, Date | string>>,
): Scalar<O, Date, string> {
  const jsonSchema = { type: "string", format: "date-time" };
  const decode = (value: unknown): Date => new Date(value as string);
  return scalar({ type: "datetime", kind: "datetime", ranged: true, jsonSchema, decode }, options);
}
