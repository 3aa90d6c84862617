import type { Field } from "@backlot/core";
import { isSecret, lifecycleOf } from "@backlot/core/internal";
import { isPlainObject, MAX_JSON_DEPTH, nestsDeeper, readDecimal } from "@backlot/schema/internal";
import { looseName } from "../loose-name.js";
import type { Cell, NumberCell } from "../read/sheet.js";
import { readDate } from "./date.js";
import { unguard } from "./guard.js";
import type { ColumnHabits } from "./habits.js";
import { Misfit } from "./misfit.js";
import { isShortened, readNumber } from "./number.js";

const YES = new Set("true yes y t 1 on x oui vrai ja wahr si verdadero vero sim waar".split(" "));
const NO = new Set("false no n f 0 off non faux nein falsch falso nao nee onwaar".split(" "));
/** A free value at its deepest, with room for the lists and dicts around it. */
const MAX_DEPTH = 2 * MAX_JSON_DEPTH;
const LOST_DIGITS = "may have lost digits in a spreadsheet; format the column as text and enter it again";

/** Whether the spaces around a cell mean nothing in this field. In free text they are kept. */
export function isTrimmed(field: Field): boolean {
  const isFreeText = field.kind === "text" && (field.type === "string" || field.type === "custom");
  return !isSecret(field) && !(isFreeText && field.options.enum === undefined);
}

function fromDigits(field: Field, digits: string, text: string): unknown {
  if (field.kind === "decimal") return digits;
  const value = Number(digits);
  if (field.kind === "float") return value;
  const isWhole = /^-?\d+$/.test(digits) || /^-?\d+(\.0*)?$/.test(readDecimal(digits) ?? "");
  return isWhole ? value : new Misfit("is not a whole number", text);
}

/** The one allowed value that this text is, in any letter case and however its accents are composed. */
function choiceFor(field: Field, text: string): string {
  const choices = field.options.enum as readonly string[] | undefined;
  if (!choices || choices.includes(text)) return text;
  const folded = (one: string) => one.normalize().toLowerCase();
  const alike = choices.filter((choice) => folded(choice) === folded(text));
  return alike.length === 1 ? (alike[0] as string) : text;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A list's members, each read by `read`. */
function listOf<T>(members: readonly T[], read: (member: T) => unknown): unknown {
  const values = members.map(read);
  return values.find((value) => value instanceof Misfit) ?? values;
}

function listFromText(member: Field, text: string, habits: ColumnHabits): unknown {
  const parsed = text.startsWith("[") ? parseJson(text) : undefined;
  if (Array.isArray(parsed)) return listOf(parsed, (one) => fromJson(member, one, habits));
  if (/^\[\s*["'{[]/.test(text)) return new Misfit("is not a valid JSON array", text);
  const members = text.split(";").map((one) => one.trim());
  return listOf(members.filter(Boolean), (one) => fromText(member, one, habits));
}

function fromText(field: Field, text: string, habits: ColumnHabits): unknown {
  if (lifecycleOf(field)) return (text.startsWith('{"') && !isSecret(field) && parseJson(text)) || text;
  switch (field.kind) {
    case "text":
      return choiceFor(field, text);
    case "int":
    case "float":
    case "decimal": {
      if (field.kind !== "float" && isShortened(text)) return new Misfit(LOST_DIGITS, text);
      const digits = readNumber(text, field.kind === "int", habits);
      return digits instanceof Misfit ? digits : fromDigits(field, digits, text);
    }
    case "bool": {
      const word = /^[\p{L}\d]+$/u.test(text) ? looseName(text) : text;
      return YES.has(word) || (NO.has(word) ? false : new Misfit("is neither yes nor no", text));
    }
    case "date":
    case "datetime":
      return readDate(text, field.kind === "datetime", habits);
    case "json":
      return field.member ? listFromText(field.member, text, habits) : (parseJson(text) ?? text);
    default:
      return text;
  }
}

function fromNumber(field: Field, cell: NumberCell): unknown {
  const { text, value, code, isCut } = cell;
  if (field.kind === "float" || (field.kind === "json" && !field.member)) return value;
  if (isCut) return new Misfit(LOST_DIGITS, String(value));
  if (field.member) return listOf([field.member], (member) => fromNumber(member, cell));
  if (field.kind === "int" || field.kind === "decimal") return fromDigits(field, text, text);
  if (field.kind === "bool")
    return value === 0 || value === 1 ? value === 1 : new Misfit("is neither yes nor no", text);
  if (field.kind.startsWith("date"))
    return new Misfit(
      "is a number and not a date; write it as 2026-01-31, or format the column as dates",
      text,
    );
  return code ?? text;
}

function fromJson(field: Field, value: unknown, habits: ColumnHabits): unknown {
  const { kind, member } = field;
  if (member && Array.isArray(value)) return listOf(value, (one) => fromJson(member, one, habits));
  if (kind === "id" && isPlainObject(value) && typeof value._id === "string") return value._id;
  if (typeof value === "number" && (kind === "text" || kind === "id" || kind === "decimal" || member)) {
    // A number inside a list has been parsed already, so past 15 digits it may not be the one in the file.
    const isExact = Number(value.toPrecision(15)) === value && Math.abs(value) < 1e15;
    return isExact ? fromNumber(field, { is: "number", value, text: String(value), isCut: false }) : value;
  }
  const isAsItStands = kind === "text" || kind === "bytes" || (kind === "json" && !member);
  if (typeof value !== "string" || isAsItStands) return value;
  if (kind === "id") return value || null;
  return value.trim() === "" ? null : fromText(field, value.trim(), habits);
}

function fromCell(field: Field, cell: Cell, habits: ColumnHabits): unknown {
  if (cell === undefined || cell === "") return null;
  if (typeof cell === "string") {
    const text = cell.trim();
    if (text === "") return null;
    const trims = isTrimmed(field);
    return fromText(field, unguard(cell, trims) ?? (trims ? text : cell), habits);
  }
  if (cell.is === "fault") return new Misfit(cell.message);
  return cell.is === "number" ? fromNumber(field, cell) : fromJson(field, cell.value, habits);
}

/** Reads a cell as a field's input: `null` when it is empty, and a Misfit when it cannot be one. */
export function readCell(field: Field, cell: Cell, habits: ColumnHabits): unknown {
  const value = fromCell(field, cell, habits);
  return nestsDeeper(value, MAX_DEPTH) ? new Misfit(`nests deeper than ${MAX_DEPTH} levels`) : value;
}
