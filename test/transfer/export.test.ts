import { mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { password } from "@backlot/auth";
import { type App, backoffice, collection, field, ref, refs } from "@backlot/core";
import { Resource, scopeOf, withContext } from "@backlot/core/internal";
import { blob } from "@backlot/files";
import { exportData, type ImportOptions, importData } from "@backlot/transfer";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { asSystem, exported, FORMATS, itemsOf, useDatabase } from "./apps.js";

const things = collection("things", {
  text: field.string(),
  fallback: field.string({ default: "given" }),
  int: field.int(),
  float: field.float(),
  decimal: field.decimal(),
  money: field.decimal({ places: 2 }),
  bool: field.bool(),
  date: field.date(),
  datetime: field.datetime(),
  bytes: field.bytes(),
  nested: field.dict({ deeper: field.dict({ text: field.string() }) }),
  texts: field.list(field.string()),
  lines: field.list(field.dict({ on: field.date(), amount: field.decimal() })),
  pair: field.tuple([field.int(), field.string()]),
  either: field.union([field.int(), field.bool(), field.string()]),
  free: field.freeDict(),
  parent: ref("things"),
  others: refs("things"),
}).compute("shout", field.string(), (thing) => `${thing.text}!`);
const notes = collection("notes", { text: field.string(), author: ref("people", { reverse: "notes" }) });
const people = collection("people", {
  name: field.string({ unique: true }),
  age: field.int(),
  secret: password(),
  photo: blob(),
  notes: refs("notes", { reverse: "author" }),
});
const model = backoffice("samples", [things, notes, people]);
const database = useDatabase();

const AWKWARD = [
  "",
  " ",
  " a ",
  "'",
  "''",
  "'=1",
  "'a",
  "=1+1",
  " =1",
  "= ",
  "-",
  "+47 1",
  "@a",
  "\t",
  "a\r\nb\rc\n",
  '"',
  "a;b",
  "[1]",
  "null",
  "0171",
  "1.10",
  "_x000D_",
  "\x01<&\uFFFF",
  "\uFEFF",
  "\x1a",
  "😀",
];
const awkward = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: "binary" }).map((text) => text.replaceAll("\0", "")),
);
const moment = fc
  .oneof(
    ...[
      ["0001", "9999"],
      ["1899", "1901"],
    ].map(([from, to]) =>
      fc.date({ min: new Date(`${from}-01-01`), max: new Date(`${to}-12-31`), noInvalidDate: true }),
    ),
  )
  .map((date) => date.toISOString());
const day = moment.map((iso) => iso.slice(0, 10));
const decimal = fc.constantFrom(
  "1.234",
  "1.250",
  "-0.5",
  "100",
  "12345678901234567890",
  "0.12345678901234567890",
  "0.0000001",
);
const values = {
  fallback: awkward,
  int: fc.oneof(fc.maxSafeInteger(), fc.integer()),
  float: fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constantFrom(1.234, 0.1 + 0.2)),
  decimal,
  money: fc.constantFrom("1.50", "-1234.00", "123456789012345678.90"),
  bool: fc.boolean(),
  date: day,
  datetime: moment,
  bytes: fc.uint8Array(),
  nested: fc.record({ deeper: fc.record({ text: awkward }) }),
  texts: fc.array(awkward, { maxLength: 3 }),
  lines: fc.array(fc.record({ on: day, amount: decimal }), { maxLength: 2 }),
  pair: fc.tuple(fc.integer(), awkward),
  either: fc.oneof(fc.integer(), fc.boolean(), awkward),
  free: fc.dictionary(awkward, awkward, { maxKeys: 2 }),
};
const thing = fc.record(
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, fc.option(value as fc.Arbitrary<unknown>)]),
  ),
);

const load = (app: App, name: string, file: string | Buffer, options: ImportOptions = {}) =>
  importData(app, Readable.from([file]), { collection: name, ...options });

