import { option } from "../hints.js";
import type { ColumnHabits, Mark } from "./habits.js";
import { Misfit } from "./misfit.js";

const MAX_LENGTH = 1100;
const CURRENCY = /^([-+(]?) ?(\p{Sc}) ?| ?(\p{Sc})(\)?)$/u;
const PARTS = /^([-+]?)([\d.,' ]*\d[.,]?)(e[-+]?\d{1,3})?$/i;
/** Groups of three, or of two and then three as in India. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,' ])\d{3})(?:\1\d{3})*$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;
const SETTLE = `Say which mark is the decimal one with ${option("decimal", "point")} or ${option("decimal", "comma")}`;

/** The digits with a point and no groups, if they are a number under this decimal mark. */
function under(mark: Mark, digits: string): string | undefined {
  const [whole = "", fraction = "", more] = digits.split(mark);
  if (more !== undefined || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || GROUPED.test(whole)))
    return undefined;
  return (whole.replace(/\D/g, "") || "0") + (fraction && `.${fraction}`);
}

/** The decimal mark of a number such as 1,234, which reads both ways. */
function settle(digits: string, isWhole: boolean, habits: ColumnHabits): Mark | undefined {
  const seen = habits.mark();
  if (seen !== undefined) return seen === "both" ? undefined : seen;
  const { favoursPoint } = habits.file;
  if (digits.includes(",")) return isWhole ? "." : undefined;
  if (isWhole) return favoursPoint ? undefined : ",";
  return favoursPoint ? "." : undefined;
}

/** Reads a number as people write it, and gives it as a program would, with every digit kept. */
export function readNumber(text: string, isWhole: boolean, habits: ColumnHabits): string | Misfit {
  if (/^-?\d+$/.test(text)) return text;
  const { givenMark } = habits.file;
  if (givenMark !== "," && /^-?\d+\.\d\d?$/.test(text)) {
    habits.sawMark(".");
    return text;
  }
  if (text.length > MAX_LENGTH) return new Misfit("is not a number", text);

  const tidy = text
    .replace(/[\uff01-\uff5e\s]/g, (char) => char.normalize("NFKC"))
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'");
  const [, , before, after] = CURRENCY.exec(tidy) ?? [];
  const signed = tidy.replace(CURRENCY, "$1$4").replace(/^\((.*)\)$|^([^-]*)-$/, "-$1$2");
  const [, sign, digits, exponent = ""] = PARTS.exec(signed) ?? [];
  if (digits === undefined) {
    return new Misfit(
      text.endsWith("%") ? "is a percentage; write the number that is meant" : "is not a number",
      text,
    );
  }
  const currency = before ?? after;
  habits.currency ??= currency;
  if (currency && currency !== habits.currency)
    return new Misfit(`is in another currency than the column's ${habits.currency}`, text);

  const readings = { ".": under(".", digits), ",": under(",", digits) };
  let mark = givenMark;
  if (readings["."] === readings[","]) mark ??= ".";
  else if (readings["."] === undefined || readings[","] === undefined) {
    mark ??= readings["."] === undefined ? "," : ".";
    habits.sawMark(mark);
  } else mark ??= exponent ? (digits.includes(",") ? "," : ".") : settle(digits, isWhole, habits);
  if (!mark) return new Misfit(`could be ${readings["."]} or ${readings[","]}. ${SETTLE}`, text);
  if (readings[mark] === undefined)
    return new Misfit(
      `is not a number${givenMark ? ` with a decimal ${mark === "." ? "point" : "comma"}` : ""}`,
      text,
    );
  return `${sign === "-" ? "-" : ""}${readings[mark]}${exponent}`;
}

/** Whether this is how a spreadsheet shortens a long number, such as 1.23457E+15. */
export function isShortened(text: string): boolean {
  const [, fraction, exponent] = /^-?\d[.,](\d+)E\+(\d\d)$/.exec(text) ?? [];
  return fraction !== undefined && Number(exponent) > fraction.length;
}
