const waiting: (() => void)[] = [];
const listeners = new Set<() => void>();

function announce(): void {
  for (const listener of listeners) listener();
}

/** Holds back the requests that met an expired sign-in, so that the screen behind them stays as it is. */
export const renewal = {
  /** Whether somebody signed in here, and so could again. */
  possible: false,
  wait: (): Promise<void> =>
    new Promise((resume) => {
      waiting.push(resume);
      announce();
    }),
  isNeeded: (): boolean => waiting.length > 0,
  done(): void {
    for (const resume of waiting.splice(0)) resume();
    announce();
  },
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};
