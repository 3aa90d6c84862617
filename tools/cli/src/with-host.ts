import { setTimeout } from "node:timers/promises";
import { configureLogs, runAs, system } from "@backlot/core";
import { type Host, openHost } from "@backlot/host";
import { loadConfig } from "./load-config.js";
import { stopSignal, whenAborted } from "./stop-signal.js";
import { type OutputOptions, say } from "./terminal/output.js";

/** The options that every command takes. */
export interface CommonOptions extends OutputOptions {
  readonly config?: string;
}

/** How long interrupted work gets to undo itself. Postgres undoes whatever is left when the connection goes. */
const GRACE_MS = 5_000;

/** Opens the config's database, and closes it after the work. `stop` aborts on Ctrl+C, and the work must heed it. */
export async function holdingHost<T>(
  options: CommonOptions,
  work: (host: Host, stop: AbortSignal) => Promise<T>,
): Promise<T> {
  const config = await loadConfig(options.config);
  const stop = stopSignal();
  const host = await openHost(config, { onNotice: say });
  try {
    stop.throwIfAborted();
    return await work(host, stop);
  } finally {
    await host.close();
  }
}

/** Runs a command that comes to an end by itself, as `system`. It logs only warnings, unless the config says more. */
export function withHost<T>(
  options: CommonOptions,
  work: (host: Host, stop: AbortSignal) => Promise<T>,
): Promise<T> {
  configureLogs({ level: "warn" });
  return holdingHost(options, async (host, stop) => {
    const giveUp = whenAborted(stop)
      .then(() => setTimeout(GRACE_MS))
      .then(() => Promise.reject(stop.reason));
    try {
      return await Promise.race([runAs(system, () => work(host, stop)), giveUp]);
    } catch (error) {
      throw stop.aborted ? stop.reason : error;
    }
  });
}
