import { ConflictError, type Json } from "@backlot/core";
import type { FieldContext, Storing } from "@backlot/core/internal";
import { invalidAt, quote } from "@backlot/schema/internal";
import { Shelf } from "../stores/shelf.js";
import { Mention } from "./input.js";
import { type FileJson, Handle, openerOf, summaryOf } from "./value.js";

/** A file as its item holds it: a `file` has the name of its store, and a `blob` its bytes in base64. */
export type StoredFile = FileJson & { readonly store?: string; readonly data?: string };

/** A stored value, ready to be read. One that is not stored yet comes back as it is. */
export function handleOf(value: Json | Handle, app: FieldContext): Handle {
  if (value instanceof Handle) return value;
  const { store, data, file_id } = value as StoredFile;
  return new Handle(value as StoredFile, async (range) => {
    if (data !== undefined) return openerOf(Buffer.from(data, "base64"))(range);
    return store === undefined ? undefined : new Shelf(app, store).read(file_id, range);
  });
}

/** The error for a file that is named by an id which the field does not hold. */
export function notHeld(path: string): Error {
  return invalidAt(path, "names a file that this field does not hold; send the content itself");
}

/** What a write means by a value: a file that the field already holds, or content to take in. */
export function resolveWritten(
  file: Handle,
  { previous, path, app, restoring, migrating }: Storing,
): StoredFile | Handle {
  const held = (previous as readonly StoredFile[]).find(({ file_id }) => file_id === file.file_id);
  if (held) {
    const changed = Object.entries(summaryOf(file)).find(
      ([key, value]) => value !== undefined && value !== held[key as keyof FileJson],
    );
    if (changed) throw invalidAt(path, `cannot have its ${changed[0]} changed; send the content again`);
    return held;
  }
  if (!(file instanceof Mention)) return file;
  if (migrating) return handleOf(file.given as Json, app);
  if (!restoring) throw notHeld(path);
  const message = `held the file ${quote(String(file.filename))} in that version, and it has since been removed`;
  throw new ConflictError(`${path} ${message}`, { issues: [{ path, message }] });
}
