import type { Kind } from "../field.js";
import { isPlainObject, type Json, own } from "../json.js";
import { compareValues, sameValue } from "../order.js";
import { foldAccents, foldCase } from "./fold.js";
import { compilePattern } from "./pattern.js";

/** A test of one value. An unset value passes none of them, and operands are never `null`. */
export type Comparison =
  | { readonly op: "set" }
  | { readonly op: "in"; readonly values: readonly Json[] }
  | { readonly op: "eq" | "lt" | "lte" | "gt" | "gte"; readonly value: Json }
  /** `contains` ignores case, and `search` accents too; their `value` is folded already. `matches` is RE2. */
  | { readonly op: "contains" | "search" | "matches"; readonly value: string };

const ORDERS = {
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
};

/** The comparison as a function of a set value. In kind `json`, only two numbers or two strings have an order. */
export function comparer(kind: Kind, comparison: Comparison): (value: Json) => boolean {
  switch (comparison.op) {
    case "set":
      return () => true;
    case "eq":
      return (value) => sameValue(kind, value, comparison.value);
    case "in": {
      const { values } = comparison;
      if (kind === "decimal" || kind === "json")
        return (value) => values.some((one) => sameValue(kind, value, one));
      const set = new Set(values);
      return (value) => set.has(value);
    }
    case "contains":
      return (value) => typeof value === "string" && foldCase(value).includes(comparison.value);
    case "search":
      return (value) => typeof value === "string" && foldAccents(value).includes(comparison.value);
    case "matches": {
      const matches = compilePattern(comparison.value, "");
      return (value) => typeof value === "string" && matches(value);
    }
    default: {
      const holds = ORDERS[comparison.op];
      const as = kind === "json" ? "text" : kind;
      return (value) =>
        typeof value === typeof comparison.value && holds(compareValues(as, value, comparison.value));
    }
  }
}

/** A step into a JSON value: an object's key, or a tuple's place. */
export type Step = string | number;

/** The set values that a path reaches. A list on the way, or at the end, stands for each of its members. */
export function valuesWithin(value: Json | undefined, steps: readonly Step[]): Json[] {
  if (value === null || value === undefined) return [];
  const [step, ...rest] = steps;
  if (Array.isArray(value)) {
    return typeof step === "number"
      ? valuesWithin(value[step], rest)
      : value.flatMap((one) => valuesWithin(one, steps));
  }
  if (step === undefined) return [value];
  return isPlainObject(value) && typeof step === "string" ? valuesWithin(own(value, step), rest) : [];
}
