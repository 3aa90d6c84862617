import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { FileStore } from "./store.js";

/** A store in this process's memory: for tests, or as a work store for small uploads. */
export function memoryStore(): FileStore {
  const files = new Map<string, { bytes: Buffer; modified: Date }>();
  return {
    async write(key, content) {
      files.set(key, { bytes: await buffer(content), modified: new Date() });
    },
    async read(key, range) {
      const bytes = files.get(key)?.bytes.subarray(range?.start, range && range.end + 1);
      return bytes && Readable.from(Buffer.from(bytes), { objectMode: false });
    },
    async remove(key) {
      files.delete(key);
    },
    async *list(prefix) {
      for (const [key, { bytes, modified }] of [...files])
        if (key.startsWith(prefix)) yield { key, size: bytes.length, modified };
    },
  };
}
