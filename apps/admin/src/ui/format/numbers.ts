const plain = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 21 });

/** A number as the browser's locale writes it. A decimal's string keeps every digit and its trailing zeros. */
export function formatNumber(value: number | string): string {
  if (typeof value === "number") return plain.format(value);
  const places = value.split(".")[1]?.length ?? 0;
  if (places > 20) return value;
  const format = new Intl.NumberFormat(undefined, { minimumFractionDigits: places });
  return format.format(value as Intl.StringNumericLiteral);
}

/** A file's size: "1.2 MB". */
export function formatSize(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB"];
  // A limit that was given in powers of two is still a round number.
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = Math.min(Math.floor(Math.log(Math.max(bytes, 1)) / Math.log(base) + 1e-9), units.length - 1);
  return `${plain.format(Math.round((bytes / base ** power) * 10) / 10)} ${units[power]}`;
}

/** The marks that a locale puts in a number. */
export interface Marks {
  group: string;
  decimal: string;
}

/** The marks of a locale, or of the browser's. */
export function marksOf(locale?: string): Marks {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const mark = (type: string) => parts.find((part) => part.type === type)?.value;
  return { group: mark("group") ?? ",", decimal: mark("decimal") ?? "." };
}

/** Reads a typed number into plain digits with a point, without ever passing through a float. */
export function parseNumber(text: string, { group, decimal }: Marks): string | undefined {
  // A space or a group mark counts only where it really groups, so "1.5" is not fifteen in German.
  let digits = text
    .trim()
    .replace(/(?<=\d)\s(?=\d{3}(?!\d))/g, "")
    .replace("−", "-");
  const grouped = new RegExp(`^[-+]?[1-9]\\d{0,2}([${group}]\\d{2,3})*[${group}]\\d{3}([${decimal}]\\d*)?$`);
  if (grouped.test(digits)) digits = digits.replaceAll(group, "");
  const match = /^(?:\+|(-))?(\d*)(?:\.(\d*))?(e[-+]?\d+)?$/i.exec(digits.replace(decimal, "."));
  if (!match) return undefined;
  const [, sign = "", whole, fraction, exponent = ""] = match;
  if (!whole && !fraction) return undefined;
  return `${sign}${whole || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
}
