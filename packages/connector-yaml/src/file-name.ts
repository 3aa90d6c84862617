import { createHash } from "node:crypto";

/** Leaves room for the suffix of a temporary file, within the usual limit of 255. */
const MAX_BYTES = 220;

/** One path segment that stands for this text alone, whatever it holds. */
export function segmentOf(text: string): string {
  const escaped = text.replace(
    /[\p{Cc}/\\%:*?"<>|]|^\./gu,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
  if (escaped !== "" && Buffer.byteLength(escaped) <= MAX_BYTES) return escaped;
  return `%%${createHash("sha256").update(text).digest("hex")}`;
}

/** The name of an item's file. */
export function fileNameOf(id: string): string {
  return `${segmentOf(id)}.yml`;
}
