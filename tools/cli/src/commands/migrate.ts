import { markFailed } from "../exit.js";
import { jsonOf, stepsOf, summaryOf } from "../migration-report.js";
import { explain } from "../terminal/failure.js";
import { answer, say } from "../terminal/output.js";
import { showProgress } from "../terminal/progress.js";
import { type CommonOptions, withHost } from "../with-host.js";

interface MigrateOptions extends CommonOptions {
  readonly tenant?: readonly string[];
  readonly apply?: boolean;
  readonly concurrency?: number;
}

/** `migrate`. */
export async function migrate(options: MigrateOptions): Promise<void> {
  const { tenant: tenants, apply, concurrency } = options;
  await withHost(options, async ({ tenancy }, signal) => {
    const outcomes = await tenancy.migrate({
      ...{ tenants, apply, concurrency, signal },
      onProgress({ tenant, state, error }, done, total) {
        if (state === "failed") say(`error: ${tenant} is unchanged: ${explain(error)}`);
        showProgress(`${done} of ${total}`, done, total);
      },
    });
    const changing = outcomes.filter(({ state }) => state === "pending" || state === "migrated");
    answer(options, outcomes.map(jsonOf), changing.length > 0 ? () => stepsOf(changing) : undefined);
    say(summaryOf(outcomes));
    if (!apply && changing.length > 0) say("Nothing was changed. Add --apply to take these steps.");
    if (outcomes.some(({ state }) => state === "failed")) markFailed();
    signal.throwIfAborted();
  });
}
