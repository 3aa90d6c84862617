import type { Field } from "../field.js";
import type { Json } from "../json.js";
import { comparer, valuesWithin } from "./comparison.js";
import { buildClause, targetWithin } from "./operators.js";
import { buildFilter, defaultFilterLimits, type FilterBuilder } from "./syntax.js";

type Matcher = (value: Json) => boolean;

/** Compiles a filter into a test of values of one field, in their JSON form. */
export function matcher(root: Field, filter: unknown): Matcher {
  const builder: FilterBuilder<Matcher> = {
    and: (parts) => (value) => parts.every((part) => part(value)),
    or: (parts) => (value) => parts.some((part) => part(value)),
    not: (part) => (value) => !part(value),
    clause(clause) {
      const target = targetWithin(root, clause.path.split("."), clause.path);
      const any: Parameters<typeof buildClause<Matcher>>[2] = (comparison) => {
        const passes = comparer(target.kind, comparison);
        return (value) => valuesWithin(value, target.steps).some(passes);
      };
      return buildClause(clause, target, any, builder, defaultFilterLimits);
    },
  };
  return buildFilter(filter, builder, defaultFilterLimits);
}
