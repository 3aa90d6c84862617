import { Lab } from "./lab.js";
import { type Options, readOptions, type ScenarioName, usage } from "./options.js";
import { describeMachine, print, say } from "./report.js";
import { bulk } from "./scenarios/bulk.js";
import { rights } from "./scenarios/rights.js";
import { scale } from "./scenarios/scale.js";
import { tenants } from "./scenarios/tenants.js";
import { workloads } from "./scenarios/workloads.js";

const scenarios: Record<ScenarioName, (lab: Lab) => Promise<void>> = {
  workloads,
  rights,
  scale,
  bulk,
  tenants,
};

async function run(options: Options): Promise<void> {
  const lab = new Lab(options);
  let interrupted = false;
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.on(signal, () => {
      interrupted = true;
      void lab.close().finally(() => process.exit(130));
    });
  }
  try {
    await lab.open();
    print(await describeMachine(lab));
    for (const name of options.scenarios) {
      await scenarios[name](lab);
      await lab.stopServers();
    }
  } catch (error) {
    if (!interrupted) throw error;
  } finally {
    await lab.close();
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
