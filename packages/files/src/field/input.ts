import { Readable } from "node:stream";
import { type Issue, ValidationError } from "@backlot/core";
import type { Arriving } from "@backlot/core/internal";
import { isPlainObject } from "@backlot/schema/internal";
import { UNKNOWN_TYPE } from "../content/type.js";
import { type FileJson, Handle, type Opener, openerOf } from "./value.js";

const FORMS = 'must be a file: text, "base64:…", a multipart part, or { filename, content }';

/** A file named by its id alone, as when an item is sent back. It never leads to any content. */
export class Mention extends Handle {
  readonly #given: Readonly<Record<string, unknown>>;

  constructor(given: Readonly<Record<string, unknown>>) {
    super(given as FileJson, async () => undefined);
    this.#given = given;
  }

  /** All that was sent. */
  get given(): Readonly<Record<string, unknown>> {
    return this.#given;
  }
}

function openOnce(stream: AsyncIterable<unknown>): Opener {
  let isRead = false;
  // A stream that fails before the write reads it must fail that write, not the process.
  if (stream instanceof Readable) stream.on("error", () => undefined);
  return async (range) => {
    if (range || isRead || (stream instanceof Readable && stream.readableDidRead))
      throw new ValidationError("A stream can be read once, from its start; set the file again");
    isRead = true;
    return stream instanceof Readable ? stream : Readable.from(stream);
  };
}

function fromText(text: string): Uint8Array | string {
  if (!text.startsWith("base64:"))
    return /\p{Cs}/u.test(text) ? "must not hold a lone surrogate" : Buffer.from(text);
  const digits = text.slice("base64:".length).replace(/\s+/g, "").replace(/==?$/, "");
  return /[^\w+/-]/.test(digits) || digits.length % 4 === 1
    ? "is not valid base64"
    : Buffer.from(digits, "base64");
}

/** Content that is not saved yet, or else why the value is none. */
function unsaved(content: unknown, filename?: string, contentType?: string): Handle | string {
  const handle = (size: number, open: Opener, name = "", type = "") =>
    new Handle(
      { filename: filename ?? name, content_type: (contentType ?? type) || UNKNOWN_TYPE, size, file_id: "" },
      open,
    );
  if (typeof content === "string") {
    const bytes = fromText(content);
    return typeof bytes === "string" ? bytes : handle(bytes.length, openerOf(bytes));
  }
  if (content instanceof Uint8Array) return handle(content.length, openerOf(content));
  if (content instanceof Handle)
    return handle(content.size, (range) => content.open(range), content.filename, content.content_type);
  if (content instanceof Blob) {
    const open: Opener = async (range) =>
      Readable.from(content.slice(range?.start, range && range.end + 1).stream());
    return handle(content.size, open, (content as { name?: string }).name, content.type);
  }
  if (typeof content !== "object" || content === null || !(Symbol.asyncIterator in content)) return FORMS;
  const { path } = content as { path?: unknown };
  return handle(0, openOnce(content as AsyncIterable<unknown>), typeof path === "string" ? path : "");
}

function read(input: unknown): Handle | string {
  if (input instanceof Handle) return input;
  if (!isPlainObject(input)) return unsaved(input);
  if (typeof input.file_id === "string" && !("content" in input)) return new Mention(input);
  const { content, filename, content_type, ...others } = input;
  if (Object.keys(others).length > 0) return FORMS;
  if (filename !== undefined && typeof filename !== "string") return "must have text as its filename";
  if (content_type !== undefined && typeof content_type !== "string")
    return "must have text as its content_type";
  return unsaved(content, filename, content_type);
}

/** Reads any form that a file may be written in. Nothing is judged or stored yet. */
export function parseFile(input: unknown, path: string, issues: Issue[]): Handle | null {
  const result = read(input);
  if (typeof result !== "string") return result;
  issues.push({ path, message: result });
  return null;
}

/** A file's content, to be taken in by a field. */
export function arrivalOf(file: Handle): Arriving {
  return { filename: file.filename, contentType: file.content_type, content: file.chunks() };
}
