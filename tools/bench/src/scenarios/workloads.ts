import { requireAgreement } from "../agreement.js";
import { stockedShop } from "../data/shop.js";
import type { Lab } from "../lab.js";
import { type Caller, encode } from "../load/client.js";
import { type Contender, contest, type Standing } from "../load/contest.js";
import { geometricMean } from "../load/statistics.js";
import type { SystemName } from "../options.js";
import { figure, printHeading, printStandings, printTable, printTarget, say } from "../report.js";
import { startSystem } from "../servers/systems.js";
import { callOf, dialects, stockOf } from "../workloads.js";

/** The five workloads on every system, as ratios to the baseline. */
export async function workloads(lab: Lab): Promise<void> {
  const account = await stockedShop(lab, "shop");
  const stock = await stockOf(lab, account.schema);
  const callers = new Map<SystemName, Caller>();
  for (const system of lab.options.systems) {
    const caller = await startSystem(lab, system, account);
    if (caller) callers.set(system, caller);
  }

  const contests = new Map<string, Standing[]>();
  for (const workload of lab.options.workloads) {
    say(`Measuring ${workload}`);
    await requireAgreement(callers, workload, stock);
    const contenders = [...callers].map(
      ([name, caller]): Contender => ({
        name,
        server: caller.server,
        request: (random) => encode(caller, callOf(workload, dialects[name], stock, random)),
      }),
    );
    contests.set(workload, await contest(lab, contenders));
  }

  const ratios = (system: SystemName) =>
    [...contests.values()].map((all) => all.find(({ name }) => name === system)?.ratio.median ?? Number.NaN);
  printHeading(`Workloads, on ${figure(stock.tracks.length)} tracks`);
  printStandings(contests);
  printTable([
    ["ratio to the baseline", ...contests.keys(), "geometric mean"],
    ...[...callers.keys()]
      .slice(1)
      .map((system) => [
        system,
        ...[...ratios(system), geometricMean(ratios(system))].map((ratio) => figure(ratio, 2)),
      ]),
  ]);
  printTarget("Backlot's lowest ratio", Math.min(...ratios("backlot")), "at least", 0.8);
  const lead = geometricMean(ratios("backlot")) / geometricMean(ratios("feathers"));
  printTarget("its geometric mean over Feathers'", lead, "at least", 2);
}
