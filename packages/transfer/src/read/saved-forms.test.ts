import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import type { ImportOptions } from "../options.js";
import { itemsFrom, sheetOf, workbookParts, zipOf } from "../sample.fixture.js";

const ITEMS = [
  {
    _id: "1",
    full_name: "Zoë Sample, “Jr”",
    address: { postal_code: "0171" },
    joined: "2026-04-03",
    seen: "2026-01-25T18:30:00.000Z",
    fee: "1234.5",
    weight: 0.125,
    visits: 12000,
    active: true,
    tags: ["a", "b"],
  },
  {
    _id: "2",
    full_name: "René Sample",
    address: { postal_code: null },
    joined: "2025-12-31",
    seen: null,
    fee: "-0.99",
    weight: null,
    visits: 3,
    active: false,
    tags: [],
  },
];
const HEADER = "_id,full_name,address.postal_code,joined,seen,fee,weight,visits,active,tags";
const TABLE = [
  HEADER.split(","),
  [
    "1",
    "Zoë Sample, “Jr”",
    "0171",
    "2026-04-03",
    "2026-01-25T18:30:00Z",
    "1234.5",
    "0.125",
    "12000",
    "true",
    "a;b",
  ],
  ["2", "René Sample", "", "2025-12-31", "", "-0.99", "", "3", "false", ""],
];

/** The table with some cells spelled another way. */
function saved(separator = ",", spellings: Record<string, string> = {}): string {
  const quoted = (cell: string) => (cell.includes(separator.trim() || separator) ? `"${cell}"` : cell);
  return TABLE.map(
    (cells) => `${cells.map((cell) => quoted(spellings[cell] ?? cell)).join(separator)}\n`,
  ).join("");
}

const clean = saved();
const dates = (first: string, second: string, seen: string) =>
  saved(",", { "2026-04-03": first, "2025-12-31": second, "2026-01-25T18:30:00Z": seen });
const lines = ITEMS.map((item) => JSON.stringify(item));
const number = (value: number | string, style = 0) => `<c s="${style}"><v>${value}</v></c>`;
const workbook = (...parts: Parameters<typeof workbookParts>) => zipOf(workbookParts(...parts));

function typedSheet(dayZero = 0): string {
  const [yes, no] = ['<c t="b"><v>1</v></c>', '<c t="b"><v>0</v></c>'];
  const days = [number(46115 - dayZero, 1), number(46047.770833333336 - dayZero, 2)];
  return sheetOf(
    ["Sample members"],
    [],
    HEADER.split(","),
    [
      number(1),
      '<c t="s"><v>0</v></c>',
      number(171, 3),
      ...days,
      number(1234.5),
      number(0.125),
      "<c><f>3*4000</f><v>12000</v></c>",
      yes,
      "a;b",
    ],
    [
      number(2),
      "René Sample",
      "<c/>",
      number(46022 - dayZero, 1),
      "",
      number("-0.98999999999999999"),
      `<c r="H5"><v>3</v></c>`,
      no,
    ],
  );
}
const RICH = "<si><r><t>Zoë Sample, </t></r><r><t>“Jr”</t></r><rPh><t>guide</t></rPh></si>";

