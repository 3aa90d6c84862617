import { availableParallelism, cpus, totalmem, type } from "node:os";
import type { Lab } from "./lab.js";
import type { Standing } from "./load/contest.js";
import type { Ratio } from "./load/statistics.js";

/** Bytes in a megabyte. */
export const MB = 1e6;

/** Tells of progress, on standard error. */
export function say(message: string): void {
  console.error(message);
}

/** Prints a paragraph of the report, which is Markdown. */
export function print(text: string): void {
  console.log(`${text}\n`);
}

/** A number with so many decimals, or a dash if it could not be measured. */
export function figure(value: number, decimals = 0): string {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return Number.isFinite(value) ? value.toLocaleString("en-US", digits) : "-";
}

/** A median, then the lowest and the highest round. */
export function spread({ median, least, most }: Ratio): string {
  return `${figure(median, 2)} (${figure(least, 2)}–${figure(most, 2)})`;
}

/** Prints a table, whose first row is its head. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const [head = [], ...body] = rows;
  const widths = head.map((_, place) => Math.max(...rows.map((row) => row[place]?.length ?? 0)));
  const line = (row: readonly string[]) =>
    `| ${widths.map((width, place) => (row[place] ?? "").padEnd(width)).join(" | ")} |`;
  print([head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n"));
}

/** Prints the standings of some contests, by the name of each. */
export function printStandings(contests: ReadonlyMap<string, readonly Standing[]>): void {
  const rows = [...contests].flatMap(([workload, standings]) =>
    standings.map(({ name, ratio, rate, p99, cpu, postgresCpu }, place) => [
      place === 0 ? workload : "",
      name,
      place === 0 ? "1" : spread(ratio),
      ...[figure(rate), figure(p99, 1), figure(cpu), figure(postgresCpu)],
    ]),
  );
  printTable([
    ["workload", "system", "ratio (spread)", "requests/s", "p99 ms", "server µs", "Postgres µs"],
    ...rows,
  ]);
}

/** Prints whether a figure is within its bound. */
export function printTarget(what: string, value: number, bound: "at least" | "at most", limit: number): void {
  const isMet = bound === "at least" ? value >= limit : value <= limit;
  const verdict = Number.isFinite(value) ? (isMet ? "met" : "MISSED") : "not measured";
  const decimals = limit < 10 ? 2 : 0;
  console.log(
    `- ${verdict}: ${what} is ${figure(value, decimals)}; the target is ${bound} ${figure(limit, decimals)}`,
  );
}

/** Prints a scenario's heading. */
export function printHeading(title: string): void {
  print(`\n## ${title}`);
}

/** What the figures were measured on. */
export async function describeMachine(lab: Lab): Promise<string> {
  const [postgres] = await lab.column("show server_version");
  const { rounds, seconds } = lab.options;
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${figure(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}, ${type()}, Node ${process.versions.node}, Postgres ${postgres}. ${rounds} rounds of ${seconds} s.`;
}
