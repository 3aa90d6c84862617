import type { Lab } from "../lab.js";
import { median } from "../load/statistics.js";
import { figure, printHeading, printTable, printTarget, say } from "../report.js";
import { runBacklot } from "../servers/command.js";
import { startBacklot } from "../servers/systems.js";

async function medianTime(lab: Lab, work: () => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < lab.options.rounds; round++) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
    await lab.stopServers();
  }
  return median(times);
}

async function commandTimes(lab: Lab): Promise<{ serve: number; migrate: number }> {
  return {
    serve: await medianTime(lab, () => startBacklot(lab)),
    migrate: await medianTime(lab, () => runBacklot(lab, "migrate", "--apply")),
  };
}

/** What an operator's commands take with one tenant, and with many. */
export async function fleet(lab: Lab): Promise<void> {
  const { tenants } = lab.options;
  const [first, ...rest] = Array.from({ length: tenants }, (_, place) => `shop${place + 1}`);
  const create = (names: string[]) => runBacklot(lab, "tenant", "create", ...names, "--app", "store");
  const createOne = await create([first as string]);
  const one = await commandTimes(lab);
  say(`Making ${figure(tenants)} tenants`);
  const createAll = (await create(rest)).milliseconds + createOne.milliseconds;
  const many = await commandTimes(lab);

  const seconds = (...times: number[]) => times.map((time) => figure(time / 1000, 2));
  printHeading("An operator's commands, in seconds");
  printTable([
    ["command", "1 tenant", `${figure(tenants)} tenants`],
    ["tenant create", ...seconds(createOne.milliseconds, createAll)],
    ["serve, until it listens", ...seconds(one.serve, many.serve)],
    ["migrate --apply, with nothing to do", ...seconds(one.migrate, many.migrate)],
  ]);
  printTarget("an idle migration's share of creating the tenants", many.migrate / createAll, "at most", 0.05);
}
