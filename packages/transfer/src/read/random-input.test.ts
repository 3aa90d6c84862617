import { BacklotError } from "@backlot/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { itemsFrom, sheetOf, workbookParts, zipOf } from "../sample.fixture.js";

const isLong = Boolean(process.env.BACKLOT_TEST_LONG);
const runs = isLong ? { numRuns: 5000 } : { numRuns: 60, seed: 1 };

const CSV =
  '_id,who,joined,seen,fee,visits,active,tags\n1,"a, b",13/04/2026,2026-01-02 03:04,"1,234.5",7,yes,"[""a""]"\n';
const JSON_ARRAY =
  '[{"_id":1,"who":"a\\"","address":{"postal_code":"0171"},"fee":1.10,"tags":["a",1]},\n{"weight":1e3}]';
const PARTS = workbookParts(
  {
    Data: sheetOf(
      ["who", "joined", "fee"],
      ['<c r="A2" t="s"><v>0</v></c>', '<c s="1"><v>46115</v></c>', "<c><v>1.5</v></c>"],
    ),
  },
  "<si><t>Sample</t></si>",
);

const token = fc.oneof(
  fc.constantFrom(
    ..."\",;\t\r\n\0{}[]\\'-.e9:/<>&".split(""),
    "1e999",
    "__proto__",
    "\\ud800",
    "null",
    "99999999999",
  ),
  fc.string({ unit: "binary", maxLength: 3 }),
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), token), { minLength: 1, maxLength: 4 });

function edited(text: string, changes: readonly [number, number, string][]): string {
  return changes.reduce((now, [at, cut, put]) => {
    const place = at % (now.length + 1);
    return now.slice(0, place) + put + now.slice(place + cut);
  }, text);
}

const start = fc.constantFrom("", "efbbbf", "fffe", "feff", "fffe0000", "504b0304", "5b7b", "77686f0a");

test.each<[string, fc.Arbitrary<string | Uint8Array | Promise<Uint8Array>>]>([
  [
    "random bytes",
    fc
      .tuple(start, fc.uint8Array({ maxLength: 200, size: "max" }))
      .map(([hex, rest]) => Buffer.concat([Buffer.from(hex, "hex"), rest])),
  ],
  ["damaged CSV", edits.map((changes) => edited(CSV, changes))],
  ["damaged JSON", edits.map((changes) => edited(JSON_ARRAY, changes))],
  [
    "damaged JSON Lines",
    edits.map((changes) => edited(JSON_ARRAY.slice(1, -1).replace(",\n", "\n"), changes)),
  ],
  [
    "a workbook with damaged XML",
    fc
      .tuple(fc.constantFrom(...Object.keys(PARTS)), edits)
      .map(([name, changes]) => zipOf({ ...PARTS, [name]: edited(PARTS[name] as string, changes) })),
  ],
  [
    "a damaged zip file",
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1 }).map(async (changes) => {
      const bytes = await zipOf(PARTS);
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      return bytes;
    }),
  ],
])("%s gives items or a typed error", { timeout: 600_000 }, async (_what, files) => {
  const property = fc.asyncProperty(files, async (file) => {
    const outcome = await itemsFrom(await file).catch((error: unknown) => error);
    if (Array.isArray(outcome)) return;
    expect(outcome).toBeInstanceOf(BacklotError);
    expect([400, 413, 415]).toContain((outcome as BacklotError).status);
  });
  await fc.assert(property, runs);
});
