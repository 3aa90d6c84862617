import { equal } from "node:assert";
import { createReadStream, createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { insertSamples } from "../data/insert.js";
import { csvOf, type Sample, sampleStore } from "../data/samples.js";
import { CATALOGUE, settle } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { figure, MB, printHeading, printTable, printTarget, say } from "../report.js";
import { type Cost, runBacklot } from "../servers/command.js";

async function linesIn(file: string): Promise<number> {
  let lines = 0;
  for await (const chunk of createReadStream(file, "latin1")) lines += chunk.split("\n").length - 1;
  return lines;
}

async function roundTrip(lab: Lab, tracks: number): Promise<Record<"import" | "export", Cost>> {
  say(`Importing and exporting ${figure(tracks)} tracks`);
  const { name, schema } = await lab.tenancy.tenants.create({ name: `csv${tracks}`, app: "store" });
  const samples = sampleStore(tracks);
  for (const table of CATALOGUE.filter((one) => one !== "tracks"))
    await insertSamples(lab.db, `"${schema}".${table}`, samples.get(table) as Iterable<Sample>);
  await settle(lab, `"${schema}"`);
  const [given, taken] = [join(lab.folder, "tracks.csv"), join(lab.folder, "exported.csv")];
  await pipeline(csvOf(samples.get("tracks") as Iterable<Sample>), createWriteStream(given));

  const imported = await runBacklot(lab, "import", name, given);
  await settle(lab, `"${schema}"`);
  const exported = await runBacklot(lab, "export", name, "tracks", "--out", taken);
  equal(await linesIn(taken), tracks + 1);
  return { import: imported, export: exported };
}

/** `backlot import` and `backlot export` of a large CSV file, and of one a tenth as large. */
export async function transfer(lab: Lab): Promise<void> {
  const sizes = [Math.round(lab.options.tracks / 10), lab.options.tracks] as const;
  const [small, large] = [await roundTrip(lab, sizes[0]), await roundTrip(lab, sizes[1])];
  const cells = ({ milliseconds, peakBytes }: Cost) => [
    figure(milliseconds / 1000, 1),
    figure(peakBytes / MB),
  ];
  printHeading("Importing and exporting tracks as CSV");
  printTable([
    ["command", ...sizes.flatMap((size) => [`${figure(size)}: seconds`, "peak MB"]), "times as long"],
    ...(["import", "export"] as const).map((command) => [
      command,
      ...[small[command], large[command]].flatMap(cells),
      figure(large[command].milliseconds / small[command].milliseconds, 1),
    ]),
  ]);
  const peak = Math.max(large.import.peakBytes, large.export.peakBytes);
  printTarget("the peak memory in MB", peak / MB, "at most", 300);
}
