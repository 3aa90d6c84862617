import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { realpath, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { Writable } from "node:stream";
import { ValidationError } from "@backlot/core";

/** Writes a file that only its owner can read, under another name until it is whole and on the disk. */
export async function writeWhole(
  file: string,
  write: (destination: Writable) => Promise<void>,
): Promise<void> {
  await stat(dirname(file));
  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new ValidationError(`${file} is there already, and is not a plain file`);
  const path = existing ? await realpath(file) : file;
  const draft = `${path}.${randomBytes(4).toString("hex")}.partial`;
  const destination = createWriteStream(draft, { flags: "wx", mode: 0o600, flush: true });
  await once(destination, "ready");
  try {
    await write(destination);
    await rename(draft, path);
  } catch (error) {
    destination.destroy();
    await rm(draft, { force: true });
    throw error;
  }
}