describe("a file gives the same items", () => {
  test.each<[string, string | Buffer | Promise<Buffer>]>([
    ["when it is clean", clean],
    ["with a byte-order mark before _id", `\uFEFF${clean}`],
    ["in UTF-16 with tabs", iconv.encode(`\uFEFF${saved("\t")}`, "utf-16le")],
    ["in big-endian UTF-16", iconv.encode(`\uFEFF${clean}`, "utf-16be")],
    ["in UTF-16 with no mark", iconv.encode(clean, "utf-16le")],
    ["in Windows-1252", iconv.encode(clean, "windows-1252")],
    ["with semicolons", saved(";")],
    ["with tabs", saved("\t")],
    ["with a sep= line", `sep=|\r\n${saved("|")}`],
    ["with a space after each comma", saved(", ")],
    ["with every cell quoted", TABLE.map((cells) => `"${cells.join('","')}"`).join("\n")],
    ["with a separator after each row", clean.replaceAll("\n", ",\n")],
    ["with CRLF", clean.replaceAll("\n", "\r\n")],
    ["with CR", clean.replaceAll("\n", "\r")],
    ["with mixed line ends", clean.replace("\n", "\r\n").trimEnd()],
    ["with empty rows", `\n${clean.replaceAll("\n", "\n\n,,,\n  \n")}`],
    ["with a title", `Members; a sample,,,\nJoined,before May\n\n${clean}`],
    ["with its header again further down", clean.replace("\n2,", `\n${HEADER}\n2,`)],
    [
      "with headers in another case and with spaces",
      saved(",", { _id: "ID", full_name: " Full Name ", "address.postal_code": "ADDRESS postal-code" }),
    ],
    ["with labels for names", saved(",", { full_name: "Who", "address.postal_code": "zip" })],
    ["with yes and no", saved(",", { true: "Yes", false: " NO" })],
    [
      "with decimal commas",
      saved(";", { "1234.5": "1.234,5", "0.125": "0,125", "-0.99": "-0,99", "12000": "12.000" }),
    ],
    ["with thousands commas", saved(",", { "1234.5": "1,234.5", "12000": "12,000" })],
    [
      "with thousands spaces",
      saved(";", { "1234.5": "1\u202f234,5 €", "0.125": ",125", "-0.99": "−0,99 €", "12000": "12\u00a0000" }),
    ],
    [
      "with an accountant's numbers",
      saved(",", { "1234.5": "$1'234.5", "-0.99": "($0.99)", "12000": "12000.00" }),
    ],
    ["with the day first", dates("03/04/2026", "31/12/2025", "25/01/2026 18:30")],
    ["with the month first", dates("4/3/2026", "12/31/2025", "1/25/2026 6:30:00 PM")],
    ["with dotted dates", dates("3.4.2026", "2025/12/31", "2026-01-25 20:00:00 +01:30")],
    ["with month names", dates("April 3rd, 2026", "31-déc-2025", "Sun, 25 Jan 2026 18:30:00 GMT")],
    ["with midnight after a date", dates("2026-04-03 00:00:00", "20251231", "2026-01-25t18:30z")],
    ["with a list as JSON", saved(",", { "a;b": '[""a"",""b""]' })],
    ["as JSON", JSON.stringify(ITEMS, null, 2)],
    ["as JSON in UTF-16", iconv.encode(`\uFEFF${JSON.stringify(ITEMS)}`, "utf-16le")],
    ["as JSON Lines with empty ones", `${lines.join("\r\n\r\n")}\r\n`],
    ["as JSON with numbers for ids", lines.join("\n").replace(/"_id":"(\d)"/g, '"_id":$1')],
    [
      "as XLSX, behind a sheet of notes",
      workbook({ Notes: sheetOf(["Sample notes"]), Data: typedSheet() }, RICH),
    ],
    [
      "as XLSX that counts from 1904",
      workbook({ Data: typedSheet(1462) }, RICH, '<workbookPr date1904="1"/>'),
    ],
  ])("%s", async (_form, file) => {
    expect(await itemsFrom(await file)).toEqual(ITEMS);
  });
});

const FILLER = "\n".repeat(70_000);

