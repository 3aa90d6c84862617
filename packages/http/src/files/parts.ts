import { AsyncResource } from "node:async_hooks";
import { type Readable, Writable } from "node:stream";
import { LimitError, MediaTypeError, UnavailableError, ValidationError } from "@backlot/core";
import busboy, { type Busboy } from "busboy";
import type { Request } from "express";
import type { HttpLimits } from "../limits.js";

/** One part of a multipart body. */
export interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly contentType: string;
  /** Text, for a part that was not sent as a file. */
  readonly content: string | AsyncIterable<Uint8Array>;
}

/** How long a refused request waits for the part in hand to be cleared away. */
const UNWIND_MS = 5000;

const malformed = () => new ValidationError("The multipart body is malformed, or did not arrive whole");

async function* contentOf(stream: Readable): AsyncGenerator<Uint8Array> {
  try {
    yield* stream;
  } catch {
    throw malformed();
  }
}

function parserFor({ headers, readable }: Request, limits: HttpLimits): Busboy {
  if ((headers["content-encoding"] ?? "identity") !== "identity")
    throw new MediaTypeError("Send a multipart body uncompressed");
  if (Number(headers["content-length"]) > limits.uploadSize) throw tooLarge(limits);
  if (!readable) throw malformed();
  try {
    return busboy({
      headers,
      defParamCharset: "utf8",
      limits: { fieldSize: limits.bodySize + 1, parts: limits.parts + 1 },
    });
  } catch {
    throw new ValidationError("The multipart body's Content-Type must give its boundary");
  }
}

function tooLarge({ uploadSize }: HttpLimits): LimitError {
  return new LimitError(`A multipart body may have at most ${uploadSize} bytes`);
}

/** The error for more JSON, text and blobs than a request may hold in memory. */
export function tooMuchHeld({ bodySize }: HttpLimits): LimitError {
  return new LimitError(
    `The JSON, text and blobs of a multipart body may have at most ${bodySize} bytes in all`,
  );
}

/** Hands over each part of a body in turn, and reads on only as fast as they are taken. It stops at the first error. */
export async function eachPart(
  req: Request,
  limits: HttpLimits,
  take: (part: Part) => Promise<void>,
): Promise<void> {
  const parser = parserFor(req, limits);
  // A socket's events run outside the request's context, where its user and tenant are unknown.
  const takeInContext = AsyncResource.bind(take);
  const open = new Set<Readable>();
  let [allTaken, allButLastTaken] = [Promise.resolve(), Promise.resolve()];
  let [size, count, isOver] = [0, 0, false];
  let fail: (error: unknown) => void;
  const parsed = new Promise<void>((resolve, reject) => {
    fail = reject;
    parser.on("finish", resolve).on("error", () => reject(malformed()));
  });
  const tooMany = () => fail(new LimitError(`A multipart body may have at most ${limits.parts} parts`));
  const queue = (part: Part): void => {
    if (++count > limits.parts) tooMany();
    allButLastTaken = allTaken;
    allTaken = allTaken.then(() => (isOver ? undefined : takeInContext(part)));
    allTaken.catch(fail);
  };

  parser.on("partsLimit", tooMany);
  parser.on("field", (name = "", text, { mimeType, valueTruncated }) => {
    if (valueTruncated) fail(tooMuchHeld(limits));
    else queue({ name, filename: undefined, contentType: mimeType, content: text ?? "" });
  });
  parser.on("file", (name = "", stream, { filename, mimeType }) => {
    open.add(stream);
    // Whoever reads the stream gets its error, but that may be later, or never.
    stream.on("error", () => undefined).on("close", () => open.delete(stream));
    // Browsers and fetch write a quote in a name so.
    queue({
      name,
      filename: filename?.replaceAll("%22", '"'),
      contentType: mimeType,
      content: contentOf(stream),
    });
  });

  const feed = new Writable({
    write(chunk: Buffer, _encoding, done) {
      size += chunk.length;
      if (size > limits.uploadSize) return fail(tooLarge(limits));
      idle.refresh();
      // The parser throws on some headers, which must fail this request and not the process.
      allButLastTaken.then(() => isOver || parser.write(chunk, () => done())).catch(() => fail(malformed()));
    },
    final(done) {
      parser.end();
      done();
    },
  });
  const stalled = () => {
    const message = `The upload stood still for ${limits.uploadIdleSeconds} s`;
    const isOurs = feed.writableLength > 0 || feed.writableEnded;
    fail(isOurs ? new UnavailableError(`${message}, waiting for the file store`) : new LimitError(message));
  };
  const idle = setTimeout(stalled, Math.min(limits.uploadIdleSeconds * 1000, 2 ** 31 - 1));
  const left = () => req.readableEnded || fail(malformed());
  req.on("close", left).pipe(feed);

  try {
    await parsed;
    clearTimeout(idle);
    await allTaken;
  } catch (error) {
    isOver = true;
    clearTimeout(idle);
    req.unpipe(feed);
    for (const stream of open) stream.destroy(malformed());
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, UNWIND_MS);
      void allTaken.catch(() => undefined).then(() => resolve(clearTimeout(timer)));
    });
    throw error;
  }
}
