import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { NotFoundError } from "@backlot/core";
import { quote } from "@backlot/schema/internal";
import type { ByteRange } from "../stores/store.js";

/** A file as HTTP carries it. */
export type FileJson = {
  readonly filename: string;
  readonly content_type: string;
  /** In bytes. */
  readonly size: number;
  /** New whenever the file is replaced. */
  readonly file_id: string;
};

/** A file as code reads it. */
export interface FileValue extends FileJson {
  /** All of its content, in memory. */
  bytes(): Promise<Buffer>;
  /** All of its content, read as UTF-8. */
  text(): Promise<string>;
  /** Its content, or the bytes from `start` to `end`, both included. */
  stream(range?: Partial<ByteRange>): Readable;
  toJSON(): FileJson;
}

/** What can be a file's content. Text is itself, unless it starts with `base64:`. */
export type FileContent = string | Uint8Array | Blob | AsyncIterable<Uint8Array | string> | FileValue;

/** What a file field can be set to: content, content with a name, or the file as it was read. */
export type FileInput =
  | FileContent
  | FileJson
  | { readonly content: FileContent; readonly filename?: string; readonly content_type?: string };

/** Opens a file's content; `undefined` when it is no longer there. */
export type Opener = (range?: ByteRange) => Promise<Readable | undefined>;

/** The keys that readers get of a file. */
export function summaryOf({ filename, content_type, size, file_id }: FileJson): FileJson {
  return { filename, content_type, size, file_id };
}

/** Opens content that is in memory. */
export function openerOf(bytes: Uint8Array): Opener {
  return async (range) =>
    Readable.from(Buffer.from(bytes.subarray(range?.start, range && range.end + 1)), { objectMode: false });
}

/** Every file that code sees. Where its content is stays private, so that it logs and spreads as its summary. */
export class Handle implements FileValue {
  readonly filename: string;
  readonly content_type: string;
  readonly size: number;
  readonly file_id: string;
  readonly #open: Opener;

  constructor(summary: FileJson, open: Opener) {
    this.filename = summary.filename;
    this.content_type = summary.content_type;
    this.size = summary.size;
    this.file_id = summary.file_id;
    this.#open = open;
  }

  open(range?: ByteRange): Promise<Readable | undefined> {
    return this.#open(range);
  }

  async *chunks(range?: ByteRange): AsyncGenerator<Uint8Array> {
    const content = await this.#open(range);
    if (!content) throw new NotFoundError(`The file ${quote(this.filename)} is no longer there`);
    yield* content;
  }

  bytes(): Promise<Buffer> {
    return buffer(this.stream());
  }

  async text(): Promise<string> {
    return (await this.bytes()).toString();
  }

  stream(range?: Partial<ByteRange>): Readable {
    if (!range) return Readable.from(this.chunks(), { objectMode: false });
    const [start, end] = [range.start ?? 0, Math.min(range.end ?? this.size, this.size - 1)];
    if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0)
      throw new RangeError("A range of a file is whole numbers of bytes, from 0");
    return Readable.from(start > end ? [] : this.chunks({ start, end }), { objectMode: false });
  }

  toJSON(): FileJson {
    return summaryOf(this);
  }
}
