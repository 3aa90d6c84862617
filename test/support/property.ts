/** Settings for fast-check: seeded and short, or with BACKLOT_TEST_LONG=1 a new seed and twenty times the runs. */
export function runs(numRuns) {
  return process.env.BACKLOT_TEST_LONG ? { numRuns: numRuns * 20 } : { numRuns, seed: 20260101 };
}

/** A property test's time limit. */
export const propertyTimeout = process.env.BACKLOT_TEST_LONG ? 3_600_000 : 120_000;
