import { startOfDay } from "../format/dates.js";
import { isFile, isNumber, isText, typeOf } from "../model/fields.js";
import { isUnset } from "../model/paths.js";
import type { Field } from "../model/types.js";

/** One filter of a list, as its URL holds it. A range has two values. */
export interface Condition {
  path: string;
  op: Operator;
  value?: unknown;
  to?: unknown;
}

const WORDS = {
  contains: "contains",
  eq: "is",
  ne: "is not",
  gte: "is at least",
  lte: "is at most",
  between: "is between",
  unset: "is empty",
  set: "is not empty",
};

const DATE_WORDS: Partial<typeof WORDS> = { eq: "is on", gte: "is on or after", lte: "is on or before" };
const LIST_WORDS: Partial<typeof WORDS> = { eq: "includes", ne: "does not include" };

/** A way to compare. */
export type Operator = keyof typeof WORDS;

const isDate = (field: Field) => ["date", "datetime"].includes(typeOf(field));
const isList = (field: Field) => field.type === "list" || field.type === "refs";

/** The operators that suit a field, the most usual first. */
export function operatorsFor(field: Field): Operator[] {
  const presence: Operator[] = field.required ? [] : ["unset", "set"];
  const member = field.sub_type ?? field;
  if (isFile(member) || member.sub_scheme || member.sub_types) return ["set", "unset"];
  if (typeOf(field) === "bool") return ["eq", ...presence];
  if (isList(field) || field.in || field.collection || field.path === "$._id")
    return ["eq", "ne", ...presence];
  if (isText(field)) return ["contains", "eq", "ne", ...presence];
  if (isNumber(field)) return ["eq", "gte", "lte", "between", "ne", ...presence];
  return isDate(field) ? ["gte", "lte", "eq", "between", ...presence] : ["set", "unset"];
}

/** An operator in words. */
export function operatorWords(field: Field, op: Operator): string {
  return (isDate(field) ? DATE_WORDS[op] : isList(field) ? LIST_WORDS[op] : undefined) ?? WORDS[op];
}

/** Whether an operator compares with a value. */
export function takesValue(op: Operator): boolean {
  return op !== "set" && op !== "unset";
}

/** The field whose input asks for the value to compare with. An instant is filtered by whole days. */
export function operandField(field: Field): Field {
  const member = field.sub_type ?? field;
  const type =
    { refs: "ref", datetime: "date", email: "string", url: "string" }[typeOf(member)] ?? member.type;
  return {
    ...member,
    type: field.sub_type ? member.type : type,
    required: true,
    default: null,
    multiline: false,
  };
}

/** Whether something from a URL is a whole condition. */
export function isCondition(given: unknown): given is Condition {
  const { path, op, value, to } = (given ?? {}) as Condition;
  if (typeof path !== "string" || !Object.hasOwn(WORDS, op)) return false;
  const isOperand = (operand: unknown) => !isUnset(operand) && typeof operand !== "object";
  return !takesValue(op) || (isOperand(value) && (op !== "between" || isOperand(to)));
}

/** A condition as `_filter` takes it. */
export function toFilter(field: Field | undefined, { path, op, value, to }: Condition): object {
  if (!takesValue(op)) return { [path]: { $null: op === "unset" } };
  if (field && typeOf(field) === "datetime") {
    const from = op === "lte" ? {} : { $gte: startOfDay(String(value)) };
    const until = op === "gte" ? {} : { $lt: startOfDay(String(op === "between" ? to : value), 1) };
    return { [path]: { ...from, ...until } };
  }
  if (op === "between") return { [path]: { $gte: value, $lte: to } };
  if (op === "ne" && field && isList(field)) return { $not: { [path]: { $eq: value } } };
  return { [path]: { [`$${op}`]: value } };
}
