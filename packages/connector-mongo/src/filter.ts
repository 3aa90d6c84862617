import type { Column, Compare, Condition } from "@backlot/connector";
import { readColumn } from "@backlot/connector/internal";
import type { Json } from "@backlot/schema";
import { comparer, valuesWithin } from "@backlot/schema/internal";
import type { Document } from "mongodb";
import { formsOf } from "./bson.js";

/** A query is one BSON document, of 16 MB at most. */
const MAX_VALUES = 20_000;

/** These kinds are stored as text or as a BSON type, and compare rightly only once converted. */
const CONVERTED: Partial<Record<Column["kind"], string>> = { datetime: "date", decimal: "decimal" };

/** A value as an expression to compare with `expressionOf` its column. */
export function operandOf({ kind }: Column, value: Json): unknown {
  if (kind === "datetime") return new Date(value as string);
  return kind === "decimal" ? { $toDecimal: { $literal: value } } : { $literal: value };
}

/** A column's value as an expression: `null` when it is unset, and its default when the document lacks it. */
export function expressionOf(column: Column): Document {
  const field = `$${column.path}`;
  const lacking = readColumn({}, column);
  const input =
    lacking === null
      ? field
      : { $cond: [{ $eq: [{ $type: field }, "missing"] }, { $literal: lacking }, field] };
  const to = column.kind === "id" ? "string" : CONVERTED[column.kind];
  return to ? { $convert: { input, to, onError: null, onNull: null } } : { $ifNull: [input, null] };
}

function convertedFilter({ column, comparison }: Compare): Document | undefined {
  const value = expressionOf(column);
  if (comparison.op === "set") return { $expr: { $ne: [value, null] } };
  if (comparison.op === "in") {
    return { $expr: { $in: [value, comparison.values.map((one) => operandOf(column, one))] } };
  }
  const test = { [`$${comparison.op}`]: [value, operandOf(column, comparison.value)] };
  return { $expr: { $and: [{ $ne: [value, null] }, test] } };
}

/** A pattern for any text whose lower case holds this ASCII. The Kelvin sign gives k, and İ gives i and then a dot. */
function inAnyCase(lower: string): string {
  return lower.replace(/[^\d ]/g, (char, at) => {
    if (!/[a-z]/.test(char)) return `\\${char}`;
    const other = char === "k" ? "\u212a" : char === "i" && at === lower.length - 1 ? "İ" : "";
    return `[${char}${char.toUpperCase()}${other}]`;
  });
}

function operatorsOf({ column, kind, comparison }: Compare): Document | undefined {
  if (comparison.op === "eq" || comparison.op === "in") {
    const values = comparison.op === "in" ? comparison.values : [comparison.value];
    return { $in: kind === "id" ? (values as string[]).flatMap(formsOf) : values };
  }
  if (column.kind === "json") return undefined;
  if (comparison.op === "set") return { $ne: null };
  if (comparison.op === "contains") {
    // Beyond ASCII, the server's idea of letter case is not ours. It also limits a pattern's size.
    return /^[ -~]{0,500}$/.test(comparison.value) ? { $regex: inAnyCase(comparison.value) } : undefined;
  }
  // The server's patterns backtrack, and its order of text is not ours.
  return kind === "int" || kind === "float" || kind === "date"
    ? { [`$${comparison.op}`]: comparison.value }
    : undefined;
}

function compareFilter(condition: Compare): Document | undefined {
  const { column, steps, kind, comparison } = condition;
  const isIdList = column.isList && kind === "id" && steps.length === 0;
  if (column.renamedFrom || kind === "bytes" || (column.kind === "json" && !isIdList)) return undefined;
  if (comparison.op === "in" && comparison.values.length > MAX_VALUES) return undefined;
  if (CONVERTED[kind]) return convertedFilter(condition);
  const operators = operatorsOf(condition);
  if (!operators) return undefined;
  const filter = { [column.path]: operators };
  const defaultPasses = valuesWithin(readColumn({}, column), []).some(comparer(kind, comparison));
  return defaultPasses ? { $or: [filter, { [column.path]: { $exists: false } }] } : filter;
}

/** A condition in the query language, or `undefined` if the server cannot decide it exactly. */
export function filterOf(where: Condition): Document | undefined {
  if (typeof where === "boolean") return where ? {} : { _id: { $in: [] } };
  if (where.is === "compare") return compareFilter(where);
  if (where.is === "linked" || where.is === "predicate") return undefined;
  const parts = (where.is === "not" ? [where.part] : where.parts).map(filterOf);
  return parts.includes(undefined) ? undefined : { [where.is === "not" ? "$nor" : `$${where.is}`]: parts };
}
