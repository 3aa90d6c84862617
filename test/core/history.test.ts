import { password } from "@backlot/auth";
import { backoffice, collection, field, ref, refs, runAs, system } from "@backlot/core";
import { library } from "@backlot/library";
import { afterEach, expect, it, vi } from "vitest";
import { onEachConnector } from "./connectors.js";

const notes = collection(
  "notes",
  {
    text: field.string(),
    key: password(),
    folder: ref("folders", { reverse: "notes" }),
    tags: refs("folders", { onDelete: "unlink" }),
  },
  { history: true },
);
const folders = collection(
  "folders",
  { notes: refs("notes", { reverse: "folder", onDelete: "unlink" }) },
  { history: true },
);
const as = (_id, run, roles = []) => runAs({ _id, login: _id, roles }, run);

afterEach(() => vi.useRealTimers());

onEachConnector((place) => {
  const open = async (definition = notes) => backoffice("desk", [definition, folders]).open(await place());

  it("records who changed what, without passwords or derived lists, and nothing of a failed write", async () => {
    const app = await open();
    await app.folders.create({ _id: "f" });
    await as("one", () => app.notes.create({ _id: "n", text: "First", key: "sample-password" }));
    await as("two", () => app.folders.update("f", { notes: ["n"] }));
    await expect(
      app.transaction(async () => {
        await app.notes.update("n", { text: "Lost" });
        throw new Error("Give up");
      }),
    ).rejects.toThrow();
    expect((await app.notes.history("n")).result).toEqual([
      {
        version: 2,
        at: expect.any(String),
        by: { _id: "two", login: "two" },
        op: "update",
        changes: [{ path: "folder", before: null, after: "f" }],
      },
      {
        version: 1,
        at: expect.any(String),
        by: { _id: "one", login: "one" },
        op: "create",
        changes: [{ path: "text", before: null, after: "First" }],
      },
    ]);
    expect((await app.folders.history("f")).total).toBe(1);
  });

  it("restores any version, also after a delete, and says when a link is gone", async () => {
    const app = await open();
    for (const _id of ["f", "g"]) await app.folders.create({ _id });
    const first = await app.notes.create({ _id: "n", text: "First", folder: "f" });
    await app.notes.update("n", { text: "Second", folder: null, tags: ["g"] });
    expect(await app.notes.restore("n", 1)).toMatchObject({
      text: "First",
      folder: "f",
      tags: [],
      _meta: { version: 3 },
    });
    await app.notes.delete("n");
    await app.folders.delete("f");
    expect((await app.notes.deleted()).result).toMatchObject([
      { _id: "n", version: 4, item: { text: "First" } },
    ]);
    await expect(app.notes.restore("n", 4)).rejects.toMatchObject({
      name: "ConflictError",
      issues: [{ path: "folder" }],
    });
    await expect(app.notes.restore("n", 9)).rejects.toMatchObject({ name: "NotFoundError" });
    expect(await app.notes.restore("n", 2)).toMatchObject({
      text: "Second",
      tags: ["g"],
      _meta: { version: 5, ctime: first._meta.ctime },
    });
    expect((await app.notes.deleted()).total).toBe(0);
    expect((await app.notes.history("n")).result.map(({ op }) => op)).toEqual([
      "create",
      "delete",
      "update",
      "update",
      "create",
    ]);
  });

  it("keeps as many versions, and days, as it is told to", async () => {
    const app = await open(notes.options({ history: { versions: 2, days: 30 } }));
    await app.notes.create({ _id: "n" });
    for (const text of ["a", "b"]) await app.notes.update("n", { text });
    expect((await app.notes.history("n")).result.map(({ version }) => version)).toEqual([3, 2]);
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 31 * 86_400_000 });
    expect((await app.notes.history("n")).total).toBe(0);
    await app.notes.create({});
    vi.useRealTimers();
    expect((await app.notes.history("n")).total).toBe(0);
  });

  it("does not show an earlier item's history to the owner of a new one with its id", async () => {
    const app = await open(notes.rights({ read: (user) => ({ text: user._id }) }));
    await as("one", async () => (await app.notes.create({ _id: "n", text: "one" })).delete());
    await as("two", async () => {
      await app.notes.create({ _id: "n", text: "two" });
      expect((await app.notes.history("n")).result.map(({ version }) => version)).toEqual([3]);
      await expect(app.notes.restore("n", 1)).rejects.toMatchObject({ name: "NotFoundError" });
    });
  });

  it("does not open an earlier item's history to one who restores the version of it that was theirs", async () => {
    const app = await open(notes.rights({ read: (user) => ({ text: user._id }) }));
    vi.useFakeTimers({ toFake: ["Date"] });
    await app.notes.create({ _id: "n", text: "one" });
    await runAs(system, async () => (await app.notes.update("n", { text: "hidden" })).delete());
    vi.advanceTimersByTime(1000);
    await as("one", async () => {
      await (await app.notes.create({ _id: "n", text: "one" })).delete();
      await app.notes.restore("n", 1);
      expect(JSON.stringify(await app.notes.history("n"))).not.toContain("hidden");
    });
  });

  it("does not name a hidden field's link that keeps an item from being restored", async () => {
    const folder = ref("folders", { reverse: "notes", rights: { read: false } });
    const app = await open(notes.omit("folder").extend({ folder }));
    await app.folders.create({ _id: "hidden" });
    await (await app.notes.create({ _id: "n", folder: "hidden" })).delete();
    await app.folders.delete("hidden");
    await expect(app.notes.restore("n", 1)).rejects.toThrow(/folder refers to no item of folders$/);
  });

  it("does not tell today's borrower of yesterday's", async () => {
    const app = await library.open(await place());
    await runAs(system, async () => {
      for (const login of ["former", "present"]) await app.users.create({ _id: login, login });
      await app.books.create({ _id: "b", title: "Sample", borrow: { user: "former" } });
      await app.books.update("b", { borrow: { user: "present" } });
    });
    const seenBy = async (...who) =>
      JSON.stringify(await as(who[0], () => app.books.history("b"), who.slice(1)));
    expect(await seenBy("present")).not.toContain("former");
    expect(await seenBy("former")).not.toContain("present");
    expect(await seenBy("clerk", "EMPLOYEE")).toMatch(/former.*present/);
  });

  it("follows a renamed field", async () => {
    const connector = await place();
    const before = await backoffice("desk", [notes, folders]).open(connector);
    await (await before.notes.create({ _id: "n", text: "First" })).set({ text: "Second" }).save();
    const app = await backoffice("desk", [
      notes.omit("text").extend({ body: field.string({ renamedFrom: "text" }) }),
      folders,
    ]).open(connector);
    expect((await app.notes.history("n")).result[0].changes).toEqual([
      { path: "body", before: "First", after: "Second" },
    ]);
    expect((await app.notes.restore("n", 1)).body).toBe("First");
  });
});
