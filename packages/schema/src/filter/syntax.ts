import { invalidAt, LimitError } from "../errors.js";
import { isPlainObject, joinPath } from "../json.js";

/** Text from a query string, which the field's type has yet to read. */
export class QueryText {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** One operator applied to one path. */
export interface Clause {
  readonly path: string;
  readonly operator: string;
  readonly operand: unknown;
}

/** What a filter is turned into, part by part. */
export interface FilterBuilder<T> {
  and(parts: T[]): T;
  or(parts: T[]): T;
  not(part: T): T;
  clause(clause: Clause): T;
}

/** Bounds on a filter that a user wrote. */
export interface FilterLimits {
  /** Conditions and groups. */
  readonly filterSize: number;
  /** Values in one `$in` or `$nin`. */
  readonly filterValues: number;
  /** Characters in a regular expression. */
  readonly patternLength: number;
}

/** The bounds that hold unless others are given. */
export const defaultFilterLimits: FilterLimits = {
  filterSize: 200,
  filterValues: 10_000,
  patternLength: 500,
};

/** Reads a filter's structure, and leaves paths and operands to the builder. */
export function buildFilter<T>(filter: unknown, builder: FilterBuilder<T>, limits: FilterLimits): T {
  let size = 0;
  const count = (): void => {
    if (++size > limits.filterSize)
      throw new LimitError(`A filter may have at most ${limits.filterSize} conditions`);
  };

  const readKey = (key: string, value: unknown, path: string): T => {
    // In `{ a: { $gt: 1 } }` the operator is the condition, as it is in `{ "a.$gt": 1 }`.
    if (key[0] === "$" || !isPlainObject(value) || Object.keys(value)[0]?.[0] !== "$") count();
    const at = joinPath(path, key);
    if (value === undefined) throw invalidAt(at, "is undefined; use null to find unset values");
    if (key === "$not") return builder.not(read(value, path));
    if (key === "$and" || key === "$or") {
      if (!Array.isArray(value)) throw invalidAt(at, "must be a list of filters");
      const parts = Array.from(value, (part) => {
        if (!isPlainObject(part) || Object.keys(part).length === 0) count();
        return read(part, path);
      });
      return key === "$and" ? builder.and(parts) : builder.or(parts);
    }
    const [, field, operator] = /^(?:(.*)\.)?(\$[^.]*)$/s.exec(at) ?? [];
    if (operator === undefined) return read(value, at);
    if (field === undefined)
      throw invalidAt(at, "needs a field before it; only $and, $or and $not stand alone");
    return builder.clause({ path: field, operator, operand: value });
  };

  const read = (node: unknown, path: string): T => {
    if (!isPlainObject(node)) {
      if (path === "") throw invalidAt("_filter", "must be an object");
      return builder.clause({ path, operator: "$eq", operand: node });
    }
    const keys = Object.keys(node);
    if (keys.length === 0 && path !== "") throw invalidAt(path, "has no condition");
    return builder.and(keys.map((key) => readKey(key, node[key], path)));
  };
  return read(filter, "");
}
