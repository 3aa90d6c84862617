/** Whether the slow installs are asked for. When they are not, this says which test is skipped. */
export function slowInstalls(test: string, why: string): boolean {
  if (process.env.BACKLOT_TEST_SLOW_INSTALLS) return true;
  process.stderr.write(`Skipping ${test}: ${why}. BACKLOT_TEST_SLOW_INSTALLS=1 runs it, as .ci/run does.\n`);
  return false;
}
