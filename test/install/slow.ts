/** Whether installs, which need the registry and take minutes, are asked for. If not, this says what is skipped. */
export function slowInstalls(tests: string): boolean {
  if (process.env.BACKLOT_TEST_SLOW_INSTALLS) return true;
  process.stderr.write(
    `Skipping ${tests}: installs are slow. Set BACKLOT_TEST_SLOW_INSTALLS=1, as .ci/run does.\n`,
  );
  return false;
}
