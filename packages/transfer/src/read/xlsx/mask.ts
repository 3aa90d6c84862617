/** A number format that makes a code of a whole number, such as `00000-0000`, with a 0 for each digit. */
export interface Mask {
  readonly pattern: string;
  readonly digits: number;
}

/** The mask that a number format is, if it is one. */
export function maskOf(code: string): Mask | undefined {
  const [positive = ""] = code.slice(0, 255).split(";");
  // A bare point or slash makes a fraction; between quotes or after a backslash it is only shown.
  if (!/^0(?:[0# -]|\\[ ./-]|"[ ./-]+")*[0#]$/.test(positive)) return undefined;
  const pattern = positive.replace(/["\\]/g, "").replaceAll("#", "0");
  return { pattern, digits: pattern.split("0").length - 1 };
}

/** A whole number as a mask shows it. Digits that it has no place for stand in front. */
export function masked(whole: string, { pattern, digits }: Mask): string {
  const padded = whole.padStart(digits, "0");
  let next = padded.length - digits;
  return padded.slice(0, next) + pattern.replace(/0/g, () => padded[next++] as string);
}
