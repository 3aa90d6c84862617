import cluster from "node:cluster";
import { constants } from "node:os";

/** Under `npm start` one Ctrl+C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1_000;

/** The command was asked to stop before it had finished. */
export class Interrupted extends Error {
  override readonly name: string = "Interrupted";
  readonly exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super(`Stopped by ${signal}`);
    this.exitCode = 128 + constants.signals[signal];
  }
}

/** Aborts when the process is asked to stop. Asking again a second later ends it at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  let first: number | undefined;
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      first ??= Date.now();
      const reason = new Interrupted(signal);
      // A worker hears each request twice, also from the primary, and ends when the primary does.
      if (!cluster.isWorker && Date.now() - first > ECHO_MS) process.exit(reason.exitCode);
      controller.abort(reason);
    });
  }
  return controller.signal;
}

/** Resolves once a signal is aborted. */
export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    else signal.addEventListener("abort", () => resolve(), { once: true });
  });
}
