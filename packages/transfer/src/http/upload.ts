import { on } from "node:events";
import { type Readable, Writable } from "node:stream";
import { MediaTypeError, ValidationError } from "@backlot/core";
import type { Exchange } from "@backlot/http/internal";
import { invalidAt } from "@backlot/schema/internal";
import busboy from "busboy";
import { uploadTooLarge } from "../import/spool.js";

type Request = Exchange["req"];

/** Room for a form's boundaries and headers. */
const FORM_OVERHEAD = 64 * 1024;

const notWhole = () => new ValidationError("The body did not arrive whole");
const otherPart = (name: string) =>
  invalidAt(
    String(name).slice(0, 80),
    "is not a part of an import, which takes one file as the part file, and its options in the query",
  );

async function* filePart(req: Request, limit: number): AsyncGenerator<Buffer | string> {
  const form = busboy({ headers: req.headers, limits: { fieldSize: 10 * 1024 * 1024 } });
  let size = 0;
  const feed = new Writable({
    write(chunk: Buffer, _encoding, done) {
      size += chunk.length;
      if (size > limit + FORM_OVERHEAD) return void form.destroy(uploadTooLarge(limit));
      // The parser throws on some malformed bodies, which must fail this request and not the process.
      try {
        form.write(chunk, () => done());
      } catch {
        form.destroy(notWhole());
      }
    },
    final(done) {
      form.end();
      done();
    },
  });
  // A part that is never read must not throw when the form is given up.
  form.on("file", (name, stream) =>
    form.emit(
      "part",
      name,
      stream.on("error", () => {}),
    ),
  );
  form.on("field", (name, value, { valueTruncated }) =>
    form.emit("part", name, valueTruncated ? undefined : value),
  );
  form.on("error", () => {}).on("close", () => form.emit("part"));
  const parts = on(form, "part") as AsyncIterable<[name?: string, content?: Readable | string]>;
  if (req.destroyed) throw notWhole();
  req.on("error", () => form.destroy(notWhole())).pipe(feed);
  let isFound = false;
  try {
    for await (const part of parts) {
      const [name = "", content] = part;
      if (part.length === 0) break;
      if (name !== "file" || isFound) throw otherPart(name);
      if (content === undefined) throw invalidAt("file", "is too long for a text field; send it as a file");
      isFound = true;
      yield* typeof content === "string" ? [content] : content;
    }
  } finally {
    req.unpipe(feed);
  }
  if (!isFound) throw invalidAt("file", "is required");
}

/** The file that a request carries, as its body or as the part `file`. Nothing is read until it is iterated. */
export async function* uploadOf(req: Request, limit: number): AsyncGenerator<Buffer | string> {
  const {
    "content-type": type = "",
    "content-length": length,
    "content-encoding": encoding = "identity",
  } = req.headers;
  if (encoding !== "identity") throw new MediaTypeError("Send the file uncompressed");
  if (Number(length) > limit + FORM_OVERHEAD) throw uploadTooLarge(limit);
  try {
    // Middleware before this one may have read it already.
    if (req.body !== undefined && !req.readable)
      yield typeof req.body === "string" || Buffer.isBuffer(req.body) ? req.body : JSON.stringify(req.body);
    else if (/^\s*multipart\/form-data/i.test(type)) yield* filePart(req, limit);
    // Destroying the request would take with it the answer that says why.
    else yield* req.iterator({ destroyOnReturn: false });
  } catch (error) {
    throw "status" in (error as Error) ? error : notWhole();
  }
}
