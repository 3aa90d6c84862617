import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LimitError } from "@backlot/core";

/** The error for an upload that is past the limit. */
export function uploadTooLarge(limit: number): LimitError {
  return new LimitError(`A file to import may have at most ${limit} bytes`);
}

/**
 * Writes a stream to a private file, for as long as `use` needs it. A file can be read twice, and a slow sender
 * then holds no transaction.
 */
export async function withSpooled<T>(
  stream: AsyncIterable<Uint8Array | string>,
  limit: number,
  use: (path: string) => Promise<T>,
): Promise<T> {
  async function* bounded(): AsyncGenerator<Uint8Array | string> {
    let size = 0;
    for await (const chunk of stream) {
      size += Buffer.byteLength(chunk);
      if (size > limit) throw uploadTooLarge(limit);
      yield chunk;
    }
  }
  const folder = await mkdtemp(join(tmpdir(), "backlot-import-"));
  try {
    const path = join(folder, "upload");
    await writeFile(path, bounded());
    return await use(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