describe("a value is read", () => {
  test.each<[string, string | Buffer, ImportOptions, object]>([
    ["by a date far below it", `joined\n03/04/2026\n${FILLER}04/25/2026`, {}, { joined: "2026-03-04" }],
    ["by the option for dates", "joined\n03/04/2026", { dateOrder: "dmy" }, { joined: "2026-04-03" }],
    ["by a number in another column", "fee;weight\n1.234;\n;0,5", {}, { fee: "1234" }],
    ["by the option for decimals", "fee;visits\n1,234;1", { decimal: "comma" }, { fee: "1.234" }],
    ["with a point in a file of commas", "fee,visits\n1.250,1", {}, { fee: "1.250" }],
    [
      "by the option for encodings",
      iconv.encode("who\nИван", "windows-1251"),
      { encoding: "windows-1251" },
      { full_name: "Иван" },
    ],
    ["with 20 digits from CSV", "fee\n1234567890.1234567891", {}, { fee: "1234567890.1234567891" }],
    [
      "with 20 digits from a JSON number",
      '{"fee": 0.10000000000000000001, "who": "1.0 \\"2"}',
      {},
      { fee: "0.10000000000000000001", full_name: '1.0 "2' },
    ],
    ["when Total is a name", "who,visits\nA,1\nB,2\nTotal,4", {}, { full_name: "A" }],
    ["when it happens to be the sum of those above", "who,visits\nA,1\nB,2\nC,3", {}, { full_name: "A" }],
    ["with its spaces and inch marks", 'who,visits\n 12" sample ,1', {}, { full_name: ' 12" sample ' }],
    ["when it is longer than what is sniffed", `who,visits\n"${"a,\n".repeat(30_000)}",1`, {}, { visits: 1 }],
  ])("%s", async (_how, file, options, item) => {
    expect((await itemsFrom(file, options))[0]).toMatchObject(item);
  });
});

test.each([
  ["00000\\-0000", 17101234, "01710-1234"],
  ['0#" "##" "##" "##" "##', 612345678, "06 12 34 56 78"],
  ["0000;@", 171, "0171"],
  ["00-00", 123456, "1234-56"],
  ["0.00", 171, "171"],
  ["#,##0", 1710, "1710"],
])("a number in the format %s is text as it shows, and a number as it is", async (format, value, text) => {
  const sheet = sheetOf(["zip", "visits"], [number(value, 3), number(value, 3)]);
  expect(await itemsFrom(await workbook({ Data: sheet }, "", "", format))).toMatchObject([
    { address: { postal_code: text }, visits: value },
  ]);
});

test("a formula's result of 0 is read, unless the workbook says that it was never worked out", async () => {
  const sheets = { Data: sheetOf(["visits"], ["<c><f>1-1</f><v>0</v></c>"]) };
  expect(await itemsFrom(await workbook(sheets))).toMatchObject([{ visits: 0 }]);
  await expect(itemsFrom(await workbook(sheets, "", '<calcPr fullCalcOnLoad="1"/>'))).rejects.toThrow(
    "no saved result",
  );
});

