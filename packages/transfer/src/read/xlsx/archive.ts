import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { BacklotError, LimitError } from "@backlot/core";
import { SaxesParser } from "saxes";
import yauzl from "yauzl";
import type { TransferLimits } from "../../options.js";
import { Unreadable } from "../sheet.js";

const MAX_PARTS = 10_000;
const MAX_DEPTH = 64;

/** What to do with a part's XML. Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Readonly<Record<string, string>>): void;
  text?(text: string): void;
  close?(name: string): void;
}

function damaged(error: unknown): unknown {
  // A system call's failure is the machine's fault, and not the file's.
  if (error instanceof BacklotError || (error as NodeJS.ErrnoException).syscall) return error;
  return new Unreadable("The XLSX file is damaged or cut short; open it in a spreadsheet and save it again");
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

/** The zip file that holds a workbook's parts. */
export class Archive {
  readonly #zip: yauzl.ZipFile;
  readonly #limits: TransferLimits;
  readonly #parts = new Map<string, yauzl.Entry>();

  private constructor(zip: yauzl.ZipFile, limits: TransferLimits) {
    this.#zip = zip;
    this.#limits = limits;
  }

  /** Opens a file, which the caller must close. */
  static async open(path: string, limits: TransferLimits): Promise<Archive> {
    let archive: Archive | undefined;
    try {
      const options = { lazyEntries: true, autoClose: false };
      archive = new Archive(
        await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, options),
        limits,
      );
      await archive.#list();
      return archive;
    } catch (error) {
      archive?.close();
      throw damaged(error);
    }
  }

  /** yauzl fails a part that unpacks to more than it declares, so the declared sizes can be trusted. */
  #list(): Promise<void> {
    const { unpackedSize } = this.#limits;
    if (this.#zip.entryCount > MAX_PARTS)
      throw new LimitError(`An XLSX file may have at most ${MAX_PARTS} parts`);
    let size = 0;
    return new Promise((resolve, reject) => {
      this.#zip.on("error", reject).on("end", resolve);
      this.#zip.on("entry", (entry: yauzl.Entry) => {
        this.#parts.set(entry.fileName.toLowerCase(), entry);
        size += entry.uncompressedSize;
        if (size <= unpackedSize) this.#zip.readEntry();
        else reject(new LimitError(`An XLSX file may unpack to at most ${unpackedSize} bytes`));
      });
      this.#zip.readEntry();
    });
  }

  /** A part's unpacked size; none if there is no such part. */
  sizeOf(name: string): number | undefined {
    return this.#parts.get(name.toLowerCase())?.uncompressedSize;
  }

  /** Shows a part's XML to a visitor, and pauses after each piece with the share that has been read. */
  async *visit(name: string, visitor: XmlVisitor): AsyncGenerator<number> {
    const entry = this.#parts.get(name.toLowerCase());
    const { rowSize } = this.#limits;
    const parser = new SaxesParser({ position: false });
    let [depth, done, sinceTag] = [0, 0, 0];
    parser.on("opentag", (tag) => {
      if (++depth > MAX_DEPTH) throw new Error("The XML nests too deep");
      sinceTag = 0;
      visitor.open?.(localName(tag.name), tag.attributes as Record<string, string>);
    });
    parser.on("closetag", (tag) => {
      depth--;
      visitor.close?.(localName(tag.name));
    });
    for (const event of ["text", "cdata"] as const) parser.on(event, (text) => visitor.text?.(text));
    try {
      if (!entry) throw new Error("A part is missing");
      const stream = await promisify<yauzl.Entry, Readable>(this.#zip.openReadStream).call(this.#zip, entry);
      const decoder = new TextDecoder("utf-8", { fatal: true });
      for await (const bytes of stream as AsyncIterable<Buffer>) {
        if (sinceTag > rowSize) throw new LimitError(`A row may have at most ${rowSize} characters`);
        const text = decoder.decode(bytes, { stream: true });
        sinceTag += text.length;
        parser.write(text);
        done += bytes.length;
        yield done / entry.uncompressedSize;
      }
      parser.close();
    } catch (error) {
      throw damaged(error);
    }
  }

  /** Shows a whole part to a visitor that keeps what it reads, and so needs a bound. */
  async read(name: string, maxSize: number, visitor: XmlVisitor): Promise<void> {
    if ((this.sizeOf(name) ?? 0) > maxSize)
      throw new LimitError(
        `The part ${name.slice(-40)} of an XLSX file may unpack to at most ${maxSize} bytes`,
      );
    for await (const _ of this.visit(name, visitor));
  }

  close(): void {
    this.#zip.close();
  }
}
