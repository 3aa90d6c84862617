import type { Compare } from "@backlot/connector";
import type { Json } from "@backlot/schema";
import { type Comparison, type Kind, MAX_JSON_DEPTH, type Step } from "@backlot/schema/internal";
import { ICU } from "../storage/types.js";
import { columnSql, type Draft } from "./draft.js";
import { foldAccentsSql, foldCaseSql } from "./fold.js";
import { translatePattern } from "./pattern.js";

const OPERATORS = { eq: "=", lt: "<", lte: "<=", gt: ">", gte: ">=" };

/** A lax `[*]` opens one level of lists and passes anything else on. A model's own lists add a few levels. */
const MEMBERS = `lax $${"[*]".repeat(MAX_JSON_DEPTH + 8)}`;

/** Whether a comparison looks inside text. */
export function readsText({ op }: Comparison): boolean {
  return op === "contains" || op === "search" || op === "matches";
}

function test(draft: Draft, value: string, kind: Kind, comparison: Comparison): string {
  switch (comparison.op) {
    case "set":
      return `${value} is not null`;
    case "in":
      return `${value} = any(${draft.array(kind, comparison.values)})`;
    case "matches":
      draft.prepare = false;
      return `${value} collate "C" ~ ${draft.value("text", translatePattern(comparison.value))}`;
    case "contains":
    case "search": {
      // Whether an index helps depends on the word.
      draft.prepare = false;
      const folded = comparison.op === "search" ? foldAccentsSql(value) : foldCaseSql(value);
      return `${folded} like ${draft.value("text", `%${comparison.value.replace(/[\\%_]/g, "\\$&")}%`)}`;
    }
    default:
      return `${value} ${OPERATORS[comparison.op]} ${draft.value(kind, comparison.value)}`;
  }
}

/** Tests a `jsonb` value. One of another type than the operand fails the test, and is never cast. */
function testJson(draft: Draft, value: string, kind: Kind, comparison: Comparison): string {
  const when = (type: string, sql: string) =>
    `(case when jsonb_typeof(${value}) = '${type}' then ${sql} end)`;
  const text = when("string", `${value} #>> '{}'`);
  if (comparison.op === "set") return "true";
  if (readsText(comparison)) return test(draft, text, "text", comparison);
  if (kind === "decimal") {
    const number = `(case when ${text} ~ '^-?[0-9]+([.][0-9]+)?$' then ${text}::numeric end)`;
    return test(draft, number, kind, comparison);
  }
  if (comparison.op === "eq" || comparison.op === "in") return test(draft, value, "json", comparison);
  const operand: Json = comparison.value;
  if (typeof operand === "number")
    return test(draft, when("number", `${value}::numeric`), "decimal", comparison);
  if (typeof operand === "boolean")
    return test(draft, when("boolean", `${value}::boolean`), "bool", comparison);
  if (typeof operand !== "string") return "false";
  return test(
    draft,
    `${text} ${kind === "text" || kind === "json" ? ICU : 'collate "C"'}`,
    "text",
    comparison,
  );
}

function pathOf(step: Step): string {
  return typeof step === "number" ? `strict $[${step}]` : `${MEMBERS}.${JSON.stringify(step)}`;
}

/** SQL that is true when some value in a row's column passes the comparison, and else false or null. */
export function comparisonSql(
  draft: Draft,
  row: string,
  { column, steps, kind, comparison }: Compare,
): string {
  let value = `${row}.${columnSql(column)}`;
  if (column.kind !== "json") return test(draft, value, column.kind, comparison);
  const sources = [...steps.map(pathOf), MEMBERS].map((path) => {
    const source = `jsonb_path_query(${value}, ${draft.parameter("jsonpath", path)}, '{}', true)`;
    value = draft.alias();
    return `${source} ${value}`;
  });
  const passes = testJson(draft, value, kind, comparison);
  return `exists (select from ${sources.join(", ")} where ${value} <> 'null' and ${passes})`;
}
