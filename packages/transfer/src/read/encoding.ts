import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { MediaTypeError } from "@backlot/core";
import { quote } from "@backlot/schema/internal";
import iconv from "iconv-lite";
import { option } from "../hints.js";
import { Unreadable } from "./sheet.js";

const MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

const SAVE_AGAIN = `Save it as UTF-8, or name its encoding, as in ${option("encoding", "windows-1250")}`;

/** What text in another code page looks like when it is read as Windows-1252. */
const GARBLED = new RegExp(
  [
    "\uFFFD",
    // Alphabets other than Latin take up the upper half alone.
    "[¡-ª¬-º¼-ÿ]{4}|[^\\0-\\x7f\\s«»“”‘’„…–—€•°]{3}(?<![À-ÿ]{3})",
    // Central European, Mac and DOS letters fall on signs, or on capitals.
    "\\p{L}[„‹›¡¢£¤¥¦§¨©¬¯±³¸¹¼½¾¿÷“”]\\p{Ll}|\\p{L}[‚ƒˆ‡‰˜]|(?<![\\p{L}\\p{N}])[³¹£¯]\\p{Ll}{2}",
    "\\p{Ll}[ŠŒŽŸ]|\\p{Lu}[ŠŒŽŸ]\\p{Ll}",
    // Pairs that Czech, Polish and Turkish give, and Western languages hardly have.
    "ø[áí]|ñ[csk]|þý|ýþ|ðý",
    // UTF-8, in a file that is not UTF-8 throughout.
    "[ÂÃ][¡-¿]|â€",
  ].join("|"),
  "u",
);

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

function decoderOf(encoding: string): Decoder {
  if (!/^utf-?(8|16[lb]e)$/i.test(encoding)) return iconv.getDecoder(encoding as "utf8");
  // iconv-lite puts U+FFFD for bad bytes, which Unicode text may hold in its own right.
  const decoder = new TextDecoder(encoding.replace(/^utf-?/i, "utf-"), { fatal: true });
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/** A file's text, piece by piece, with the share that has been read. */
export async function* readText(
  path: string,
  encoding: string,
): AsyncGenerator<{ text: string; fraction: number }> {
  const { size } = await stat(path);
  const decoder = decoderOf(encoding);
  const decode = (bytes?: Buffer): string => {
    try {
      const text = (bytes ? decoder.write(bytes) : decoder.end()) ?? "";
      if (/^utf/i.test(encoding) || !text.includes("\uFFFD")) return text;
    } catch {}
    throw new Unreadable(`The file is not valid ${encoding}. ${SAVE_AGAIN}`);
  };
  let done = 0;
  for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
    done += bytes.length;
    yield { text: decode(bytes), fraction: done / size };
  }
  yield { text: decode(), fraction: 1 };
}

async function isUtf8(path: string): Promise<boolean> {
  try {
    for await (const _ of readText(path, "utf-8"));
    return true;
  } catch (error) {
    if (error instanceof Unreadable) return false;
    throw error;
  }
}

async function refuseGarbled(path: string): Promise<void> {
  let line = 1;
  for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
    const text = iconv.decode(bytes, "windows-1252");
    const at = text.search(GARBLED);
    line += (at < 0 ? text : text.slice(0, at)).split(/\r\n?|\n/).length - 1;
    if (at < 0) continue;
    const sample = quote(text.slice(Math.max(0, at - 10), at + 12));
    throw new Unreadable(
      `The file's encoding is not UTF-8, and as Windows-1252 its line ${line} would read ${sample}. ${SAVE_AGAIN}; windows-1252 says that this is right`,
    );
  }
}

/** Headers are mostly ASCII, so in UTF-16 every other byte is 0. */
function unmarkedUtf16(start: Buffer): string | undefined {
  const bytes = [...start.subarray(0, 200)];
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => bytes.filter((byte, i) => byte === 0 && i % 2 === side).length,
  );
  if (Math.max(even, odd) < bytes.length / 8 || Math.min(even, odd) * 4 >= Math.max(even, odd))
    return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A text file's encoding: what it marks, or else what the caller says, or else what its bytes allow. */
export async function findEncoding(path: string, start: Buffer, given: string | undefined): Promise<string> {
  const marked = MARKS.find(([mark]) => start.toString("hex", 0, 4).startsWith(mark))?.[1];
  if (marked) return marked;
  if (given !== undefined) {
    if (iconv.encodingExists(given) && !/^(hex|base64|binary|_)/i.test(given)) return given;
    throw new Unreadable(`The encoding ${quote(given)} is not known. ${SAVE_AGAIN}`);
  }
  const wide = unmarkedUtf16(start);
  if (wide) return wide;
  if (start.subarray(0, 16).includes(0))
    throw new MediaTypeError("The file is not text. Import CSV, TSV, JSON, JSON Lines or XLSX");
  if (await isUtf8(path)) return "utf-8";
  await refuseGarbled(path);
  return "windows-1252";
}
