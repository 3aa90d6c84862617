import { LimitError, MediaTypeError } from "@backlot/core";
import type { Arriving } from "@backlot/core/internal";
import { invalidAt } from "@backlot/schema/internal";
import bytes from "bytes";
import { cleanName, nameAfter } from "./name.js";
import { isAllowed, judgeType } from "./type.js";

/** What a field accepts. */
export interface Acceptance {
  readonly mimeTypes: readonly string[] | undefined;
  readonly maxSize: number;
}

/** A file whose type is allowed. Its content throws once it is past the size allowed. */
export interface Inspected {
  readonly filename: string;
  readonly content_type: string;
  readonly content: AsyncIterable<Uint8Array>;
  /** How many bytes have been read so far. */
  size(): number;
}

/** Enough to see inside a zip whether it is a spreadsheet or a document. */
const HEAD_SIZE = 64 * 1024;

/** Reads the start of a file to judge its type, and gives all of it to be read on. */
export async function inspect(
  arriving: Arriving,
  { mimeTypes, maxSize }: Acceptance,
  path: string,
): Promise<Inspected> {
  const refusal = (Kind: typeof LimitError, message: string) =>
    new Kind(`${path} ${message}`, { issues: [{ path, message }] });
  let size = 0;
  async function* measured(): AsyncGenerator<Uint8Array> {
    for await (const given of arriving.content as AsyncIterable<unknown>) {
      const chunk = typeof given === "string" ? Buffer.from(given) : given;
      if (!(chunk instanceof Uint8Array)) throw invalidAt(path, "must be a stream of bytes or of text");
      size += chunk.length;
      if (size > maxSize) throw refusal(LimitError, `may have at most ${bytes(maxSize)} (${maxSize} bytes)`);
      yield chunk;
    }
  }
  const rest = measured();
  const first: Uint8Array[] = [];
  while (size < HEAD_SIZE) {
    const step = await rest.next();
    if (step.done) break;
    first.push(step.value);
  }

  const name = cleanName(arriving.filename);
  const type = await judgeType(Buffer.concat(first, Math.min(size, HEAD_SIZE)), arriving.contentType, name);
  if (mimeTypes && !isAllowed(type, mimeTypes)) {
    await rest.return(undefined);
    throw refusal(
      MediaTypeError,
      `must be of the type ${mimeTypes.join(" or ")}, but its content is ${type}`,
    );
  }
  async function* content(): AsyncGenerator<Uint8Array> {
    try {
      yield* first.splice(0);
      yield* rest;
    } finally {
      await rest.return(undefined);
    }
  }
  return {
    filename: name ?? nameAfter(path, type),
    content_type: type,
    content: content(),
    size: () => size,
  };
}
