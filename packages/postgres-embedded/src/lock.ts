import { setTimeout as sleep } from "node:timers/promises";
import { EmbeddedPostgresError } from "./error.js";
import { enter, leave, present } from "./presence.js";

const PATIENCE_MS = 10 * 60_000;

/**
 * Takes the lock if it is free, and returns what releases it. Each contender enters before it looks, so of
 * two that overlap, at least one sees the other and backs off.
 */
export function tryLock(directory: string): (() => void) | undefined {
  const entry = enter(directory);
  let alone = false;
  try {
    alone = present(directory).every((other) => other === entry);
  } finally {
    if (!alone) leave(entry);
  }
  return alone ? () => leave(entry) : undefined;
}

/** Runs `work` while no other process, and no other call in this one, holds the lock. */
export async function withLock<T>(directory: string, work: () => Promise<T>): Promise<T> {
  const deadline = performance.now() + PATIENCE_MS;
  while (performance.now() < deadline) {
    const release = tryLock(directory);
    if (release) return work().finally(release);
    await sleep(15 + Math.random() * 50);
  }
  throw new EmbeddedPostgresError(
    `Another process keeps the embedded Postgres locked. Resume or end it: its pid starts the file name in ${directory}.`,
  );
}
