import type { Layout } from "@backlot/connector";
import type { Place } from "../place.js";
import { FORMAT, readCatalog, refuseNewer } from "./catalog.js";
import { compare } from "./compare.js";
import { needsOf } from "./holdings.js";

/**
 * How a schema stands to a layout.
 * - `current`: there is nothing to do.
 * - `serves`: it differs, but has all that the layout needs.
 * - `behind`: it lacks something that the layout needs.
 * - `missing`: there is no such schema, or it holds nothing of this backoffice.
 * - `newer`: a later version of Backlot has laid it out.
 */
export type SchemaStatus = "current" | "serves" | "behind" | "missing" | "newer";

/** One step of a schema change, for people to read. */
export interface PlannedStep {
  readonly description: string;
  /** It can be applied to the data as it is. If not, a data migration must prepare the way. */
  readonly safe: boolean;
}

/** How a schema stands to a layout. */
export async function statusOf(place: Place, layout: Layout): Promise<SchemaStatus> {
  const { fingerprint } = needsOf(layout);
  const entries = (await readCatalog(place, fingerprint)) ?? [];
  if (entries.some(({ format }) => format > FORMAT)) return "newer";
  const entry = entries.find(({ backoffice }) => backoffice === layout.name);
  if (!entry) return "missing";
  if (entry.fingerprint === fingerprint) return "current";
  const { steps, isOlder } = compare(place, layout, entries);
  // A rule that a later model gave up must not stop the hosts that still run the older one.
  return steps.some(({ lacks }) => lacks === "storage" || (lacks === "rule" && !isOlder))
    ? "behind"
    : "serves";
}

/** The steps that would make a schema current, each judged against the data that it holds now. */
export async function planOf(place: Place, layout: Layout): Promise<PlannedStep[]> {
  const { fingerprint } = needsOf(layout);
  const entries = (await readCatalog(place, fingerprint)) ?? [];
  refuseNewer(place, entries);
  if (entries.some((entry) => entry.backoffice === layout.name && entry.fingerprint === fingerprint))
    return [];
  const planned: PlannedStep[] = [];
  for (const { description, obstacle } of compare(place, layout, entries).steps) {
    planned.push({ description, safe: !obstacle || !(await place.finds(obstacle)) });
  }
  return planned;
}
