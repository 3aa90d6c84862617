import type { Host } from "@backlot/host";
import { someOf, summaryOf } from "../migration-report.js";
import { explain } from "../terminal/failure.js";
import { say } from "../terminal/output.js";
import { clearProgress, showProgress } from "../terminal/progress.js";

/** Applies the safe changes. A tenant that needs more is named, and answers 503 while the others are served. */
export async function migrateSafely({ tenancy }: Host, signal: AbortSignal): Promise<void> {
  const outcomes = await tenancy.migrate({
    apply: "safe",
    signal,
    onProgress({ tenant, error }, done, total) {
      if (error) say(`warning: ${tenant} could not be migrated: ${explain(error)}`);
      showProgress("Migrating", done, total);
    },
  });
  clearProgress();
  if (outcomes.some(({ state }) => state !== "current")) say(summaryOf(outcomes));
  const waiting = outcomes.filter(({ state }) => state === "pending").map(({ tenant }) => tenant);
  if (waiting.length > 0)
    say(`warning: run "backlot migrate" to see what is left to do in ${someOf(waiting)}`);
}
