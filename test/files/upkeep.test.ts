import { text } from "node:stream/consumers";
import { backoffice, collection, configureLogs, field } from "@backlot/core";
import { bind } from "@backlot/core/internal";
import { file, memoryStore, sweepFiles } from "@backlot/files";
import { checkHostedFiles, tenantFiles } from "@backlot/files/internal";
import { afterEach, describe, expect, it, vi } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { keysOf } from "./bench.js";
import { keysIn } from "./samples.js";

configureLogs({ level: "silent" });
afterEach(() => vi.useRealTimers());
const { place, statements } = usePostgres();
const modelOf = (fields, name = "office") =>
  backoffice(name, [collection("papers", { title: field.string(), ...fields })]);
const office = modelOf({
  body: file(),
  pages: field.list(field.dict({ label: field.string(), scan: file() })),
});
const NOW = { olderThanHours: 0 };

/** A store as a process sees it that always dies before it can clear anything away. */
const dying = (store) => ({ ...store, remove: () => Promise.reject(new Error("A sample crash")) });

describe("a sweep", () => {
  async function open() {
    const [connector, store] = [await place(), memoryStore()];
    const app = await office.open(connector, { files: store });
    return { connector, store, app, crashing: bind(office, connector, { files: dying(store) }) };
  }

  it("removes what each kind of crash left, once it is old, and nothing else", async () => {
    const { store, app, crashing } = await open();
    const sound = await app.papers.create({ body: "sound" });
    const replaced = await app.papers.create({ body: "replaced" });
    const current = await crashing.papers.update(replaced._id, {
      body: "committed",
      pages: [{ scan: "committed" }],
    });
    await expect(crashing.papers.create({ _id: sound._id, body: "undone" })).rejects.toMatchObject({
      status: 409,
    });

    const left = await keysIn(store);
    expect(await sweepFiles(app)).toEqual({ removed: 0, undecided: 0 });
    expect(await keysIn(store)).toEqual(left);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 25 * 3_600_000 });
    expect(await sweepFiles(app)).toEqual({ removed: 2, undecided: 0 });
    expect(await keysIn(store)).toEqual(keysOf(sound.body, current.body, current.pages[0].scan));

    statements.length = 0;
    await sweepFiles(app, NOW);
    expect(statements).toEqual([]);
  });

  it("leaves a write that is under way, which may not take so long that a sweep could catch it", async () => {
    const { store, app } = await open();
    const item = await app.transaction(async () => {
      const created = await app.papers.create({ body: "uncommitted" });
      await sweepFiles(app);
      return created;
    });
    expect(await item.body.text()).toBe("uncommitted");
    async function* slow() {
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 13 * 3_600_000 });
      yield "late";
    }
    await expect(app.papers.create({ body: slow() })).rejects.toThrow("at most 12 hours");
    expect(await keysIn(store)).toEqual(keysOf(item.body));
  });

  it("keeps the file of a field that was dropped or renamed", async () => {
    const { connector, store, crashing } = await open();
    const { _id, body, pages } = await crashing.papers.create({
      body: "kept",
      pages: [{ scan: "kept too" }],
    });
    const dropped = modelOf({ pages: field.list(field.dict({ label: field.string(), other: file() })) });
    expect(await sweepFiles(await dropped.open(connector, { files: store }), NOW)).toEqual({
      removed: 0,
      undecided: 1,
    });
    const renamed = await modelOf({ text: file({ renamedFrom: "body" }) }).open(connector, { files: store });
    expect(await sweepFiles(renamed, NOW)).toEqual({ removed: 0, undecided: 0 });
    expect(await (await renamed.papers.load(_id)).text.text()).toBe("kept");
    expect(await keysIn(store)).toEqual(keysOf(body, pages[0].scan));
  });

  it("keeps the files of another backoffice, tenant or database on the same store", async () => {
    const { store, app } = await open();
    const twin = await office.open(await place(), { files: store });
    const other = await modelOf({ body: file() }, "other").open(await place(), { files: dying(store) });
    const connector = await place();
    await office.open(connector);
    const tenant = bind(office, connector, { files: dying(store), tenant: { id: "1", name: "sample" } });
    const items = await Promise.all([twin, other, tenant].map((one) => one.papers.create({ body: "kept" })));
    expect(await sweepFiles(app, NOW)).toEqual({ removed: 0, undecided: 0 });
    for (const { body } of items) expect(await body.text()).toBe("kept");
  });
});

describe("a tenant's files", () => {
  const split = modelOf({ body: file(), archived: file({ storageStore: "archive" }) });

  it("are listed, copied and removed across stores, apart from another's", async () => {
    const files = { default: memoryStore(), archive: memoryStore() };
    const connector = await place();
    await split.open(connector, { files });
    // Both see the same rows, as a tenant and its clone do.
    const [one, ten] = ["1", "10"].map((id) =>
      bind(split, connector, { files, tenant: { id, name: "sample" } }),
    );
    const { _id } = await one.papers.create({ body: "body", archived: "archived" });
    await expect((await ten.papers.load(_id)).body.text()).rejects.toThrow("no longer there");

    const [from, to] = [tenantFiles(files, "1"), tenantFiles(files, "10")];
    const seen = [];
    for await (const entry of from.list()) {
      seen.push([entry.store, entry.size, await text(await from.read(entry))]);
      await to.write(entry, await from.read(entry));
    }
    expect(seen).toEqual([
      ["default", 4, "body"],
      ["archive", 8, "archived"],
    ]);
    await from.removeAll();
    expect([await keysIn(files.default, "t_1/"), await keysIn(files.archive, "t_1/")]).toEqual([[], []]);
    expect(await (await ten.papers.load(_id)).archived.text()).toBe("archived");
    await expect(to.read({ store: "default", file_id: "../../t_1/files/a" })).rejects.toThrow(
      "cannot be part of",
    );
  });

  it("need stores that can separate tenants, or are declared shared", async () => {
    const flat = { ...memoryStore(), list: undefined };
    expect(() => checkHostedFiles(flat, [office])).toThrow("cannot separate tenants");
    expect(() => checkHostedFiles(memoryStore(), [split])).toThrow('no file store named "archive"');
    expect(() => checkHostedFiles({ ...flat, shared: true }, [office])).not.toThrow();
    const tenant = bind(office, await place(), { files: flat, tenant: { id: "1", name: "sample" } });
    await expect(tenant.papers.create({ body: "sample" })).rejects.toThrow("cannot separate tenants");
  });
});
