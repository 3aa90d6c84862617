import type { Json } from "@backlot/schema";
import type { Compare, Condition } from "../condition.js";
import { conjuncts } from "../narrow.js";
import type { Stored } from "../query.js";
import { valueTest } from "../value-test.js";
import { readColumn } from "./values.js";

/** Whether a document alone decides a condition. */
export function isLocal(where: Condition): boolean {
  if (typeof where === "boolean" || where.is === "compare") return true;
  if (where.is === "not") return isLocal(where.part);
  return (where.is === "and" || where.is === "or") && where.parts.every(isLocal);
}

/** A local condition as a test of a document. */
export function documentTest(where: Condition): (document: Stored) => boolean {
  if (typeof where === "boolean") return () => where;
  switch (where.is) {
    case "compare": {
      const test = valueTest(where);
      return (document) => test(readColumn(document, where.column));
    }
    case "not": {
      const test = documentTest(where.part);
      return (document) => !test(document);
    }
    case "and":
    case "or": {
      const tests = where.parts.map(documentTest);
      return where.is === "and"
        ? (document) => tests.every((test) => test(document))
        : (document) => tests.some((test) => test(document));
    }
    default:
      throw new Error(`A document alone cannot decide a ${where.is} condition. Ask \`supports\` first.`);
  }
}

/** A column, and the values of which every match holds one. */
export interface LookUp {
  readonly column: Compare["column"];
  readonly values: readonly Json[];
}

/** The parts of a condition that an index on plain values can answer. */
export function lookUpsOf(where: Condition): LookUp[] {
  return conjuncts(where).flatMap((part) => {
    if (typeof part === "boolean" || part.is !== "compare" || part.steps.length > 0) return [];
    const { column, kind, comparison } = part;
    if (kind === "json" || kind === "decimal") return [];
    if (comparison.op === "in") return [{ column, values: comparison.values }];
    return comparison.op === "eq" ? [{ column, values: [comparison.value] }] : [];
  });
}

/** The only ids that can meet a condition, if it names them. */
export function idsNamedBy(where: Condition): string[] | undefined {
  const named = lookUpsOf(where).find(({ column }) => column.path === "_id");
  return named && [...new Set(named.values as string[])];
}
