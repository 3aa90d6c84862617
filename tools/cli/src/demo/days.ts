/** Ten in the morning, UTC, this many days from today. Samples are dated by it, so that they always look recent. */
export function daysFromNow(days: number): Date {
  const date = new Date(Date.now() + days * 86_400_000);
  date.setUTCHours(10, 0, 0, 0);
  return date;
}
