import { copy, valueAt } from "@backlot/schema/internal";
import type { Condition } from "../condition.js";
import type { Extra, Row } from "../query.js";
import { valueTest } from "../value-test.js";
import { follow } from "./follow.js";
import type { Reader } from "./reader.js";

/** How rows are judged. */
export interface Judge {
  readonly reader: Reader;
  /** A list of ids in a row's item stands for its stored links. */
  readonly asGiven: boolean;
}

function cost(part: Condition): number {
  if (typeof part === "boolean" || part.is === "compare") return 0;
  return part.is === "predicate" ? 2 : 1;
}

/** Whether each row meets a condition. The rows must have the columns that it reads. */
export async function evaluate(judge: Judge, rows: readonly Row[], where: Condition): Promise<boolean[]> {
  if (typeof where === "boolean" || rows.length === 0) return rows.map(() => where === true);
  switch (where.is) {
    case "compare": {
      const test = valueTest(where);
      return rows.map((row) => test(valueAt(row.item, where.column.keys)));
    }
    case "not":
      return (await evaluate(judge, rows, where.part)).map((holds) => !holds);
    case "linked": {
      const step = { reference: where.reference, where: where.where, asGiven: judge.asGiven };
      const items = rows.map((row) => row.item);
      return (await follow(judge.reader, items, step)).map((found) => found.length > 0);
    }
    case "predicate":
      return [...(await where.test(await project(judge, rows, where.needs.extras)))];
    default: {
      // Cheap parts go first, and each part sees only the rows that are still undecided.
      const deciding = where.is === "or";
      const answers = rows.map(() => !deciding);
      let open = rows.map((_, i) => i);
      for (const part of where.parts.toSorted((a, b) => cost(a) - cost(b))) {
        const undecided = open.map((i) => rows[i] as Row);
        const holds = await evaluate(judge, undecided, part);
        for (const [n, i] of open.entries()) if (Boolean(holds[n]) === deciding) answers[i] = deciding;
        open = open.filter((i) => answers[i] !== deciding);
      }
      return answers;
    }
  }
}

/** The rows that meet a condition. */
export async function keep(judge: Judge, rows: Row[], where: Condition): Promise<Row[]> {
  if (where === true) return rows;
  const holds = await evaluate(judge, rows, where);
  return rows.filter((_, i) => holds[i]);
}

/** One extra's answer for each row. */
export async function answer(judge: Judge, rows: readonly Row[], extra: Extra): Promise<Row["extras"]> {
  if (extra.is === "flag") return evaluate(judge, rows, extra.where);
  const items = rows.map((row) => row.item);
  const lists = await follow(judge.reader, items, { ...extra, asGiven: judge.asGiven, ordered: true });
  // Several rows may lead to the same one, and each owns its answer.
  if (extra.is === "row") return lists.map(([row]) => (row ? copy(row) : null));
  return lists.map((list) => list.map((row) => row.item._id));
}

/** Copies of the rows with these extras, for code that may change what it is given. */
export async function project(judge: Judge, rows: readonly Row[], extras: readonly Extra[]): Promise<Row[]> {
  const answers: Row["extras"][] = [];
  for (const extra of extras) answers.push(await answer(judge, rows, extra));
  return rows.map(({ item, order }, i) => ({
    item: copy(item),
    order,
    extras: answers.map((all) => all[i] ?? null),
  }));
}
