import { randomUUID } from "node:crypto";
import { buffer } from "node:stream/consumers";
import type { Arriving, Place } from "@backlot/core/internal";
import { brokenModel, type Exact } from "@backlot/schema/internal";
import { inspect } from "../content/inspect.js";
import { acceptanceOf, type BlobOptions, defineFileField, type FileField } from "./define.js";
import { arrivalOf } from "./input.js";
import { Handle, openerOf } from "./value.js";

/** Every read of the item loads the bytes, and MongoDB's documents end at 16 MB, base64 included. */
const LARGEST = 10 * 1024 * 1024;

/** A small file whose bytes are kept in its item. It may have 1 MB, unless `maxSize` says otherwise. */
export function blob<const O extends BlobOptions = object>(options?: Exact<O, BlobOptions>): FileField<O> {
  const given: BlobOptions = options ?? {};
  const acceptance = acceptanceOf("blob", given, "1MB");
  if (acceptance.maxSize > LARGEST)
    throw brokenModel("A blob field", [
      { path: "maxSize", message: "may be 10MB at most; use file() for more" },
    ]);

  async function take(arriving: Arriving, { path }: Place): Promise<Handle> {
    const { filename, content_type, content } = await inspect(arriving, acceptance, path);
    const bytes = await buffer(content);
    return new Handle({ filename, content_type, size: bytes.length, file_id: randomUUID() }, openerOf(bytes));
  }

  return defineFileField("blob", given, [], acceptance, {
    async receive(arriving, place) {
      const value = await take(arriving, place);
      return { value, held: value.size, settle: async () => undefined, discard: async () => undefined };
    },
    hold: (value, place) => take(arrivalOf(value), place),
    async store(value, storing) {
      const taken = await take(arrivalOf(value), storing);
      return { ...taken.toJSON(), data: (await taken.bytes()).toString("base64") };
    },
  });
}
