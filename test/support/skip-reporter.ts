import type { Reporter } from "vitest/node";

/** Prints why a test skipped itself, which Vitest's own reporter shows only beside a failure. */
export const skipReporter: Reporter = {
  onTestCaseResult(test) {
    const result = test.result();
    if (result.state === "skipped" && result.note)
      process.stderr.write(`Skipping "${test.fullName}": ${result.note}\n`);
  },
};
