import { Lab } from "./lab.js";
import { type Options, readOptions, type ScenarioName, usage } from "./options.js";
import { describeMachine, print, say } from "./report.js";
import { bulk } from "./scenarios/bulk.js";
import { fleet } from "./scenarios/fleet.js";
import { growth } from "./scenarios/growth.js";
import { rights } from "./scenarios/rights.js";
import { scale } from "./scenarios/scale.js";
import { tenants } from "./scenarios/tenants.js";
import { transfer } from "./scenarios/transfer.js";
import { workloads } from "./scenarios/workloads.js";

const scenarios: Record<ScenarioName, (lab: Lab) => Promise<void>> = {
  workloads,
  rights,
  scale,
  bulk,
  tenants,
  fleet,
  transfer,
  growth,
};

/** Each scenario has a database of its own, so that none meets what another has left. */
async function run(options: Options): Promise<void> {
  let lab: Lab | undefined;
  let interrupted = false;
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => {
      interrupted = true;
      void lab?.close().finally(() => process.exit(130));
    });
  }
  for (const [place, name] of options.scenarios.entries()) {
    if (interrupted) return;
    lab = new Lab(options);
    try {
      await lab.open();
      if (place === 0) print(await describeMachine(lab));
      await scenarios[name](lab);
    } catch (error) {
      if (!interrupted) throw error;
    } finally {
      await lab.close();
    }
  }
}

let options: Options | undefined;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  say(`${(error as Error).message}\n\n${usage}`);
  process.exit(2);
}
if (options) await run(options);
else print(usage);
