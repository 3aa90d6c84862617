import { type Issue, invalid, invalidAt, LimitError } from "../errors.js";
import type { Field, Kind } from "../field.js";
import { type Json, own } from "../json.js";
import { fromText, isStorableText, kinds } from "../kinds.js";
import { parseWith } from "../types/scalar.js";
import type { Comparison, Step } from "./comparison.js";
import { foldCase } from "./fold.js";
import { compilePattern } from "./pattern.js";
import { type Clause, type FilterBuilder, type FilterLimits, QueryText } from "./syntax.js";

/** The values that a clause compares, inside one field. */
export interface Target {
  readonly steps: readonly Step[];
  readonly kind: Kind;
  /** The innermost field that the model describes. */
  readonly field: Field;
  /** The path ends at a list. */
  readonly isList: boolean;
  /** In a union: the fields of its choices that the path may end at. */
  readonly choices?: readonly Field[];
}

/** Whether any key may follow this field. */
const isOpen = ({ type, kind }: Field): boolean =>
  kind === "json" && (type === "freeDict" || type === "custom");

/** The fields that a value may be of, through lists and unions. */
function choicesOf(field: Field): Field[] {
  if (field.member) return choicesOf(field.member);
  return field.type === "union" ? (field.members ?? []).flatMap(choicesOf) : [field];
}

function partOf(field: Field, key: string): Field | undefined {
  if (field.fields) return own(field.fields, key);
  if (field.type === "tuple") return /^\d+$/.test(key) ? field.members?.[Number(key)] : undefined;
  return isOpen(field) && isStorableText(key) ? field : undefined;
}

/** Follows the rest of a path into a list, tuple, union or free dict. */
export function targetWithin(outer: Field, keys: readonly string[], path: string): Target {
  const steps: Step[] = [];
  const membersOf = (one: Field): Field => (one.member ? membersOf(one.member) : one);
  let field = outer;
  let choices = choicesOf(outer);
  for (const key of keys) {
    const fitting = choices.filter((choice) => partOf(choice, key));
    if (fitting.length === 0) throw invalidAt(path, "is not a field");
    steps.push(fitting.every(({ type }) => type === "tuple") ? Number(key) : key);
    choices = fitting.flatMap((choice) => choicesOf(partOf(choice, key) as Field));
    // Past a union, only the stored value tells which choice it is of.
    field = membersOf(field);
    if (field.type !== "union") field = partOf(field, key) as Field;
  }
  const isList = field.isList === true;
  field = membersOf(field);
  return { steps, kind: field.kind, field, isList, ...(field.type === "union" && { choices }) };
}

/** An operand in the stored form of each of a union's choices that writes its values in a form of its own. */
function storedForms(choices: readonly Field[], operand: unknown): Json[] {
  const input = operand instanceof QueryText ? operand.text : operand;
  return choices.flatMap((choice) => {
    if (!choice.decode || choice.fields || choice.type === "tuple") return [];
    const issues: Issue[] = [];
    const value = choice.parse(input, "", issues);
    return issues.length > 0 ? [] : [value];
  });
}

/** What an operand may stand for. Untyped text from a query string may be a number or a boolean too. */
function readings({ kind, field, choices }: Target, operand: unknown, path: string): Json[] {
  if (operand === null || operand === undefined) throw invalidAt(path, "cannot be compared with null here");
  if (Array.isArray(operand)) throw invalidAt(path, "takes one value; use $in for several");
  const forms = choices && kind === "json" ? storedForms(choices, operand) : [];
  const text = operand instanceof QueryText ? operand.text : undefined;
  // A query string's `+` arrives as a space, and before a time's zone it can mean nothing else.
  const written =
    kind === "datetime" ? text?.replace(/(?<=[T ]\d\d:[\d:.]+) (?=\d\d(:?\d\d)?$)/i, "+") : text;
  const input = written === undefined ? operand : fromText(kind, written);
  const issues: Issue[] = [];
  const encodes = field.type === "custom" && field.decode && text === undefined;
  // An id is text, but in JSON `{ "genre": 1 }` can only mean the id "1".
  const given = kind === "id" && Number.isSafeInteger(input) ? String(input) : input;
  const value = (encodes ? field.parse : parseWith(kinds[kind]))(given, path, issues);
  if (issues.length > 0 && forms.length > 0) return forms;
  if (issues.length > 0) throw invalid(issues);
  if (kind !== "json" || text === undefined)
    return typeof value === "string" ? [...forms, value] : [value, ...forms];
  const typed = [fromText("float", text), fromText("bool", text)].find(
    (one) => one !== text && kinds.json.safeParse(one).success,
  );
  return [...(typed === undefined ? [] : [typed as Json]), ...forms, value];
}