test("every type, empty text and significant spaces survive each format", async () => {
  const app = await database.open(model);
  const ids = [" spaced ", "=1", "a;b", "007", "'"];
  const inputs = fc.sample(thing, { seed: 1, numRuns: 200 }).map((input, row) => ({
    row,
    input: {
      ...input,
      _id: ids[row],
      text: AWKWARD[row] ?? null,
      parent: ids[(row + 1) % 7] ?? null,
      others: ids.slice(row % 6).reverse(),
    },
  }));
  await new Resource(scopeOf(app), "things").createMany(inputs);
  const items = await itemsOf(app, "things");
  for (const format of FORMATS) {
    const copy = await database.open(model);
    const file = await exported(app, "things", { format });
    await load(copy, "things", file);
    expect(await itemsOf(copy, "things"), format).toEqual(items);
    await load(app, "things", file, { upsert: true });
    expect(await app.things.count({ filter: { "_meta.version": 1 } }), format).toBe(200);
  }
});

test("text that a spreadsheet would run is guarded, and a negative number is not", async () => {
  const app = await database.open(model);
  await load(
    app,
    "people",
    '[{"_id":"1","name":"=SUM(A1)","age":-1},{"_id":"2","name":"\'Round"},{"_id":"3","name":"a;@b"}]',
  );
  expect(String(await exported(app, "people", { fields: ["name", "age"] }))).toBe(
    "_id,name,age\n1,'=SUM(A1),-1\n2,'Round,\n3,\"a;@b\",\n",
  );
});

test("expanded items become columns, which import passes over", async () => {
  const app = await database.open(model);
  await load(app, "people", "_id,name,age\n1,Sample,30");
  await load(app, "notes", "_id,text,author\na,First,1\nb,Second,1\nc,Third,");
  const query = { fields: ["text", "author.age"], sort: ["-text"], filter: { text: { $ne: "First" } } };
  const file = String(await exported(app, "notes", query));
  expect(file).toBe("_id,text,author,author.age\nc,Third,,\nb,Second,1,30\n");
  expect(String(await exported(app, "people", { fields: ["notes.text"] }))).toBe(
    '_id,notes,notes.text\n1,"[""a"",""b""]","[""First"",""Second""]"\n',
  );
  for (const format of FORMATS) {
    for (const [name, expand] of [
      ["notes", "author"],
      ["people", "notes"],
    ] as const)
      await load(app, name, await exported(app, name, { format, expand: [expand], fields: ["*", "_meta"] }), {
        upsert: true,
      });
  }
  expect(await app.notes.count({ filter: { "_meta.version": 1 } })).toBe(3);
});

test("a password is never exported, and importing an export leaves passwords and files as they are", async () => {
  const app = await database.open(model);
  await load(app, "people", "_id,secret,photo\n1,a sample passphrase,base64:AQID");
  const [person] = await itemsOf(app, "people");
  expect(person).toMatchObject({ photo: { size: 3 } });
  for (const format of FORMATS) {
    const file = await exported(app, "people", { format });
    expect(String(file)).not.toMatch(/secret|scrypt/);
    await load(app, "people", file, { upsert: true });
    const copy = await database.open(model);
    await load(copy, "people", file);
    expect(await itemsOf(copy, "people")).toEqual([{ ...person, photo: null }]);
  }
  await load(app, "people", "_id,secret,photo\n1,,", { upsert: true });
  expect(await app.people.count({ filter: { "_meta.version": 1 } })).toBe(1);
});

test.each(FORMATS)("importing a %s export keeps what stands beside a file in a list", async (format) => {
  const slides = field.list(field.dict({ caption: field.string(), image: blob() }));
  const decks = backoffice("samples", [collection("decks", { slides })]);
  const [app, copy] = [await database.open(decks), await database.open(decks)];
  await app.decks.create({ _id: "1", slides: [{ caption: "First", image: "base64:AQID" }] });
  const file = await exported(app, "decks", { format });
  await load(copy, "decks", file);
  expect(await itemsOf(copy, "decks")).toEqual([{ _id: "1", slides: [{ caption: "First", image: null }] }]);
  if (format === "xlsx") return;
  await load(app, "decks", String(file).replace("First", "Edited"), { upsert: true });
  expect(await itemsOf(app, "decks")).toMatchObject([
    { slides: [{ caption: "Edited", image: { size: 3 } }] },
  ]);
});

