import { resolve } from "node:path";
import { parseArgs } from "node:util";

const SCENARIOS = ["workloads", "rights", "scale", "bulk", "tenants", "fleet", "transfer", "growth"] as const;
const SYSTEMS = ["baseline", "tuned", "backlot", "feathers", "payload"] as const;
const WORKLOADS = ["read", "list", "join", "create", "change"] as const;

/** A group of measurements that share their data. */
export type ScenarioName =
  "workloads" | "rights" | "scale" | "bulk" | "tenants" | "fleet" | "transfer" | "growth";

/** A server that answers the workloads. */
export type SystemName = "baseline" | "tuned" | "backlot" | "feathers" | "payload";

/** One kind of request. */
export type WorkloadName = "read" | "list" | "join" | "create" | "change";

/** What to measure, and for how long. */
export interface Options {
  readonly scenarios: readonly ScenarioName[];
  readonly systems: readonly SystemName[];
  readonly workloads: readonly WorkloadName[];
  readonly rounds: number;
  readonly seconds: number;
  readonly tenants: number;
  readonly tracks: number;
  readonly data: string | undefined;
  readonly profile: string | undefined;
}

/** What `--help` prints. */
export const usage: string = `Usage: npm run bench -- [options]

  --scenarios a,b   of ${SCENARIOS.join(", ")}, or all (workloads)
  --systems a,b     of ${SYSTEMS.join(", ")} (all; baseline and backlot always run)
  --workloads a,b   of ${WORKLOADS.join(", ")} (all)
  --rounds N        rounds for each figure (5)
  --seconds S       length of a round (0.6)
  --tenants N       tenants in the scenarios "tenants" and "fleet" (1000)
  --tracks N        tracks in the large tenant of "scale" and "transfer" (1000000)
  --data FOLDER     CSV files of the store app, for "workloads" and "rights" (made-up samples)
  --profile FOLDER  write a CPU profile of each Backlot server there`;

function some<Name extends string>(flag: string, text: string | undefined, known: readonly Name[]): Name[] {
  const names = text === undefined || text === "all" ? known : text.split(",");
  const unknown = names.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(", ")}, not "${unknown}"`);
  return known.filter((name) => names.includes(name));
}

function within(flag: string, text: string, least: number, most: number): number {
  const value = Number(text);
  const isWhole = Number.isInteger(least);
  if (value >= least && value <= most && (!isWhole || Number.isInteger(value))) return value;
  throw new Error(`--${flag} takes a ${isWhole ? "whole " : ""}number from ${least} to ${most}`);
}

/** Reads the command line. It gives nothing for `--help`. */
export function readOptions(args: string[]): Options | undefined {
  const text = { type: "string" } as const;
  const { values } = parseArgs({
    args,
    options: {
      ...{ scenarios: text, systems: text, workloads: text, data: text, profile: text },
      ...{ rounds: text, seconds: text, tenants: text, tracks: text },
      help: { type: "boolean" },
    },
  });
  if (values.help) return undefined;
  // npm runs a script at the top of the checkout, wherever it was typed.
  const path = (given: string | undefined) => given && resolve(process.env.INIT_CWD ?? "", given);
  return {
    scenarios: some("scenarios", values.scenarios ?? "workloads", SCENARIOS),
    systems: some("systems", values.systems && `baseline,backlot,${values.systems}`, SYSTEMS),
    workloads: some("workloads", values.workloads, WORKLOADS),
    rounds: within("rounds", values.rounds ?? "5", 1, 100),
    seconds: within("seconds", values.seconds ?? "0.6", 0.1, 60),
    tenants: within("tenants", values.tenants ?? "1000", 2, 10_000),
    tracks: within("tracks", values.tracks ?? "1000000", 10_000, 10_000_000),
    data: path(values.data),
    profile: path(values.profile),
  };
}