function readText(target: Target, { operand, operator, path }: Clause): string {
  if (!["text", "id", "json"].includes(target.kind))
    throw invalidAt(path, `is not text, so it has no ${operator}`);
  return readings(
    { ...target, kind: "text" },
    operand instanceof QueryText ? operand : new QueryText(stringOnly(operand, path)),
    path,
  )[0] as string;
}

function stringOnly(operand: unknown, path: string): string {
  if (typeof operand !== "string") throw invalidAt(path, "must be compared with a string");
  return operand;
}

const OPERATORS = "$eq, $ne, $lt, $lte, $gt, $gte, $in, $nin, $null, $contains, $re, $reg";

/**
 * Turns a clause into comparisons. `any(comparison)` must hold when some value at the clause's path passes;
 * `$ne`, `$nin` and `$null` are its negations, which is why they keep unset values.
 */
export function buildClause<T>(
  clause: Clause,
  target: Target,
  any: (comparison: Comparison) => T,
  { or, not }: Pick<FilterBuilder<T>, "or" | "not">,
  limits: FilterLimits,
): T {
  const { path, operator, operand } = clause;
  if (operator !== "$null" && operand !== null && (target.field.fields || target.field.type === "tuple")) {
    throw invalidAt(path, `is a ${target.field.type}; filter on a field inside it`);
  }
  const oneOf = (operands: readonly unknown[]): T => {
    const values = operands.filter((one) => one !== null).flatMap((one) => readings(target, one, path));
    const found =
      values.length === 0
        ? []
        : [any(values.length === 1 ? { op: "eq", value: values[0] as Json } : { op: "in", values })];
    return or(operands.includes(null) ? [...found, not(any({ op: "set" }))] : found);
  };

  switch (operator) {
    case "$eq":
      return oneOf([operand]);
    case "$ne":
      return not(oneOf([operand]));
    case "$in":
    case "$nin": {
      if (!Array.isArray(operand)) throw invalidAt(path, `needs a list for ${operator}`);
      if (operand.length > limits.filterValues) {
        throw new LimitError(`${operator} may have at most ${limits.filterValues} values`);
      }
      return operator === "$in" ? oneOf([...operand]) : not(oneOf([...operand]));
    }
    case "$null": {
      const [isNull] = readings(
        { ...target, kind: "bool", field: { ...target.field, type: "bool" } },
        operand,
        path,
      );
      return isNull ? not(any({ op: "set" })) : any({ op: "set" });
    }
    case "$lt":
    case "$lte":
    case "$gt":
    case "$gte": {
      const [value = null] = readings(target, operand, path);
      if (target.kind === "bytes" || typeof value === "object")
        throw invalidAt(path, `has no order, so no ${operator}`);
      return any({ op: operator.slice(1) as "lt", value });
    }
    case "$contains": {
      // Where the model does not tell, the stored value may be a list or text.
      const isEither = target.kind === "json";
      const isText = typeof operand === "string" || operand instanceof QueryText;
      if (target.isList || (isEither && !isText)) return oneOf([operand]);
      const inText = any({ op: "contains", value: foldCase(readText(target, clause)) });
      return isEither ? or([inText, oneOf([operand])]) : inText;
    }
    case "$re":
    case "$reg": {
      const pattern = readText(target, clause);
      if (pattern.length > limits.patternLength) {
        throw new LimitError(`A pattern may have at most ${limits.patternLength} characters`);
      }
      compilePattern(pattern, path);
      // Flags stay in front, where every store's own engine expects them.
      const [, flags = "", body = ""] = /^(\(\?[a-zA-Z]+\))?(.*)$/s.exec(pattern) ?? [];
      const value = operator === "$re" ? pattern : `${flags}^(?:${body})`;
      if (value !== pattern) compilePattern(value, path);
      return any({ op: "matches", value });
    }
    default:
      throw invalidAt(path, `has no operator ${operator.slice(0, 40)}; use one of ${OPERATORS}`);
  }
}
