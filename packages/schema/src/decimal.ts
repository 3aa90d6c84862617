const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
const MAX_LENGTH = 1000;
/** A double holds 15 digits for certain; past that, parsing the JSON may already have changed the number. */
const EXACT_DIGITS = 15;

/** A decimal as plain digits, with its trailing zeros kept; `undefined` if the input is not one. */
export function readDecimal(input: unknown): string | undefined {
  if (typeof input === "number") {
    if (Math.abs(input) >= 10 ** EXACT_DIGITS || Number(input.toPrecision(EXACT_DIGITS)) !== input)
      return undefined;
  } else if (typeof input !== "bigint" && (typeof input !== "string" || input.length > MAX_LENGTH))
    return undefined;

  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL.exec(String(input)) ?? [];
  if (whole + fraction === "") return undefined;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(point, 0));
  const text = `${sign === "-" && /[1-9]/.test(digits) ? "-" : ""}${before}${after && `.${after}`}`;
  return text.length > MAX_LENGTH ? undefined : text;
}

/** The decimal with exactly this many places; `undefined` if that would drop a digit. */
export function withPlaces(decimal: string, places: number): string | undefined {
  const [whole = "", fraction = ""] = decimal.split(".");
  if (/[1-9]/.test(fraction.slice(places))) return undefined;
  return places === 0 ? whole : `${whole}.${fraction.slice(0, places).padEnd(places, "0")}`;
}

/** Orders two decimals exactly. */
export function compareDecimals(a: string, b: string): number {
  const [aWhole, aFraction = ""] = a.split(".");
  const [bWhole, bFraction = ""] = b.split(".");
  const places = Math.max(aFraction.length, bFraction.length);
  const difference =
    BigInt(aWhole + aFraction.padEnd(places, "0")) - BigInt(bWhole + bFraction.padEnd(places, "0"));
  return Math.sign(Number(difference));
}
