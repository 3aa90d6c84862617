import { and, type Condition, linked, not, or } from "./condition.js";

type Accepts = (where: Condition) => boolean;

/** A condition in two halves, which together mean the same as the whole. */
export interface Narrowed {
  /** One that the store accepts, and that every match meets. */
  readonly pushed: Condition;
  /** What is left to check on the rows that come back. */
  readonly rest: Condition;
}

/** The conditions that must all hold for this one to. */
export function conjuncts(where: Condition): readonly Condition[] {
  return typeof where !== "boolean" && where.is === "and" ? where.parts : [where];
}

/** The nearest accepted condition that matches more rows when `wider`, and fewer otherwise. */
function approximate(where: Condition, wider: boolean, accepts: Accepts): Condition {
  if (typeof where === "boolean" || accepts(where)) return where;
  let near: Condition = wider;
  if (where.is === "and" || where.is === "or") {
    near = (where.is === "and" ? and : or)(where.parts.map((part) => approximate(part, wider, accepts)));
  } else if (where.is === "not") {
    near = not(approximate(where.part, !wider, accepts));
  } else if (where.is === "linked") {
    const { reference } = where;
    const inner = approximate(where.where, wider, (part) => accepts(linked(reference, part)));
    near = linked(reference, inner);
  }
  return typeof near === "boolean" || accepts(near) ? near : wider;
}

/** A store that takes one condition at a time is best served by the one that names ids. */
function rank(part: Condition): number {
  if (typeof part === "boolean" || part.is !== "compare" || part.column.kind !== "id") return 2;
  return part.column.path === "_id" ? 0 : 1;
}

/** Splits a condition into what a store can run and what it cannot. */
export function narrow(where: Condition, accepts: Accepts): Narrowed {
  if (typeof where === "boolean" || accepts(where)) return { pushed: where, rest: true };
  let pushed: Condition = true;
  const rest: Condition[] = [];
  for (const part of conjuncts(where).toSorted((a, b) => rank(a) - rank(b))) {
    const near = approximate(part, true, accepts);
    const both = and([pushed, near]);
    const taken = typeof both === "boolean" || accepts(both);
    if (taken) pushed = both;
    if (!taken || near !== part) rest.push(part);
  }
  return { pushed, rest: and(rest) };
}