describe("a refusal names its cause", () => {
  const merged = `${sheetOf(["who", "visits"], ["Sample", "1"], ["", "2"])}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`;
  const oneCell = (name: string, cell: string) => workbook({ Data: sheetOf([name], [cell]) });
  test.each<[string | Buffer | Promise<Buffer>, RegExp, ImportOptions?]>([
    [
      "Title\n\njoined\n03/04/2026",
      /row 4, column joined: has "03\/04\/2026".*_date_order=dmy.*--date-order dmy/,
    ],
    ["joined\n03/04/2026\n13/04/2026\n04/13/2026", /row 2.*dates of both kinds/],
    ["joined\n13/04/2026", /not a date in the order mdy/, { dateOrder: "mdy" }],
    ["joined\n13/04/62", /year of two digits/],
    ["joined\n30/02/2026", /not a date/],
    ["joined\n46115", /counts days/],
    ["joined\n2026-04-03 10:00", /holds only a date/],
    ["fee;visits\n1.234;1", /could be 1.234 or 1234.*_decimal=comma.*--decimal comma/],
    ['fee,visits\n"1,234",1', /could be 1234 or 1.234/],
    ["fee,visits\n0.99,1", /not a number with a decimal comma/, { decimal: "comma" }],
    ["fee\n$5\n€5", /row 3.*another currency/],
    ["weight\n5%", /percentage/],
    ["visits\n1.5", /not a whole number/],
    ["visits\n9007199254740993", /whole number within/],
    ["visits\n1.23457E+11", /lost digits/],
    ["active\nmaybe", /neither yes nor no/],
    ['tags\n"[""a"","', /not a valid JSON array/],
    ["who,colour\nSample,red", /row 1, column colour: is not a field of members/],
    ["__proto__,constructor\n1,2", /column __proto__: is not a field.*column constructor/],
    ["who,full_name\na,b", /a second time/],
    ["who,,visits\na,b,1", /row 2: Column B has a value but no header/],
    ["who,fee\nSample,1,5", /row 2: The row has 3 cells and the header has 2/],
    ['who,fee\n"two\nlines",1\nSample', /row 3: The row has 1 cell/],
    ['who,fee\na,1\n"b,2\nc,3', /row 3: A value starts with a quote/],
    ["who,visits,fee,tags\nSam\0ple,,,", /row 2, column full_name: must not hold a NUL/],
    ["who,fee\nA,0.1\nB,0.2\nTotal:,0.30", /row 4: The row holds the totals/],
    ["who;zip;visits\nA;;1.000\nB;;2\n\n;Summe;1.002", /row 5: The row holds the totals/],
    [
      workbook({
        Data: sheetOf(["who", "fee"], ["A", number(1)], ["B", number(2)], ["Grand Total", number(3)]),
      }),
      /row 4.*totals/,
    ],
    ["", /empty/],
    [iconv.encode("who\nИван", "windows-1251"), /line 2.*_encoding=.*--encoding/],
    [iconv.encode("who\nStanisław", "windows-1250"), /_encoding/],
    [iconv.encode("who\nMüller", "macintosh"), /_encoding/],
    [Buffer.concat([Buffer.from("who\nZoë\n"), Buffer.from([0xe9])]), /_encoding/],
    ["who\na", /"klingon" is not known/, { encoding: "klingon" }],
    ['{"who":"a"}\n\n{"who":}', /row 3: The item is not valid JSON/],
    ['[{"who":"a"},{"who":"b"}', /cut short/],
    ['// note\n{"who":"a"}', /"\/\/ note.* where an object should start/],
    ['[{"who":"a"},{"colour":1}]', /row 2, column colour/],
    [oneCell("fee", '<c t="e"><v>#DIV/0!</v></c>'), /row 2, column fee: holds the spreadsheet error/],
    [oneCell("fee", "<c><f>1+1</f></c>"), /no saved result/],
    [oneCell("zip", number("1.2345678901234567E+19")), /lost digits/],
    [oneCell("joined", number(46115)), /a number and not a date/],
    [workbook({ Data: merged }), /row 2: The cells "A2:A3" are merged/],
    [workbook({ A: sheetOf(["who"]), B: sheetOf(["who"]) }), /"A" and "B" both fit/],
    [oneCell("who", "a").then((bytes) => bytes.subarray(0, -30)), /damaged/],
    [zipOf({ "content.xml": "<a/>" }), /not an XLSX workbook/],
    [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls/],
    [`${",".repeat(30_000)}who\na`, /Row 1 is too wide.*2000 columns/],
    [`who,visits${",".repeat(60_000)}\n${"a\n".repeat(5000)}`, /row 2: The row has 1 cell/],
    [oneCell("who", '<c r="XFD2"><v>1</v></c>'), /Row 2 is too wide/],
    ["who\nSample", /at most 5 bytes/, { limits: { uploadSize: 5 } }],
    [`who\n${"a".repeat(300_000)}`, /Row 2 is too long.*1000/, { limits: { rowSize: 1000 } }],
    [`[{"who":"${"a".repeat(300_000)}`, /too long.*1000/, { limits: { rowSize: 1000 } }],
    [
      oneCell("who", "a".repeat(2_000_000)),
      /unpack to at most 1000000 bytes/,
      { limits: { unpackedSize: 1_000_000 } },
    ],
    [workbook({ Data: typedSheet() }, RICH), /at most 20 bytes/, { limits: { sharedStringsSize: 20 } }],
  ])("case %#", async (file, cause, options) => {
    await expect(itemsFrom(await file, options)).rejects.toThrow(cause);
  });

  test("when a part unpacks to more than it declares", async () => {
    const bytes = await oneCell("who", "a".repeat(2_000_000));
    // The sheet is the last entry of the central directory, and its size is 24 bytes into that.
    bytes.writeUInt32LE(1000, bytes.lastIndexOf("PK\x01\x02") + 24);
    await expect(itemsFrom(bytes)).rejects.toThrow("damaged");
  });
});
