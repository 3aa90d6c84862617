import { configureLogs } from "@backlot/core";
import type { Host } from "@backlot/host";
import { localAddress } from "../address.js";
import { markFailed } from "../exit.js";
import { migrateSafely } from "../serve/prepare.js";
import { renderSharedMetrics } from "../serve/shared-metrics.js";
import { serveUntil } from "../serve/single.js";
import { reportFailure, reportReady, superviseWorkers, workerSlot } from "../serve/workers.js";
import { answer, say } from "../terminal/output.js";
import { type CommonOptions, holdingHost } from "../with-host.js";

interface ServeOptions extends CommonOptions {
  readonly migrate?: boolean;
  readonly workers?: number;
}

function announce({ settings: { domain, host } }: Host, port: number, options: ServeOptions): void {
  const url = localAddress(domain, port);
  const tenants = localAddress(`<tenant>.${domain}`, port);
  say(`Backlot is ready on ${host}:${port}. Tenants are at ${tenants}, and the operator's console at ${url}`);
  answer(options, { url, host, port, pid: process.pid });
}

async function work(options: ServeOptions): Promise<void> {
  try {
    await holdingHost(options, (host, stop) =>
      serveUntil(host, stop, reportReady, { renderMetrics: renderSharedMetrics }),
    );
  } catch (error) {
    markFailed();
    await reportFailure(error);
  }
}

/** `serve`. Each worker runs this same command line. */
export async function serve(options: ServeOptions): Promise<void> {
  const { migrate, workers = 1 } = options;
  configureLogs({ level: "info" });
  if (workerSlot) return work(options);
  await holdingHost(options, async (host, stop) => {
    // A missing secret stops it before anything is migrated, and a generated one is there before any worker asks.
    await host.secret();
    if (migrate) await migrateSafely(host, stop);
    stop.throwIfAborted();
    const onReady = (port: number) => announce(host, port, options);
    await (workers > 1
      ? superviseWorkers(workers, stop, onReady)
      : serveUntil(host, stop, ({ port }) => onReady(port)));
  });
}
