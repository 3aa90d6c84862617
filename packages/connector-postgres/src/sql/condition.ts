import type { Column, Condition, Reference } from "@backlot/connector";
import { comparisonSql } from "./comparison.js";
import { columnSql, type Draft } from "./draft.js";

/** SQL for a condition on the row that has this alias. Where the condition is false, it may be null. */
export function conditionSql(draft: Draft, row: string, condition: Condition): string {
  if (typeof condition === "boolean") return String(condition);
  switch (condition.is) {
    case "and":
    case "or": {
      const parts = condition.parts.map((part) => conditionSql(draft, row, part));
      return `(${parts.join(` ${condition.is} `) || condition.is === "and"})`;
    }
    case "not": {
      const part = conditionSql(draft, row, condition.part);
      // The planner makes an anti-join of `not exists`, and uses an index for `is null`.
      if (typeof condition.part === "object" && condition.part.is === "linked") return `not ${part}`;
      const isSet =
        typeof condition.part === "object" &&
        condition.part.is === "compare" &&
        condition.part.comparison.op === "set";
      return isSet ? `not (${part})` : `(${part}) is not true`;
    }
    case "compare":
      return comparisonSql(draft, row, condition);
    case "linked":
      return `exists (select ${linkedRows(draft, row, condition.reference, condition.where).source})`;
    case "predicate":
      throw new TypeError("Postgres cannot run a predicate; ask `supports` first");
  }
}

/** What ties `row` to `target` through a reference that a column holds, and the condition on `target`. */
export function linkSql(
  draft: Draft,
  row: string,
  target: string,
  reference: Reference,
  where: Condition,
): string {
  const link =
    reference.storage === "column"
      ? `${target}._id = ${row}.${columnSql(reference.column as Column)}`
      : `${target}.${columnSql(reference.reverse.column as Column)} = ${row}._id`;
  return where === true ? link : `${link} and ${conditionSql(draft, target, where)}`;
}

/** The parts of a subquery for the items that a row is linked to. */
export interface LinkedRows {
  /** Its `from` and `where` clauses. */
  readonly source: string;
  readonly id: string;
  readonly order: string;
}

/** The items that a reference leads to from `row`, and that meet a condition. */
export function linkedRows(draft: Draft, row: string, reference: Reference, where: Condition): LinkedRows {
  const target = draft.alias();
  const table = `${draft.table(reference.target)} ${target}`;
  if (reference.storage !== "pairs") {
    const source = `from ${table} where ${linkSql(draft, row, target, reference, where)}`;
    return { source, id: `${target}._id`, order: `${target}._order` };
  }
  const { name, near, far } = draft.join(reference);
  const pair = draft.alias();
  const id = `${pair}.${far}_id`;
  const join =
    where === true ? "" : ` join ${table} on ${target}._id = ${id} and ${conditionSql(draft, target, where)}`;
  const source = `from ${name} ${pair}${join} where ${pair}.${near}_id = ${row}._id`;
  return { source, id, order: `${pair}.${near}_position, ${id}` };
}
