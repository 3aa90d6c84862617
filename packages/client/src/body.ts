import { unsendable } from "./api-error.js";

type Parts = [path: string, file: Blob][];

const NAMING_KEYS = ["content", "filename", "content_type"];
/** More arguments than this in one call can overflow the stack. */
const CHUNK = 0x8000;

function base64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += CHUNK)
    text += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  return `base64:${btoa(text)}`;
}

const inline = async (file: Blob): Promise<string> => base64(new Uint8Array(await file.arrayBuffer()));
const nameOf = (file: Blob): string | undefined => (file as { name?: string }).name;

async function blobOf(value: unknown): Promise<Blob | undefined> {
  if (value instanceof Blob) return value;
  if (typeof value !== "object" || value === null || !(Symbol.asyncIterator in value)) return undefined;
  const chunks: (string | Uint8Array<ArrayBuffer>)[] = [];
  for await (const chunk of value as AsyncIterable<string | Uint8Array<ArrayBuffer>>) chunks.push(chunk);
  return new Blob(chunks);
}

/** Whether a value is `{ content, filename }`. It could also be a dict with those fields, so it goes as base64, which suits both. */
function namesContent(value: Record<string, unknown>): boolean {
  const keys = Object.keys(value);
  const isBareFile =
    keys.length === 1 && value.content instanceof Blob && nameOf(value.content) !== undefined;
  return !isBareFile && keys.includes("content") && keys.every((key) => NAMING_KEYS.includes(key));
}

/** Refuses what JSON would turn into `null`, which clears a field or finds the unset ones. */
export function refuseFalseNull(value: unknown, path: string): void {
  if (typeof value === "number" && !Number.isFinite(value)) throw unsendable(path, "must be a finite number");
  if (value instanceof Date && Number.isNaN(value.getTime())) throw unsendable(path, "must be a valid date");
}

/** A replacer for `JSON.stringify`. It looks at the holder, since a `Buffer` has been through `toJSON` by now. */
export function bytesAsText(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  return given instanceof Uint8Array ? base64(given) : value;
}

/** A value as JSON. Its files go to `parts` if that is given, and otherwise in as base64. */
async function encode(value: unknown, parts?: Parts, path = ""): Promise<unknown> {
  refuseFalseNull(value, path);
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Uint8Array) return base64(value);

  const file = await blobOf(value);
  if (file && !parts)
    return { content: await inline(file), filename: nameOf(file), content_type: file.type || undefined };
  if (file) {
    parts?.push([path, file]);
    return null;
  }
  const members = value as Record<string, unknown>;
  if (typeof members.toJSON === "function") return members.toJSON();
  const named = path !== "" && namesContent(members) && (await blobOf(members.content));
  if (named) return { ...members, content: await inline(named) };

  const entries: [string, unknown][] = [];
  for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(members))
    entries.push([String(key), await encode(member, parts, path ? `${path}.${key}` : String(key))]);
  return Array.isArray(value) ? entries.map(([, member]) => member) : Object.fromEntries(entries);
}

/** What to send for a value: JSON, or multipart when it holds files and the route takes parts. */
export async function bodyOf(value: unknown, takesParts: boolean): Promise<string | FormData> {
  const parts: Parts = [];
  const json = JSON.stringify(await encode(value, takesParts ? parts : undefined));
  if (parts.length === 0) return json;
  const form = new FormData();
  form.append("_json", json);
  for (const [path, file] of parts) form.append(path, file, nameOf(file) ?? path);
  return form;
}
