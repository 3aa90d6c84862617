// A date has no zone. It parses as midnight in UTC, so it must be written in UTC to stay the same day.
const day = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" });
const instant = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const relative = new Intl.RelativeTimeFormat(undefined, { numeric: "auto" });

function write(format: Intl.DateTimeFormat, iso: string): string {
  const date = new Date(iso);
  return Number.isNaN(date.getTime()) ? iso : format.format(date);
}

/** A `YYYY-MM-DD` as the browser's locale writes it. */
export const formatDate = (iso: string): string => write(day, iso);

/** An instant in the browser's locale and zone. */
export const formatInstant = (iso: string): string => write(instant, iso);

/** "5 minutes ago", or the date once that is more than a week. */
export function formatAge(iso: string): string {
  const minutes = Math.max(0, Math.floor((Date.now() - Date.parse(iso)) / 60_000));
  if (minutes < 1) return relative.format(0, "second");
  if (minutes < 60) return relative.format(-minutes, "minute");
  if (minutes < 1440) return relative.format(-Math.floor(minutes / 60), "hour");
  return minutes < 7 * 1440 ? relative.format(-Math.floor(minutes / 1440), "day") : formatInstant(iso);
}

/** An instant as the local time that a `datetime-local` input holds. */
export function toLocalTime(iso: string): string {
  const date = new Date(iso);
  const two = (part: number) => String(part).padStart(2, "0");
  const seconds = date.getSeconds() ? `:${two(date.getSeconds())}` : "";
  const year = String(date.getFullYear()).padStart(4, "0");
  const time = `${two(date.getHours())}:${two(date.getMinutes())}${seconds}`;
  return `${year}-${two(date.getMonth() + 1)}-${two(date.getDate())}T${time}`;
}

/** The instant of a local time. There is none for a time that the clocks skip. */
export function fromLocalTime(local: string): string | undefined {
  const iso: string | null = new Date(local).toJSON();
  return iso && toLocalTime(iso).slice(0, 16) === local.slice(0, 16) ? iso : undefined;
}

/** The instant at which a local day starts, some days after a `YYYY-MM-DD`. */
export function startOfDay(date: string, daysLater = 0): string {
  // From noon, since the clocks skip midnight in some zones.
  const start = new Date(`${date}T12:00`);
  start.setDate(start.getDate() + daysLater);
  start.setHours(0);
  return start.toJSON();
}
