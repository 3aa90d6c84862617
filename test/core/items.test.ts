import { backoffice, collection, field, refs, runAs, system, ValidationError } from "@backlot/core";
import { Resource, scopeOf } from "@backlot/core/internal";
import { expect, it } from "vitest";
import { onEachConnector } from "./connectors.js";

const notes = collection("notes", {
  title: field.string({ required: true, transform: (title) => title.trim() }),
  slug: field.string({ unique: true }),
  stars: field.int({ min: 1, default: 3 }),
  place: field.dict({ city: field.string(), zip: field.string() }),
  tags: field.list(field.string()),
  due: field.datetime(),
});
const open = async (place, definition = notes, options = {}) =>
  backoffice("desk", [definition]).open(await place(), options);

onEachConnector((place) => {
  it("keeps what is set during a save, and creates one item for two saves at once", async () => {
    const app = await open(place);
    const note = app.notes.new({ title: "First" });
    await Promise.all([note.save(), note.save()]);
    expect(await app.notes.count()).toBe(1);

    const saving = note.set({ stars: 5 }).save();
    note.set({ title: "Second", stars: 3 });
    await saving;
    expect(note).toMatchObject({ _state: "UNSAVED", title: "Second", stars: 3, _meta: { version: 2 } });
    await note.save();
    expect(await app.notes.load(note._id)).toMatchObject({ title: "Second", stars: 3 });
  });

  it("saves again what a rollback has undone", async () => {
    const app = await open(place);
    const undone = (work) =>
      expect(app.transaction(() => work().then(() => Promise.reject(new Error("Undo"))))).rejects.toThrow(
        "Undo",
      );
    const note = app.notes.new({ title: "First" });
    await undone(() => note.save());
    expect(note._state).toBe("UNSAVED");
    await app.transaction(() => note.save());

    await undone(async () => (await note.set({ stars: 5 }).save()).set({ title: "Second" }).save());
    await note.set({ stars: 5 }).save({ version: 1 });
    await undone(() => note.delete());
    expect(note._state).toBe("SAVED");
    expect(await app.notes.count()).toBe(1);
    expect(await app.notes.load(note._id)).toMatchObject({ title: "Second", stars: 5 });
  });

  it("goes on from what a before_save listener wrote to the item by another way", async () => {
    const counting = notes
      .options({ history: true })
      .compute("both", field.string(), ({ title, stars }) => `${title} ${stars}`, { stored: true })
      .on("before_save", async ({ item, changed, op, app }) => {
        if (op !== "update" || !changed.includes("title")) return;
        await (item.title === "Gone" ? app.notes.delete(item._id) : app.notes.update(item._id, { stars: 5 }));
      });
    const app = await open(place, counting);
    const { _id } = await app.notes.create({ title: "First" });
    expect(await app.notes.update(_id, { title: "Second" })).toMatchObject({ stars: 5, both: "Second 5" });
    await app.notes.update(_id, { title: "Gone" });
    const { result } = await app.notes.history(_id);
    expect(result.map(({ version, op }) => `${version} ${op}`)).toEqual([
      "4 delete",
      "3 update",
      "2 update",
      "1 create",
    ]);
  });

  it("restores a version without transforming it again", async () => {
    const marked = notes.extend({ slug: field.string({ transform: (slug) => `#${slug}` }) });
    const app = await open(place, marked.options({ history: true }));
    const { _id } = await app.notes.create({ title: "Sample", slug: "a" });
    await app.notes.update(_id, { slug: "b" });
    expect((await app.notes.restore(_id, 1)).slug).toBe("#a");
    await app.notes.delete(_id);
    expect((await app.notes.restore(_id, 2)).slug).toBe("#b");
  });

  it("patches what a default read leaves out, only where an operation names it", async () => {
    const hidden = { views: ["!client"] };
    const app = await open(
      place,
      notes.extend({
        place: field.dict({ city: field.string(), zip: field.string(hidden) }),
        marks: field.list(field.int(), hidden),
        related: refs("notes", { fill: false }),
      }),
    );
    for (const _id of ["1", "2"]) await app.notes.create({ _id, title: "Other" });
    const { _id } = await app.notes.create({
      title: "Sample",
      place: { zip: "0171" },
      marks: [1],
      related: ["1", "2"],
    });
    await new Resource(scopeOf(app), "notes").patch(_id, [
      { op: "remove", path: "$.related[?@ == '1']" },
      { op: "add", path: "/marks/-", value: 2 },
      { op: "replace", path: "$.place", value: { city: "Oslo" } },
    ]);
    expect(await app.notes.load(_id, { fill: ["related"] })).toMatchObject({
      related: ["2"],
      marks: [1, 2],
      place: { city: "Oslo", zip: "0171" },
    });
  });

  it("reads a selection's wildcards and indexes at each level of a list", async () => {
    const columns = ["$.grid[*][0]", "$.grid[-1]", "$.grid[0][*]"];
    const grids = notes.extend({ grid: field.list(field.list(field.int())) });
    const app = await open(place, grids.selection("edges", { columns }));
    await app.notes.create({
      _id: "1",
      title: "Sample",
      grid: [
        [1, 2],
        [3, 4],
      ],
    });
    expect((await app.notes.selection("edges")).result).toEqual([["1", [1, 3], [3, 4], [1, 2]]]);
  });

  it("refuses a migration that writes an id or a list of links", async () => {
    const app = await open(place, notes.extend({ related: refs("notes") }));
    await app.notes.create({ _id: "1", title: "Sample" });
    for (const [path, value] of [
      ["_id", "2"],
      ["related", ["1"]],
    ]) {
      const run = app.migrate("notes", (stored) => ({ ...stored, [path]: value }), { dryRun: false });
      await expect(run).rejects.toMatchObject({ issues: [{ path }] });
    }
  });

  it("goes from UNSET through UNSAVED to SAVED, and back", async () => {
    const app = await open(place);
    const note = app.notes.new();
    expect(note._state).toBe("UNSET");
    await expect(note.save()).rejects.toThrow("UNSET");
    expect(note.set({ title: " Sample ", due: "2026-01-02T03:04" })._state).toBe("UNSAVED");
    await note.save();
    expect(note).toMatchObject({
      _state: "SAVED",
      title: "Sample",
      stars: 3,
      due: new Date("2026-01-02T03:04Z"),
      tags: [],
    });
    expect(note._meta).toMatchObject({
      version: 1,
      ctime: expect.any(Date),
      created_by: { login: "anonymous" },
    });
    expect(() => note.set({ stars: "many" })).toThrow(ValidationError);
    expect(() => note.tags.push("lost")).toThrow(TypeError);
    await note.delete();
    expect([note._state, await app.notes.selectOne()]).toEqual(["UNSET", null]);
  });

  it("never lets a stale item overwrite fields that it did not change", async () => {
    const app = await open(place);
    const stale = await app.notes.create({ title: "Old", place: { city: "A", zip: "1" } });
    await app.notes.update(stale._id, { title: "New", place: { zip: "2" } });
    await expect(stale.set({ stars: 4 }).save({ version: 1 })).rejects.toMatchObject({ name: "StaleError" });
    await stale.set({ title: "Old", place: { city: "B" } }).save();
    expect(stale).toMatchObject({
      title: "New",
      stars: 4,
      place: { city: "B", zip: "2" },
      _meta: { version: 3 },
    });
  });

  it("lists every bad field at once", async () => {
    const app = await open(place);
    const error = await app.notes
      .create({ stars: 0, place: { city: 1, nope: 1 }, tags: ["a", 2] })
      .catch((thrown) => thrown);
    expect(error.issues.map(({ path }) => path).sort()).toEqual([
      "place.city",
      "place.nope",
      "stars",
      "tags.1",
      "title",
    ]);
  });

  it("enforces unique fields, alone and together", async () => {
    const app = await open(place, notes.options({ unique: [["place.city", "place.zip"]] }));
    await app.notes.create({ title: "1", slug: "a", place: { city: "A", zip: "1" } });
    await app.notes.create({ title: "2", place: { city: "A" } });
    await app.notes.create({ title: "3", place: { city: "A" } });
    await expect(app.notes.create({ title: "4", slug: "a" })).rejects.toMatchObject({
      name: "ConflictError",
      issues: [{ path: "slug" }],
    });
    await expect(app.notes.create({ title: "5", place: { city: "A", zip: "1" } })).rejects.toMatchObject({
      name: "ConflictError",
    });
  });

  it("filters and sorts by virtual and stored computed fields, and ignores them in writes", async () => {
    const measured = notes
      .compute("length", field.int(), ({ title }) => title.length)
      .compute("twice", field.int(), ({ length }) => length * 2, { stored: true });
    const app = await open(place, measured);
    for (const title of ["ccc", "a", "bb"]) await app.notes.create({ title, length: 99, twice: 99 });
    const titles = async (search) => (await app.notes.select(search)).map(({ title }) => title);
    expect(await titles({ filter: { length: { $gt: 1 } }, sort: ["length"] })).toEqual(["bb", "ccc"]);
    await (await app.notes.selectOne({ filter: { twice: 2 } })).set({ title: "aaaa" }).save();
    expect(await titles({ sort: ["-twice"] })).toEqual(["aaaa", "ccc", "bb"]);
    await expect(app.notes.create({})).rejects.toThrow("title is required");
  });

  it("hides a conditional field, keeps its value, and requires it only while it exists", async () => {
    const app = await open(
      place,
      notes.extend({ why: field.string({ required: true, exists: ({ stars }) => stars === 1 }) }),
    );
    const note = await app.notes.create({ title: "Sample" });
    expect(note).not.toHaveProperty("why");
    await expect(app.notes.update(note._id, { why: "x" })).rejects.toThrow("why does not exist");
    await expect(app.notes.update(note._id, { stars: 1 })).rejects.toThrow("why is required");
    await app.notes.update(note._id, { stars: 1, why: "x" });
    expect(await app.notes.count({ filter: { why: "x" } })).toBe(1);
    await app.notes.update(note._id, { stars: 2 });
    expect(await app.notes.count({ filter: { why: "x" } })).toBe(0);
    expect((await app.notes.update(note._id, { stars: 1 })).why).toBe("x");
  });

  it("fires events in order, lets before_save change the item, and stores no !save field", async () => {
    const heard = [];
    let listening = notes
      .extend({ hint: field.string({ views: ["!save"] }) })
      .field("stars", { onchange: (stars, previous) => void heard.push(`stars ${previous}>${stars}`) })
      .on("before_save", ({ item }) => item.hint && item.set({ slug: item.hint }));
    for (const event of [
      "before_save",
      "saved",
      "created",
      "before_delete",
      "deleted",
      "committed",
      "loaded",
    ]) {
      listening = listening.on(event, ({ op }) => heard.push(`${event} ${op}`));
    }
    const app = await open(place, listening);
    const note = await app.notes.create({ title: "Sample", hint: "from-hint" });
    expect(note).toMatchObject({ slug: "from-hint", hint: null });
    expect(heard.splice(0)).toEqual([
      "before_save create",
      "stars null>3",
      "created create",
      "saved create",
      "loaded null",
      "committed create",
    ]);
    await note.set({ stars: 5 }).save();
    expect(heard.splice(0)).toEqual([
      "before_save update",
      "stars 3>5",
      "saved update",
      "loaded null",
      "committed update",
    ]);
    await note.delete();
    expect(heard).toEqual(["before_delete delete", "deleted delete", "committed delete"]);
  });

  it("keeps nothing when a listener refuses or hangs", async () => {
    const late = {};
    late.promise = new Promise((resolve) => Object.assign(late, { resolve }));
    let afterwards: Promise<unknown> | undefined;
    const strict = notes
      .on("before_delete", () => {
        throw new ValidationError("Notes are for ever");
      })
      .on("saved", ({ item, app }) => {
        if (item.title !== "hang") return undefined;
        afterwards = late.promise.then(() => app.collection("notes").create({ title: "too late" }));
        return afterwards;
      });
    const app = await open(place, strict, { limits: { hookSeconds: 0.05 } });
    const note = await app.notes.create({ title: "Sample" });
    await expect(note.delete()).rejects.toThrow("for ever");
    await expect(app.notes.create({ title: "hang" })).rejects.toMatchObject({ name: "UnavailableError" });
    late.resolve();
    await expect(afterwards).rejects.toThrow("has ended");
    expect(await app.notes.count()).toBe(1);
  });

  it("fires a user's own event at fields and listeners", async () => {
    const heard = [];
    const app = await open(
      place,
      notes
        .field("stars", { on: { praise: (stars) => stars + 1 } })
        .on("praise", ({ item, data }) => heard.push([item.stars, data])),
    );
    const note = await app.notes.create({ title: "Sample" });
    expect([(await note.trigger("praise", "why"))._state, heard]).toEqual(["UNSAVED", [[4, "why"]]]);
  });

  it("makes ids with a custom function, and refuses one that is reserved or taken", async () => {
    const app = await open(place, notes.options({ id: ({ title }) => title.toLowerCase() }));
    expect((await app.notes.create({ title: "Sample" }))._id).toBe("sample");
    await expect(app.notes.create({ title: "SAMPLE" })).rejects.toMatchObject({ name: "ConflictError" });
    await expect(app.notes.create({ title: "_meta" })).rejects.toThrow("_id must");
    await expect(app.notes.create({})).rejects.toThrow("title is required");
  });

  it("joins calls through any handle into one transaction, and undoes just a failed call inside it", async () => {
    const committed = [];
    const desk = backoffice("desk", [
      notes
        .on("saved", ({ item }) => {
          if (item.title === "bad") throw new Error("Refused after the write");
        })
        .on("committed", ({ item }) => committed.push(item.title)),
    ]);
    const connector = await place();
    const [app, other] = [await desk.open(connector), await desk.open(connector)];
    const failing = app.transaction(async () => {
      await other.notes.create({ title: "lost" });
      expect(await app.notes.count()).toBe(1);
      throw new Error("Give up");
    });
    await expect(failing).rejects.toThrow("Give up");
    await app.transaction(() =>
      Promise.allSettled(["a", "bad", "b"].map((title) => app.notes.create({ title }))),
    );
    expect((await app.notes.select()).map(({ title }) => title)).toEqual(["a", "b"]);
    expect(committed).toEqual(["a", "b"]);
  });

  it("keeps nothing of an action that throws after its first write", async () => {
    const run = async ({ item, input }) => {
      await item.set({ stars: input.stars }).save();
      if (input.stars > 5) throw new ValidationError("Too many");
      return item.stars;
    };
    const app = await open(
      place,
      notes.action("rate", { input: { stars: field.int({ required: true }) }, run }),
    );
    const { _id } = await app.notes.create({ title: "Sample" });
    await expect(app.notes.action("rate", _id, {})).rejects.toThrow("stars is required");
    await expect(app.notes.action("rate", _id, { stars: 6 })).rejects.toThrow("Too many");
    expect((await app.notes.load(_id)).stars).toBe(3);
    expect(await app.notes.action("rate", _id, { stars: 5 })).toBe(5);
  });

  it("migrates data: a dry run by default, with dropped fields in sight, and without rights or _meta", async () => {
    const connector = await place();
    const old = await backoffice("desk", [notes.extend({ heading: field.string() })]).open(connector);
    for (const [_id, heading] of [
      ["1", "First"],
      ["2", null],
    ])
      await old.notes.create({ _id, title: "x", heading });
    const app = await backoffice("desk", [
      notes.extend({ title: field.string({ min: 2 }) }).rights({ read: false, modify: false }),
    ]).open(connector);
    expect((await app.migrate("notes")).invalid).toMatchObject({
      _ids: ["1", "2"],
      issues: [{ path: "title" }, { path: "title" }],
    });

    const move = (stored) => ({ ...stored, title: stored.heading ?? stored.title });
    const expected = {
      changes: { _ids: ["1"], total: 1, diff: [{ _id: "1", path: "title", before: "x", after: "First" }] },
      nochanges: { _ids: ["2"], total: 1 },
    };
    const first = () => runAs(system, () => app.notes.load("1"));
    expect(await app.migrate("notes", move)).toMatchObject(expected);
    expect((await first()).title).toBe("x");
    await expect(
      app.migrate("notes", (stored) => ({ ...move(stored), stars: stored._id === "2" ? 0 : 1 }), {
        dryRun: false,
      }),
    ).rejects.toThrow(/"2".*stars/);
    expect((await first()).title).toBe("x");
    expect((await app.migrate("notes", move, { ids: ["2"] })).changes.total).toBe(0);
    expect(await app.migrate("notes", move, { dryRun: false })).toMatchObject(expected);
    expect(await first()).toMatchObject({ title: "First", _meta: { version: 1 } });
  });
});
