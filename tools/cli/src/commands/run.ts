import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Scope } from "@backlot/tenancy";
import { PUBLIC } from "@backlot/tenancy/internal";
import pMap from "p-map";
import { markFailed } from "../exit.js";
import { explain, messageOf, UsageError } from "../terminal/failure.js";
import { answer, say } from "../terminal/output.js";
import { counted, table } from "../terminal/table.js";
import { importDefault } from "../user-module.js";
import { type CommonOptions, withHost } from "../with-host.js";

interface RunOptions extends CommonOptions {
  /** Absent with `--all`. */
  readonly tenant?: readonly string[];
  readonly concurrency?: number;
}

interface Outcome {
  readonly tenant: string;
  readonly result?: unknown;
  readonly error?: string;
}

async function loadScript(path: string): Promise<(scope: Scope) => unknown> {
  const script = await importDefault(path);
  if (typeof script === "function") return script as (scope: Scope) => unknown;
  throw new Error(`${path} must end in: export default async ({ tenant, app, db }) => { ... }`);
}

/** `run`. It goes on past a tenant in which the script throws. */
export async function run(file: string, options: RunOptions): Promise<void> {
  const { tenant: chosen, concurrency = 1 } = options;
  const path = resolve(file);
  if (!existsSync(path)) throw new UsageError(`There is no script at ${path}`);
  // What the script logs must not mix with the one JSON value.
  if (options.json) globalThis.console = new console.Console(process.stderr);

  await withHost(options, async ({ tenancy }, stop) => {
    const script = await loadScript(path);
    // A misspelt name stops the command before the script has run anywhere.
    const known = async (name: string) =>
      name.toLowerCase() === PUBLIC ? PUBLIC : (await tenancy.tenants.get(name)).name;
    const names = chosen
      ? new Set(await pMap(chosen, known, { concurrency }))
      : (await tenancy.tenants.list()).filter(({ deactivated }) => !deactivated).map(({ name }) => name);

    const runIn = async (tenant: string): Promise<Outcome> => {
      stop.throwIfAborted();
      try {
        return { tenant, result: await tenancy.withTenant(tenant, script, { includeDeactivated: true }) };
      } catch (error) {
        say(`error: ${tenant}: ${explain(error)}`);
        markFailed();
        return { tenant, error: messageOf(error) };
      }
    };
    const outcomes = await pMap(names, runIn, { concurrency });
    const rows = outcomes.flatMap(({ tenant, result }) => (result === undefined ? [] : [[tenant, result]]));
    answer(options, outcomes, rows.length > 0 ? () => table(["tenant", "result"], rows) : undefined);
    const failed = outcomes.filter(({ error }) => error !== undefined).length;
    say(`Ran in ${counted(outcomes.length, "tenant")}${failed > 0 ? `, and failed in ${failed}` : ""}.`);
  });
}
