import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { backoffice, collection, field, memory, ref, refs } from "@backlot/core";
import { blob, file, memoryStore } from "@backlot/files";
import { describe, expect, it } from "vitest";
import { onEachConnector } from "../core/connectors.js";
import { keysOf } from "./bench.js";
import { keysIn } from "./samples.js";

const folders = collection("folders", { papers: refs("papers", { reverse: "folder", onDelete: "delete" }) });
const papers = collection("papers", {
  name: field.string({ unique: true }),
  folder: ref("folders", { reverse: "papers" }),
  body: file({ constraints: [(body) => body.size !== 13 || "has an unlucky size"] }),
  icon: blob(),
  pages: field.list(file()),
}).on("before_save", async ({ item, changed }) => {
  if (item.name !== "shouted" || !changed.includes("body")) return;
  item.set({ body: (await item.body.text()).toUpperCase(), pages: [...item.pages, "appended"] });
});
const office = backoffice("office", [folders, papers]);

onEachConnector((place) => {
  async function open() {
    const store = memoryStore();
    return { app: await office.open(await place(), { files: store }), store, keys: () => keysIn(store) };
  }

  it("sets a file from text, bytes, a File or a stream, and reads it back", async () => {
    const { app } = await open();
    const forms = () => [
      "sample",
      new TextEncoder().encode("sample"),
      new File(["sample"], "a.txt"),
      Readable.from(["sam", Buffer.from("ple")]),
      new Blob(["sample"]).stream(),
      { filename: "b.txt", content: Readable.from(["sample"]) },
    ];
    for (const key of ["body", "icon"]) {
      for (const value of forms()) {
        const saved = (await app.papers.create({ [key]: value }))[key];
        expect([saved.size, await saved.text(), await text(saved.stream({ start: 1, end: 3 }))]).toEqual([
          6,
          "sample",
          "amp",
        ]);
        expect(await text(saved.stream({ start: 6 }))).toBe("");
        expect(inspect(saved)).not.toMatch(/store|data/);
      }
    }
    const { body } = await app.papers.create({ body: createReadStream(import.meta.filename) });
    expect(body.filename).toBe("code.test.ts");
  });

  it("fails the write, and keeps nothing, when a stream fails or was used", async () => {
    const { app, keys } = await open();
    async function* failing() {
      yield Buffer.alloc(100_000);
      throw new Error("A sample failure");
    }
    await expect(app.papers.create({ body: failing() })).rejects.toThrow("A sample failure");
    await expect(
      app.papers.create({ body: createReadStream(`${import.meta.filename}.absent`) }),
    ).rejects.toThrow("ENOENT");
    const stream = Readable.from(["sample"]);
    await expect(app.papers.create({ pages: [stream, stream] })).rejects.toThrow("can be read once");
    await expect(app.papers.create({ body: "thirteen long" })).rejects.toThrow("unlucky");
    expect(await keys()).toEqual([]);
  });

  it("gives another item a copy of its own", async () => {
    const { app, keys } = await open();
    const first = await app.papers.create({ body: { filename: "a.csv", content: "a,b" } });
    const second = await app.papers.create({ body: first.body, icon: first.body });
    await first.delete();
    expect([second.body.filename, await second.body.text(), await second.icon.text()]).toEqual([
      "a.csv",
      "a,b",
      "a,b",
    ]);
    await second.set({ body: second.body }).save();
    expect(second._meta.version).toBe(1);
    expect(await keys()).toEqual(keysOf(second.body));
  });

  it("removes an old file only after the commit, and a new one on a rollback", async () => {
    const { app, keys } = await open();
    const { _id, body } = await app.papers.create({ name: "taken", body: "old" });
    const undone = app.transaction(async () => {
      await app.papers.update(_id, { body: "new" });
      await app.papers.delete(_id);
      expect(await body.text()).toBe("old");
      throw new Error("A sample failure");
    });
    await expect(undone).rejects.toThrow("A sample failure");
    expect(await keys()).toEqual(keysOf(body));

    const last = await app.transaction(async () => {
      await expect(app.papers.create({ name: "taken", body: "refused" })).rejects.toMatchObject({
        status: 409,
      });
      await app.papers.update(_id, { body: "between" });
      return app.papers.update(_id, { body: "last" });
    });
    expect(await keys()).toEqual(keysOf(last.body));
    await expect(body.text()).rejects.toThrow("is no longer there");
  });

  it("keeps one file of several writes at once", async () => {
    const { app, keys } = await open();
    const { _id } = await app.papers.create({ body: "0" });
    await Promise.all(["1", "2", "3", "4"].map((body) => app.papers.update(_id, { body })));
    expect(await keys()).toEqual(keysOf((await app.papers.load(_id)).body));
  });

  it("leaves nothing of a file that a listener replaces", async () => {
    const { app, keys } = await open();
    const item = await app.papers.create({ name: "shouted", body: "quiet", pages: ["given"] });
    expect(await Promise.all([item.body, ...item.pages].map((one) => one.text()))).toEqual([
      "QUIET",
      "given",
      "appended",
    ]);
    expect(await keys()).toEqual(keysOf(item.body, ...item.pages));
  });

  it("removes the files of a cascade under one note", async () => {
    const { app, store, keys } = await open();
    const folder = await app.folders.create({});
    for (let i = 0; i < 20; i++) await app.papers.create({ folder: folder._id, body: "sample" });
    const [{ write }, written] = [store, []];
    store.write = (key, content) => write(written[written.push(key) - 1], content);
    await folder.delete();
    expect([written.length, await keys()]).toEqual([1, []]);
  });

  it("lets a migration move a file to another field", async () => {
    const { app, keys } = await open();
    const { _id } = await app.papers.create({ body: "stored", icon: "inline" });
    await app.migrate("papers", (raw) => ({ ...raw, body: null, icon: null, pages: [raw.body, raw.icon] }), {
      dryRun: false,
    });
    const { pages } = await app.papers.load(_id);
    expect(await Promise.all(pages.map((one) => one.text()))).toEqual(["stored", "inline"]);
    expect(await keys()).toEqual(keysOf(...pages));
  });
});

describe("a broken model", () => {
  it.each([
    { maxSize: "2 parsecs" },
    { maxSize: 0 },
    { maxSize: "MB" },
    { mimeTypes: ["png"] },
    { mimeTypes: "image/png" },
    { mimeTypes: [] },
    { maxsize: 1 },
  ])("is refused for %j", (options) => expect(() => file(options)).toThrow(Object.keys(options)[0]));

  it("is refused for a large blob, or a store that the app lacks", async () => {
    expect(() => blob({ maxSize: "11MB" })).toThrow("use file()");
    const model = backoffice("sample", [collection("papers", { body: file({ storageStore: "archive" }) })]);
    await expect(model.open(memory())).rejects.toThrow('no file store named "archive"');
    await expect(model.open(memory(), { files: "folder" })).rejects.toThrow("takes a store");
  });
});
