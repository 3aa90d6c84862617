import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { backoffice, collection, field, type JsonObject, memory } from "@backlot/core";
import { Resource, scopeOf } from "@backlot/core/internal";
import yazl from "yazl";
import { importData } from "./import/import-data.js";
import type { ImportOptions } from "./options.js";

const samples = backoffice("samples", [
  collection("members", {
    full_name: field.string({ label: "Who" }),
    address: field.dict({ postal_code: field.string({ label: "ZIP" }) }),
    joined: field.date(),
    seen: field.datetime(),
    fee: field.decimal(),
    weight: field.float(),
    visits: field.int(),
    active: field.bool(),
    tags: field.list(field.string()),
  }),
]);

/** The items that a file gives in a new app, without `_meta`. */
export async function itemsFrom(
  file: string | Uint8Array,
  options: ImportOptions = {},
): Promise<JsonObject[]> {
  const app = await samples.open(memory());
  await importData(app, Readable.from([file]), { collection: "members", ...options });
  const { result } = await new Resource(scopeOf(app), "members").list({ page: 0 });
  return result.map(({ _meta, ...item }) => item);
}

/** A zip file of these parts. */
export function zipOf(parts: Record<string, string>): Promise<Buffer> {
  const zip = new yazl.ZipFile();
  for (const [name, text] of Object.entries(parts))
    zip.addBuffer(Buffer.from(text), name, { mtime: new Date(2026, 0) });
  zip.end();
  return buffer(zip.outputStream);
}

/** The parts of a workbook. Its style 1 is a date, 2 a date and time, and 3 has the number format `format`. */
export function workbookParts(
  sheets: Record<string, string>,
  strings = "",
  properties = "",
  format = "0000",
): Record<string, string> {
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/${type}" Target="${target}"/>`;
  const names = Object.keys(sheets);
  const links = [
    ...names.map((name) => link(name, "worksheet", `/xl/${name}.xml`)),
    link("s", "sharedStrings", "strings.xml"),
    link("t", "styles", "styles.xml"),
  ];
  return {
    "_rels/.rels": `<Relationships>${link("w", "officeDocument", "xl/workbook.xml")}</Relationships>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/workbook.xml": `<workbook>${properties}<sheets>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`).join("")}</sheets></workbook>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format.replaceAll('"', "&quot;")}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="22"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, `<worksheet>${sheets[name]}</worksheet>`])),
  };
}

/** A sheet's rows. A cell is its XML, or else text. */
export function sheetOf(...rows: string[][]): string {
  const cell = (one: string) => (one.startsWith("<") ? one : `<c t="inlineStr"><is><t>${one}</t></is></c>`);
  return `<sheetData>${rows.map((cells) => `<row>${cells.map(cell).join("")}</row>`).join("")}</sheetData>`;
}
