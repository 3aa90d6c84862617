import cluster, { type Worker } from "node:cluster";
import { logger } from "@backlot/core";
import type { Server } from "@backlot/host";
import { messageOf } from "../terminal/failure.js";
import { gatherMetricsFor, offerMetrics } from "./shared-metrics.js";

/** What a worker tells the primary once it has started, or could not. */
interface Report {
  readonly backlot?: { readonly port?: number; readonly failure?: string };
}

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 10_000;

const log = logger("host");

/** In a worker: its number, which passes to the one that replaces it. */
export const workerSlot: string | undefined = cluster.isWorker ? process.env.BACKLOT_WORKER : undefined;

/** In a worker: tells the primary that it serves. */
export function reportReady({ port, metrics }: Server): void {
  offerMetrics(metrics, workerSlot as string);
  process.send?.({ backlot: { port } } satisfies Report);
}

/** In a worker: hands a failure to the primary, which says it once for them all. */
export function reportFailure(error: unknown): Promise<void> {
  const report: Report = { backlot: { failure: messageOf(error) } };
  return new Promise((sent) => process.send?.(report, undefined, {}, () => sent()));
}

/**
 * Keeps `count` workers running until `stop`, and resolves when they have drained. It fails if one cannot start at
 * first. After that, a worker that dies is replaced, more slowly each time that its successor fails to start.
 */
export function superviseWorkers(
  count: number,
  stop: AbortSignal,
  onReady: (port: number) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const alive = new Set<Worker>();
    const serving = new Set<Worker>();
    let started = 0;
    let stopping = false;
    let failure: Error | undefined;

    function stopAll(): void {
      if (!stopping) for (const worker of alive) worker.process.kill("SIGTERM");
      stopping = true;
      if (alive.size > 0) return;
      if (failure) reject(failure);
      else resolve();
    }

    function fork(slot: number, pause: number): void {
      if (stopping) return;
      const worker = cluster.fork({ BACKLOT_WORKER: slot });
      let said: Report["backlot"];
      alive.add(worker);
      gatherMetricsFor(worker, serving);
      worker.on("error", (err) => log.warn({ err }, "A worker could not be reached"));
      worker.on("message", ({ backlot }: Report) => {
        said = backlot ?? said;
        if (backlot?.port === undefined) return;
        serving.add(worker);
        log.info({ worker: slot, pid: worker.process.pid }, "worker started");
        if (++started === count) onReady(backlot.port);
      });
      worker.on("exit", (code, signal) => {
        alive.delete(worker);
        serving.delete(worker);
        const reason = said?.failure ?? `A worker ended with ${signal ?? `the exit code ${code}`}`;
        if (!stopping && started < count) failure = new Error(reason);
        if (stopping || failure) return stopAll();
        log.error({ pid: worker.process.pid, reason }, "A worker has ended, and will be replaced");
        const next = said?.port === undefined ? Math.min(pause * 2, LONGEST_PAUSE_MS) : FIRST_PAUSE_MS;
        setTimeout(() => fork(slot, next), next);
      });
    }

    if (stop.aborted) return resolve();
    stop.addEventListener("abort", stopAll);
    for (let slot = 1; slot <= count; slot++) fork(slot, FIRST_PAUSE_MS);
  });
}
