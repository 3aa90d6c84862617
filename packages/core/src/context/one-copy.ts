const LOADED_FROM = Symbol.for("backlot.core");

/** Refuses to be a process's second copy of core, which would not see the first's user, tenant or transaction. */
export function claimProcess(url: string): void {
  const slots = globalThis as { [LOADED_FROM]?: string };
  slots[LOADED_FROM] ??= url;
  if (slots[LOADED_FROM] === url) return;
  throw new Error(
    `Backlot is loaded twice, from ${slots[LOADED_FROM]} and from ${url}. ` +
      'Install it in one way and at one version, and run the project\'s own command, as "npx backlot" does.',
  );
}
