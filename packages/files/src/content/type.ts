import { fileTypeFromBuffer, supportedMimeTypes } from "file-type";
import { extension, lookup } from "mime-types";

/** The type of content that tells nothing. */
export const UNKNOWN_TYPE = "application/octet-stream";

const TYPE = /^[a-z0-9][\w!#$&^.+-]{0,126}\/[a-z0-9][\w!#$&^.+-]{0,126}$/;
const TEXTUAL = /^(text|message)\/|[/+](json|xml|yaml|x-ndjson|jsonl|javascript|sql|x-sql|x-sh|toml)$/;
/** Formats whose signature counts even when all the rest is text. */
const PRINTABLE = /^(text|model)\/|\/(pdf|rtf|xml|postscript|eps|pgp-encrypted|x-unix-archive)$/;
/** A signature that many formats share, and the types that may stand for it. */
const CONTAINERS: Readonly<Record<string, RegExp>> = {
  "application/xml": /[/+]xml$|^text\/html$/,
  "application/zip":
    /\+zip$|^application\/(vnd\.(openxmlformats|oasis|ms-.*macroenabled|apple|android|google-earth)|java-archive)/,
  "application/x-cfb": /^application\/(msword|vnd\.(ms-|visio)|x-msi)/,
};

/** The library reads on past these signatures, at times further than the first bytes reach. */
const SIGNATURES = [
  ["89504e470d0a1a0a", "image/png"],
  ["49492a00", "image/tiff"],
  ["4d4d002a", "image/tiff"],
  ["504b0304", "application/zip"],
] as const;

function bySignature(head: Uint8Array): string | undefined {
  const start = Buffer.from(head.subarray(0, 8)).toString("hex");
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

function isUtf16(head: Uint8Array): boolean {
  return (head[0] === 0xff && head[1] === 0xfe) || (head[0] === 0xfe && head[1] === 0xff);
}

function hasControls(head: Uint8Array): boolean {
  return head.some((byte) => byte < 9 || (byte > 13 && byte < 26) || (byte > 27 && byte < 32));
}

function isUtf8(head: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true });
    return true;
  } catch {
    return false;
  }
}

function isSvg(head: Uint8Array): boolean {
  const text = new TextDecoder().decode(head).replace(/<!--[\s\S]*?(-->|$)/g, "");
  return /^\s*</.test(text) && /^<(\w+:)?svg$/.test(/<[a-z][\w:]*/i.exec(text)?.[0] ?? "");
}

/**
 * A file's type, from its first bytes where they tell. What the sender or the name says counts only when the
 * content does not gainsay it, so text that is called a PNG is text.
 */
export async function judgeType(
  head: Uint8Array,
  declared: string | undefined,
  filename: string | undefined,
): Promise<string> {
  const claims = [
    declared?.split(";")[0]?.trim().toLowerCase(),
    filename?.includes(".") && lookup(filename),
  ].filter(
    (claim): claim is string => typeof claim === "string" && claim !== UNKNOWN_TYPE && TYPE.test(claim),
  );
  const isText = isUtf16(head) || !hasControls(head);
  if (isText && isSvg(head)) return "image/svg+xml";
  const fitting = claims.filter((claim) => claim !== "image/svg+xml");

  // Content cut short can make the library throw, and then it has told nothing.
  const found = (await fileTypeFromBuffer(head).catch(() => undefined))?.mime ?? bySignature(head);
  // Some signatures are a few letters, which text may start with by chance: "BMW,…" is no bitmap.
  const isChance = found && isText && !PRINTABLE.test(found) && (isUtf16(head) || isUtf8(head));
  if (found && !isChance) return fitting.find((claim) => CONTAINERS[found]?.test(claim)) ?? found;

  if (isText) {
    // Many clients call every file plain text, so a name that says more goes first.
    const textual = fitting.find((claim) => TEXTUAL.test(claim) && claim !== "text/plain");
    const other = fitting.find((claim) => claim === "text/plain" || isUnsigned(claim, true));
    return textual ?? other ?? "text/plain";
  }
  return fitting.find((claim) => !TEXTUAL.test(claim) && isUnsigned(claim, false)) ?? UNKNOWN_TYPE;
}

/** Whether content without any known signature may be of this type. */
function isUnsigned(claim: string, isText: boolean): boolean {
  if (supportedMimeTypes.has(claim) || Object.values(CONTAINERS).some((types) => types.test(claim)))
    return false;
  if (!/^(image|audio|video|font)\//.test(claim)) return true;
  const ending = extension(claim);
  return !isText && ending !== false && !supportedMimeTypes.has(lookup(ending) || "");
}

/** Whether a type is one that a field allows. `image/*` allows every image, and a type allows its other names. */
export function isAllowed(type: string, allowed: readonly string[]): boolean {
  const ending = extension(type);
  return allowed.some((one) => {
    if (one.endsWith("/*")) return one === "*/*" || type.startsWith(one.slice(0, -1));
    return one === type || (ending !== false && ending === extension(one));
  });
}

/** Whether text can stand in the option `mimeTypes`. */
export function isTypePattern(text: string): boolean {
  return text === "*/*" || TYPE.test(text.replace(/\/\*$/, "/any"));
}
