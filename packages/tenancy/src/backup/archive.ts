import { createHash, type Hash } from "node:crypto";
import { Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { constants, createGunzip, createGzip } from "node:zlib";
import { BacklotError } from "@backlot/core";
import tar from "tar-stream";
import { damaged } from "./damaged.js";

// The container is a stored format: a gzipped tar whose last entry holds a digest of all the others.

/** One member of an archive. Its name is only ever compared, never used as a path. */
export interface Entry {
  readonly name: string;
  readonly size: number;
  /** Must be read, wholly or not at all, before the next entry is asked for. */
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

const DIGEST_ENTRY = "sha256";
const DIGEST_BYTES = 64;

/** An entry that holds this text. */
export function textEntry(name: string, text: string): Entry {
  const bytes = Buffer.from(text);
  return { name, size: bytes.length, body: [bytes] };
}

/** An entry's text, which may be `limit` bytes long at most. */
export async function textOf({ name, size, body }: Entry, limit: number): Promise<string> {
  if (size > limit) throw damaged(`${JSON.stringify(name)} is over ${limit} bytes`);
  const chunks: Uint8Array[] = [];
  for await (const chunk of body) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

async function* hashing(hash: Hash, { name, size, body }: Entry): AsyncGenerator<Uint8Array> {
  hash.update(`${name}\n${size}\n`);
  for await (const chunk of body) {
    hash.update(chunk);
    yield chunk;
  }
}

/** Writes entries to a stream and ends it. If they fail, it is destroyed, and has no digest. */
export async function writeArchive(entries: AsyncIterable<Entry>, destination: Writable): Promise<void> {
  const pack = tar.pack();
  const add = ({ name, size }: Entry, body: Entry["body"]) =>
    pipeline(Readable.from(body), pack.entry({ name, size, mode: 0o600 }));
  const fill = async (): Promise<void> => {
    const hash = createHash("sha256");
    for await (const entry of entries) await add(entry, hashing(hash, entry));
    const digest = textEntry(DIGEST_ENTRY, hash.digest("hex"));
    await add(digest, digest.body);
    pack.finalize();
  };
  // The first failure is the cause; the other side only learns that its stream was destroyed.
  const failures: unknown[] = [];
  const fail = (error: Error): void => {
    failures.push(error);
    pack.destroy(error);
  };
  // Most of a large archive is uploads, which are compressed already.
  const gzip = createGzip({ level: constants.Z_BEST_SPEED });
  await Promise.all([pipeline(pack, gzip, destination).catch(fail), fill().catch(fail)]);
  if (failures.length > 0) throw failures[0];
}

/** A fault of the disk or of the caller stays as it is; one of the bytes means damage. */
function blame(error: unknown): unknown {
  if (error instanceof BacklotError || (error as NodeJS.ErrnoException).syscall) return error;
  return damaged((error as Error).message, error);
}

/** The entries of an archive. It throws in place of ending if any of them is not as it was written. */
export async function* readArchive(source: Readable): AsyncGenerator<Entry> {
  const extract = tar.extract();
  let failure: unknown;
  const flowing = pipeline(source, createGunzip(), extract).catch((error: unknown) => {
    failure = error;
  });
  const cause = async (error: unknown): Promise<unknown> => {
    extract.destroy();
    await flowing;
    const isEcho = (failure as NodeJS.ErrnoException | undefined)?.code === "ERR_STREAM_PREMATURE_CLOSE";
    return blame(isEcho ? error : (failure ?? error));
  };
  async function* guarded(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      yield* chunks;
    } catch (error) {
      throw await cause(error);
    }
  }
  const hash = createHash("sha256");
  let sealed = false;
  try {
    for await (const member of extract) {
      const { name, size = 0, type } = member.header;
      const bytes = member as AsyncIterable<Uint8Array>;
      if (sealed || type !== "file") throw damaged(`it has the unexpected entry ${JSON.stringify(name)}`);
      if (name === DIGEST_ENTRY) {
        const digest = await textOf({ name, size, body: bytes }, DIGEST_BYTES);
        if (digest !== hash.digest("hex")) throw damaged("its checksum is wrong");
        sealed = true;
        continue;
      }
      const body = guarded(hashing(hash, { name, size, body: bytes }));
      yield { name, size, body };
      for await (const _unread of body);
    }
    await flowing;
    if (failure) throw failure;
    if (!sealed) throw damaged("it ends before its checksum");
  } catch (error) {
    throw await cause(error);
  } finally {
    extract.destroy();
    source.destroy();
  }
}
