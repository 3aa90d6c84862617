import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

// These calls are synchronous, so that no reader in this process comes between a write and the note of it.

/** Text that changes when a file or a folder does, and is empty while there is none. */
export function stampOf(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs}` : "";
}

/** Replaces a file in one step, or with `null` removes it. */
export function replaceFile(path: string, text: string | null): void {
  const temporary = join(dirname(path), `.${basename(path)}.tmp`);
  try {
    if (text === null) {
      rmSync(path, { force: true });
      return;
    }
    mkdirSync(dirname(path), { recursive: true });
    const mode = statSync(path, { throwIfNoEntry: false })?.mode;
    writeFileSync(temporary, text, { flush: true, mode });
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}