test("importing an export leaves alone what it could not show", async () => {
  const owned = { read: () => ({ kind: "open" }), modify: () => ({ kind: "open" }) };
  const cases = collection("cases", {
    kind: field.string(),
    reason: field.string({ exists: ({ kind }) => kind === "open" }),
    tags: refs("tags", { rights: owned }),
  }).options({ public: true });
  const tags = collection("tags", { name: field.string({ unique: true }) }).options({ public: true });
  const app = await database.open(backoffice("samples", [cases, tags]));
  await app.tags.create({ _id: "1", name: "Red" });
  await asSystem(async () => {
    await app.cases.create({ _id: "1", kind: "open", reason: "Kept", tags: ["1"] });
    await app.cases.update("1", { kind: "closed" });
  });
  await load(app, "cases", await exported(app, "cases", { expand: ["tags"] }), { upsert: true });
  const reopened = await asSystem(() => app.cases.update("1", { kind: "open" }));
  expect(reopened).toMatchObject({ reason: "Kept", tags: ["1"], _meta: { version: 3 } });
});

test.each(["photo", "notes.text", "notes"])(
  "a cell of %s that nests without end is a bad row",
  async (name) => {
    const app = await database.open(model);
    const deep = "[".repeat(100_000) + "]".repeat(100_000);
    await expect(load(app, "people", `{"_id":"1","${name}":${deep}}`)).rejects.toMatchObject({ status: 400 });
    await expect(load(app, "notes", `{"author.name":${deep}}`)).rejects.toMatchObject({ status: 400 });
  },
);

test("an export comes from one snapshot, however many pages it takes", async () => {
  const app = await database.open(model, { limits: { pageSize: 2 } });
  await load(app, "notes", "_id,text\n1,a\n2,b\n3,c\n4,d\n5,e");
  const chunks: string[] = [];
  const sink = new Writable({
    highWaterMark: 1,
    write(chunk, _encoding, done) {
      if (chunks.push(String(chunk)) > 1) return done();
      withContext({ frame: undefined }, () =>
        load(app, "notes", "_id,text\n5,changed\n6,new", { upsert: true }),
      ).then(() => done(), done);
    },
  });
  expect(await exportData(app, "notes", sink, { fields: ["text"] })).toBe(5);
  expect(chunks.join("")).toBe("_id,text\n1,a\n2,b\n3,c\n4,d\n5,e\n");
  expect(await app.notes.count()).toBe(6);
});

test.each(["csv", "xlsx"])("a %s export that fails midway leaves the file that was there", async (format) => {
  const app = await database.open(model);
  const folder = await mkdtemp(join(tmpdir(), "backlot-export-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, `notes.${format}`);
  await writeFile(path, "before");
  const onProgress = () => expect.unreachable("A sample failure");
  await expect(exportData(app, "notes", path, { onProgress })).rejects.toThrow("A sample failure");
  expect([await readdir(folder), await readFile(path, "utf8")]).toEqual([[`notes.${format}`], "before"]);
});

test("a sorted export has a list's order, across pages and runs of ids", async () => {
  const app = await database.open(model, { limits: { pageSize: 2 } });
  const ages = Array.from({ length: 45 }, (_, i) => ({ _id: String(i), age: (i * 7) % 5 }));
  await importData(app, Readable.from([JSON.stringify(ages)]), { collection: "people" });
  const totals = new Set<number>();
  const options = { sort: ["-age"], fields: ["age"], format: "json" } as const;
  const file = await exported(app, "people", {
    ...options,
    filter: { age: { $gt: 0 } },
    onProgress: ({ total }) => totals.add(total),
  });
  expect(JSON.parse(String(file))).toEqual(ages.filter(({ age }) => age > 0).sort((a, b) => b.age - a.age));
  expect([...totals]).toEqual([36]);
  expect(JSON.parse(String(await exported(app, "people", { ...options, filter: { age: 9 } })))).toEqual([]);
});
