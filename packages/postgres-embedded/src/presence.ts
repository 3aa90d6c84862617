import { randomBytes } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { identityOf } from "./folder.js";
import { startOf } from "./processes.js";

// An entry is an empty file whose name says which process made it, and in which directory. So one that
// was left by a killed process, or copied with its folder, is recognised at once, with no timeout. No name
// is ever used twice, which makes it safe for anyone to delete a dead one. All of this is synchronous, so
// that it also works while the process exits.

/** Adds an entry for this process to a directory, and returns its path. */
export function enter(directory: string): string {
  mkdirSync(directory, { recursive: true });
  const name = [process.pid, startOf(process.pid), identityOf(directory), randomBytes(6).toString("hex")];
  const entry = join(directory, name.join("-"));
  writeFileSync(entry, "");
  return entry;
}

/** Removes an entry. */
export function leave(entry: string): void {
  rmSync(entry, { force: true });
}

/** The paths of a directory's live entries. Dead ones are removed. */
export function present(directory: string): string[] {
  mkdirSync(directory, { recursive: true });
  const here = identityOf(directory);
  const live: string[] = [];
  for (const name of readdirSync(directory)) {
    const [, pid, started, place] = /^(\d+)-(\w+)-(\w+)-\w+$/.exec(name) ?? [];
    if (!pid) continue;
    if (place === here && startOf(Number(pid)) === started) live.push(join(directory, name));
    else leave(join(directory, name));
  }
  return live;
}
