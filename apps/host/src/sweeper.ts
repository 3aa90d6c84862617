import { logger } from "@backlot/core";
import { sweepFiles } from "@backlot/files";
import type { Tenancy } from "@backlot/tenancy";
import { storageOf } from "@backlot/tenancy/internal";

const EVERY_MS = 6 * 3_600_000;
const FIRST_WITHIN_MS = 30 * 60_000;
const log = logger("files");

/** Now and then, removes the files that a crash left behind in any tenant. Gives a function that stops it. */
export function startSweeper(tenancy: Tenancy): () => void {
  let isStopped = false;
  const warn = (err: unknown) => log.warn({ err }, "A sweep of files failed");
  async function sweep(): Promise<void> {
    for (const app of [tenancy.platform, tenancy.public]) if (app) await sweepFiles(app).catch(warn);
    for (const tenant of await tenancy.tenants.list()) {
      if (isStopped) return;
      await (async () => sweepFiles(storageOf(tenancy, tenant).app))().catch(warn);
    }
  }
  const after = (ms: number): NodeJS.Timeout =>
    setTimeout(async () => {
      await sweep().catch(warn);
      if (!isStopped) timer = after(EVERY_MS);
    }, ms).unref();
  // Hosts that start together should not sweep together.
  let timer = after((0.5 + Math.random() / 2) * FIRST_WITHIN_MS);
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
