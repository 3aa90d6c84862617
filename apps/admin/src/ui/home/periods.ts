/** One bar of the chart. */
export interface Period {
  from: Date;
  until: Date;
  label: string;
}

const day = new Intl.DateTimeFormat(undefined, { month: "short", day: "numeric" });
const month = new Intl.DateTimeFormat(undefined, { month: "short", year: "numeric" });

/** The spans that the chart offers. */
export const SPANS = { days: "30 days", months: "12 months" };

/** The local days or months of a span, up to and including the present one. */
export function periodsOf(span: keyof typeof SPANS, now: Date): Period[] {
  const [count, format] = span === "days" ? [30, day] : [12, month];
  const start = (ago: number) =>
    span === "days"
      ? new Date(now.getFullYear(), now.getMonth(), now.getDate() - ago)
      : new Date(now.getFullYear(), now.getMonth() - ago);
  return Array.from({ length: count }, (_, i) => {
    const from = start(count - 1 - i);
    return { from, until: start(count - 2 - i), label: format.format(from) };
  });
}

/** The top of an axis that holds `most`: a round number whose half is whole. */
export function axisTop(most: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(most, 1)));
  return ([2, 4, 6, 8].find((step) => step * magnitude >= most) ?? 10) * magnitude;
}
