import { posix } from "node:path";
import { MediaTypeError } from "@backlot/core";
import type { TransferLimits } from "../../options.js";
import type { Archive, XmlVisitor } from "./archive.js";
import { type Mask, maskOf } from "./mask.js";

/** How a cell's style shows its number: as a date, a time of day, as a code with zeros in front, or plainly. */
type NumberStyle = "date" | "time" | Mask | undefined;

/** What the cells of a workbook's sheets depend on. */
export interface Workbook {
  /** The sheets that are not hidden. */
  readonly sheets: readonly { readonly name: string; readonly part: string }[];
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  /** Days count from 1904, as on old Macs. */
  readonly is1904: boolean;
  /** A program wrote it, and left its formulas for a spreadsheet to work out. */
  readonly isUncalculated: boolean;
}

const SMALL_PART = 32 * 1024 * 1024;

/** Undoes the way that XLSX writes characters which XML cannot hold. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
}

function styleOf(id: number, code: string | undefined): NumberStyle {
  if (code === undefined) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "time";
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "date" : undefined;
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  return /[dy]|mmm/i.test(letters) ? "date" : /[hs]/i.test(letters) ? "time" : maskOf(code);
}

async function readStyles(archive: Archive, part: string): Promise<NumberStyle[]> {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let section = "";
  await archive.read(part, SMALL_PART, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === "numFmts" || name === "cellXfs") section = name;
      else if (name === "numFmt" && section === "numFmts") codes.set(id, formatCode);
      else if (name === "xf" && section === "cellXfs") styles.push(styleOf(id, codes.get(id)));
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return styles;
}

/** Gathers the text of a string's runs, without their pronunciation guides. */
export function stringGatherer(): Required<XmlVisitor> & { take(): string } {
  let [text, inText, inGuide] = ["", false, false];
  const mark = (name: string, isInside: boolean) => {
    if (name === "t") inText = isInside;
    else if (name === "rPh") inGuide = isInside;
  };
  return {
    open: (name) => mark(name, true),
    close: (name) => mark(name, false),
    text(more) {
      if (inText && !inGuide) text += more;
    },
    take() {
      const taken = unescapeText(text);
      text = "";
      return taken;
    },
  };
}

async function readStrings(archive: Archive, part: string, maxSize: number): Promise<string[]> {
  const strings: string[] = [];
  const gatherer = stringGatherer();
  const close = (name: string) => (name === "si" ? void strings.push(gatherer.take()) : gatherer.close(name));
  await archive.read(part, maxSize, { ...gatherer, close });
  return strings;
}

/** The parts that a part links to, by the link's id. */
async function readLinks(
  archive: Archive,
  from: string,
): Promise<Map<string, { type: string; part: string }>> {
  const links = new Map<string, { type: string; part: string }>();
  const folder = posix.dirname(from);
  const list = posix.join(folder, "_rels", `${posix.basename(from)}.rels`);
  if (archive.sizeOf(list) === undefined) return links;
  await archive.read(list, SMALL_PART, {
    open(name, { Id = "", Type = "", Target = "" }) {
      const part = posix.resolve("/", folder, Target).slice(1);
      if (name === "Relationship") links.set(Id, { type: posix.basename(Type), part });
    },
  });
  return links;
}

/** Reads all of a workbook but its sheets' cells. */
export async function readWorkbook(archive: Archive, limits: TransferLimits): Promise<Workbook> {
  const main = [...(await readLinks(archive, "")).values()].find(
    ({ type }) => type === "officeDocument",
  )?.part;
  if (!main || !/workbook[^/]{0,200}\.xml$/i.test(main))
    throw new MediaTypeError(
      "The file is a zip archive, but not an XLSX workbook. Save it as .xlsx or as CSV",
    );
  const links = await readLinks(archive, main);
  const sheets: { name: string; part: string }[] = [];
  let [is1904, isUncalculated] = [false, false];
  await archive.read(main, SMALL_PART, {
    open(name, attributes) {
      if (name === "workbookPr") is1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (name === "calcPr") isUncalculated ||= /^(1|true)$/.test(attributes.fullCalcOnLoad ?? "");
      if (name !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1] ?? "";
      const link = links.get(id);
      if (link?.type === "worksheet") sheets.push({ name: attributes.name ?? "", part: link.part });
      // Each sheet is looked at once, however many names it has.
      links.delete(id);
    },
  });
  const [strings, styles] = ["sharedStrings", "styles"].map(
    (wanted) => [...links.values()].find(({ type, part }) => type === wanted && archive.sizeOf(part))?.part,
  );
  return {
    sheets,
    is1904,
    isUncalculated,
    strings: strings ? await readStrings(archive, strings, limits.sharedStringsSize) : [],
    styles: styles ? await readStyles(archive, styles) : [],
  };
}
