import cluster, { type Worker } from "node:cluster";
import { randomUUID } from "node:crypto";
import { AggregatorRegistry, type Registry } from "prom-client";

// A scrape reaches any one worker. That one asks the primary, which asks them all.

interface Message {
  readonly metrics?: { readonly id: string; readonly isAnswer?: boolean; readonly value?: unknown };
}

type Peer = Pick<Worker, "on" | "off" | "send">;

/** A worker that is stuck is left out of a scrape, which must not hang with it. */
const WORKER_WAIT_MS = 3_000;

const ignoreFailure = (): void => {};

function ask(peer: Peer, waitMs: number): Promise<unknown> {
  const id = randomUUID();
  return new Promise((resolve) => {
    const settle = (value: unknown): void => {
      clearTimeout(timer);
      peer.off("message", hear);
      resolve(value);
    };
    const hear = ({ metrics }: Message): void => {
      if (metrics?.isAnswer && metrics.id === id) settle(metrics.value);
    };
    const timer = setTimeout(settle, waitMs);
    peer.on("message", hear);
    peer.send({ metrics: { id } } satisfies Message, ignoreFailure);
  });
}

function answerWith(peer: Peer, produce: () => Promise<unknown>): void {
  peer.on("message", async ({ metrics }: Message) => {
    if (!metrics || metrics.isAnswer) return;
    const value = await produce().catch(ignoreFailure);
    peer.send({ metrics: { id: metrics.id, isAnswer: true, value } } satisfies Message, ignoreFailure);
  });
}

/** In the primary: answers this worker's scrapes with the metrics of all that are serving. */
export function gatherMetricsFor(worker: Worker, serving: ReadonlySet<Worker>): void {
  answerWith(worker, async () => {
    const all = await Promise.all([...serving].map((one) => ask(one, WORKER_WAIT_MS)));
    return AggregatorRegistry.aggregate(all.filter(Boolean) as object[]).metrics();
  });
}

/** In a worker: offers its metrics. Each series names its worker, so that a restart resets only that one's. */
export function offerMetrics(registry: Registry, slot: string): void {
  registry.setDefaultLabels({ worker: slot });
  answerWith(cluster.worker as Worker, () => registry.getMetricsAsJSON());
}

/** In a worker: the text of `/metrics`, for all the workers. */
export async function renderSharedMetrics(): Promise<string> {
  const text = await ask(cluster.worker as Worker, 2 * WORKER_WAIT_MS);
  if (typeof text !== "string") throw new Error("The primary process did not gather the metrics");
  return text;
}
