const HEAD = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** The most decimal places that have a style. */
export const MAX_PLACES = 10;

/** The places of the styles that cells name. A number with `n` places has the style `places + n`. */
export const styles = { header: 1, text: 2, guarded: 3, date: 4, datetime: 5, places: 6 } as const;

/** Where the one sheet is kept. */
export const SHEET_PART = "xl/worksheets/sheet1.xml";

const FORMATS = [
  "yyyy\\-mm\\-dd",
  "yyyy\\-mm\\-dd\\ hh:mm:ss",
  ...Array.from({ length: MAX_PLACES + 1 }, (_, places) => (0).toFixed(places)),
];
const FIRST_OWN_FORMAT = 164;
const TEXT_FORMAT = 49;

const counted = (name: string, parts: readonly string[]) =>
  `<${name} count="${parts.length}">${parts.join("")}</${name}>`;
const style = (format: number, font = 0, more = "") =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"${more}/>`;

function linksPart(links: Readonly<Record<string, string>>): string {
  const each = Object.entries(links).map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${LINKS}/${type}" Target="${target}"/>`,
  );
  return `${HEAD}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

function stylesPart(): string {
  const sections = [
    counted(
      "numFmts",
      FORMATS.map((code, i) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + i}" formatCode="${code}"/>`),
    ),
    counted(
      "fonts",
      ["", "<b/>"].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`),
    ),
    counted(
      "fills",
      ["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    ),
    counted("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    counted("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    counted("cellXfs", [
      style(0),
      style(0, 1, ' applyFont="1"'),
      style(TEXT_FORMAT),
      // With quotePrefix the cell stays text even after someone has edited it.
      style(TEXT_FORMAT, 0, ' quotePrefix="1"'),
      ...FORMATS.map((_, i) => style(FIRST_OWN_FORMAT + i)),
    ]),
    counted("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
  ];
  return `${HEAD}<styleSheet xmlns="${MAIN}">${sections.join("")}</styleSheet>`;
}

/** Every part of a workbook but its sheet. */
export function fixedParts(sheetName: string): Record<string, string> {
  const types = [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
    `<Override PartName="/${SHEET_PART}" ContentType="${TYPE}.worksheet+xml"/>`,
    `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>`,
  ];
  // Excel keeps the name History for itself.
  const name = sheetName.slice(0, 31).replace(/^history$/i, "$&_");
  return {
    "[Content_Types].xml": `${HEAD}<Types xmlns="${SCHEMAS}/package/2006/content-types">${types.join("")}</Types>`,
    "_rels/.rels": linksPart({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": `${HEAD}<workbook xmlns="${MAIN}" xmlns:r="${LINKS}"><sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": linksPart({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
    "xl/styles.xml": stylesPart(),
  };
}

/** A sheet up to its first row, which stays in view. Its columns are wide enough to show a date and time. */
export function sheetStart(columns: number): string {
  const view =
    '<sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>';
  const widths = `<col min="1" max="${columns}" width="20" customWidth="1"/>`;
  return `${HEAD}<worksheet xmlns="${MAIN}"><sheetViews>${view}</sheetViews><cols>${widths}</cols><sheetData>`;
}

/** A sheet after its last row. */
export const SHEET_END = "</sheetData></worksheet>";
