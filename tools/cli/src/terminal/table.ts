import stringWidth from "string-width";
import { jsonText } from "./json.js";
import { printable } from "./printable.js";

function textOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  return typeof value === "object" ? jsonText(value) : String(value);
}

/** Rows as aligned lines, under a heading if one is given. A column of numbers is aligned to the right. */
export function table(heading: readonly string[] | null, rows: readonly (readonly unknown[])[]): string {
  const lines = [...(heading ? [heading.map((title) => title.toUpperCase())] : []), ...rows].map((row) =>
    row.map((value) => printable(textOf(value))),
  );
  const columns = (lines[0] ?? []).map((_cell, at) => ({
    width: lines.reduce((widest, line) => Math.max(widest, stringWidth(line[at] ?? "")), 0),
    numeric: rows.length > 0 && rows.every((row) => typeof row[at] === "number"),
  }));
  return lines
    .map((line) =>
      columns
        .map(({ width, numeric }, at) => {
          const cell = line[at] ?? "";
          const padding = " ".repeat(width - stringWidth(cell));
          return numeric ? padding + cell : cell + padding;
        })
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** A count with its noun: "1 tenant", "2,000 tenants". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
