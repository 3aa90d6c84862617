import type { Json } from "@backlot/schema";
import { comparer, valuesWithin } from "@backlot/schema/internal";
import type { Compare } from "./condition.js";

type ValueTest = (value: Json | undefined) => boolean;

// A scan asks again for each batch, and a pattern or a long list of ids is costly to prepare.
const tests = new WeakMap<Compare, ValueTest>();

/** A comparison as a test of what its column holds. */
export function valueTest(condition: Compare): ValueTest {
  let test = tests.get(condition);
  if (!test) {
    const { steps } = condition;
    const passes = comparer(condition.kind, condition.comparison);
    test = (value) => {
      if (value === null || value === undefined) return false;
      if (typeof value !== "object" && steps.length === 0) return passes(value);
      return valuesWithin(value, steps).some(passes);
    };
    tests.set(condition, test);
  }
  return test;
}
