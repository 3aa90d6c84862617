import { option } from "../hints.js";
import { looseName } from "../loose-name.js";
import type { ColumnHabits, DateOrder } from "./habits.js";
import { Misfit } from "./misfit.js";

const ISO = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d{3})?Z?)?$/;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)?(?:([+-]\d\d)(?::?(\d\d))?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const SETTLE = `Say which with ${option("date_order", "dmy")} or ${option("date_order", "mdy")}`;
const LANGUAGES = ["en", "en-GB", "fr", "de", "es", "it", "pt", "nl"];

let months: Map<string, number> | undefined;

function monthNamed(word: string): number | undefined {
  months ??= new Map(
    LANGUAGES.flatMap((language) =>
      (["long", "short"] as const).flatMap((month) => {
        const { format } = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" });
        return Array.from({ length: 12 }, (_, i) => [looseName(format(Date.UTC(2000, i))), i + 1] as const);
      }),
    ),
  );
  return months.get(looseName(word));
}

function orderOf(first: number, second: number, isDotted: boolean, habits: ColumnHabits): DateOrder | Misfit {
  if (habits.file.givenOrder) return habits.file.givenOrder;
  if (first === second || (first > 12 && second > 12)) return "dmy";
  if (first > 12 || second > 12) {
    const order = first > 12 ? "dmy" : "mdy";
    habits.sawOrder(order);
    return order;
  }
  // The countries that write dates with dots put the day first.
  const seen = habits.order() ?? (isDotted ? "dmy" : undefined);
  if (seen && seen !== "both") return seen;
  const why = seen ? "the column has dates of both kinds" : "nothing in the column settles it";
  return new Misfit(`is ambiguous: the day or the month could be first, and ${why}. ${SETTLE}`);
}

/** A date's year, month and day, not yet checked. */
function partsOf(text: string, habits: ColumnHabits): (string | number | undefined)[] | Misfit {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (compact) return compact.slice(1);
  const words = text
    .replace(WEEKDAY, "")
    .replace(/(?<=\d)(?:st|nd|rd|th|er)\b| (?:of|de)(?= )/gi, "")
    .split(/[-/., 年月日]+/)
    .filter(Boolean);
  if (words.length !== 3) return [];
  const [a = "", b = "", c = ""] = words;
  if (/^\d{4}$/.test(a)) return [a, /^\d/.test(b) ? b : monthNamed(b), c];
  if (/^\d\d$/.test(c))
    return new Misfit("has a year of two digits, so its century is not known; write all four");
  if (!/^\d/.test(a)) return [c, monthNamed(a), b];
  if (!/^\d/.test(b)) return [c, monthNamed(b), a];
  const order = orderOf(Number(a), Number(b), text.includes("."), habits);
  return order instanceof Misfit ? order : order === "dmy" ? [c, b, a] : [c, a, b];
}

const two = (part: string | number = 0): string => String(part).padStart(2, "0");

function isDay(day: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(day) ? Date.parse(day) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(day);
}

/** Reads a date, or a date and time, as people write it, and gives it in ISO 8601. */
export function readDate(text: string, withTime: boolean, habits: ColumnHabits): string | Misfit {
  if (ISO.test(text) && (withTime || text.length === 10)) return text;
  const tidy = text.slice(0, 100).normalize("NFKC").replace(/\s+/g, " ");
  const time = TIME.exec(tidy);
  const parts = partsOf(tidy.slice(0, time?.index), habits);
  if (parts instanceof Misfit) return new Misfit(parts.message, text);
  const day = `${parts[0]}-${two(parts[1])}-${two(parts[2])}`;
  if (!isDay(day) || text.length > 100) {
    const order = habits.file.givenOrder;
    const advice = /^\d{5}(\.\d+)?$/.test(tidy)
      ? "; if it counts days, format the column as dates"
      : " such as 2026-01-31";
    return new Misfit(`is not a date${order && parts.length > 0 ? ` in the order ${order}` : advice}`, text);
  }
  if (!time) return day;

  const [, hours, minutes, seconds = "00", fraction = "0", half, zoneHours, zoneMinutes = "00"] = time;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hours);
  if (half && Number(hours) > 12) return new Misfit("has no such time of day", text);
  if (withTime)
    return `${day}T${two(hour)}:${minutes}:${seconds}.${fraction}${zoneHours ? `${zoneHours}:${zoneMinutes}` : "Z"}`;
  const isMidnight = hour + Number(minutes) + Number(seconds) + Number(fraction) === 0;
  return isMidnight ? day : new Misfit("has a time of day, and this field holds only a date", text);
}
