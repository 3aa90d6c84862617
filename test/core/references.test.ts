import { backoffice, collection, field, ModelError, ref, refs } from "@backlot/core";
import { Resource, scopeOf, withNewContext } from "@backlot/core/internal";
import { describe, expect, it, vi } from "vitest";
import { onEachConnector, usePostgres } from "./connectors.js";

const name = field.string();
const shop = backoffice("shop", [
  collection("shelves", { name, boxes: refs("boxes", { reverse: "place.shelf", onDelete: "delete" }) }),
  collection("boxes", {
    name,
    place: field.dict({ shelf: ref("shelves", { reverse: "boxes" }) }),
    things: refs("things", { reverse: "box" }),
    tags: refs("tags", { reverse: "boxes", onDelete: "unlink" }),
    lid: ref("lids", { reverse: "box" }),
  }),
  collection("things", {
    name,
    box: ref("boxes", { reverse: "things" }),
    like: ref("things"),
    see: refs("tags", { onTargetDelete: "unlink" }),
  }),
  collection("tags", { name, boxes: refs("boxes", { reverse: "tags", onDelete: "unlink", fill: false }) }),
  collection("lids", { name, box: ref("boxes", { reverse: "lid" }) }),
  collection("nodes", {
    parent: ref("nodes", { reverse: "children" }),
    children: refs("nodes", { reverse: "parent", onDelete: "delete", fill: false }),
  }),
]);
const club = backoffice("club", [
  collection("teams", { members: refs("people", { reverse: "team", required: true, onDelete: "unlink" }) }),
  collection("people", {
    team: ref("teams", { reverse: "members" }),
    card: ref("cards", { reverse: "holder" }),
  }),
  collection("cards", { holder: ref("people", { reverse: "card", required: true }) }),
]);
const conflict = (message) =>
  expect.objectContaining({ name: "ConflictError", message: expect.stringMatching(message) });
const make = (items, ...ids) =>
  ids.reduce((before, _id) => before.then(() => items.create({ _id })), Promise.resolve());

onEachConnector((place) => {
  const open = async (definition = shop) => definition.open(await place());

  it("moves a child that is added to another parent's list, and changes only the child's version", async () => {
    const app = await open();
    await make(app.things, "t1", "t2");
    await app.boxes.create({ _id: "a", things: ["t2", "t1"] });
    expect((await app.boxes.load("a")).things).toEqual(["t1", "t2"]);
    await make(app.boxes, "b");
    const b = await app.boxes.update("b", { things: { add: ["t1"] } });
    expect([b.things, b._meta.version]).toEqual([["t1"], 1]);
    expect((await app.boxes.load("a")).things).toEqual(["t2"]);
    expect(await app.things.load("t1")).toMatchObject({ box: "b", _meta: { version: 3 } });
  });

  it("keeps a many-to-many list in the order given, without duplicates, from either side", async () => {
    const app = await open();
    await make(app.tags, "x", "y", "z");
    expect((await app.boxes.create({ _id: "a", tags: ["z", "x", "z"] })).tags).toEqual(["z", "x"]);
    await app.tags.update("y", { boxes: ["a"] });
    expect((await app.boxes.load("a")).tags).toEqual(["z", "x", "y"]);
    expect(await app.tags.load("x")).not.toHaveProperty("boxes");
    expect((await app.tags.load("x", { fill: ["boxes"] })).boxes).toEqual(["a"]);
    expect(await app.tags.delete("x")).toEqual({ deleted: { tags: 1 }, unlinked: { boxes: 1 } });
    expect((await app.boxes.load("a")).tags).toEqual(["z", "y"]);
  });

  it("unlinks the former holder of a one-to-one target, whichever side takes it", async () => {
    const app = await open();
    await make(app.lids, "l1", "l2");
    await app.boxes.create({ _id: "a", lid: "l1" });
    await app.boxes.create({ _id: "b", lid: "l1" });
    expect((await app.boxes.load("a")).lid).toBeNull();
    await app.lids.update("l2", { box: "b" });
    expect([(await app.lids.load("l1")).box, (await app.boxes.load("b")).lid]).toEqual([null, "l2"]);
    await app.lids.update("l2", { box: "a" });
    expect((await app.boxes.select()).map(({ lid }) => lid)).toEqual(["l2", null]);
  });

  it("refuses to take a required one-to-one link, or the last member of a required list", async () => {
    const app = await open(club);
    await make(app.people, "p", "q");
    await app.cards.create({ _id: "c", holder: "p" });
    await expect(app.cards.create({ holder: "p" })).rejects.toEqual(conflict("cards.holder"));
    await expect(app.people.delete("p")).rejects.toEqual(conflict("cards.holder"));

    await expect(app.teams.create({})).rejects.toThrow("members is required");
    await app.teams.create({ _id: "t", members: ["q"] });
    await expect(app.people.update("q", { team: null })).rejects.toEqual(conflict("teams.members"));
    await expect(app.people.delete("q")).rejects.toEqual(conflict("teams.members"));
    await expect(app.teams.update("t", { members: [] })).rejects.toEqual(conflict("teams.members"));
    expect((await app.teams.update("t", { members: ["p"] })).members).toEqual(["p"]);
    expect(await app.teams.delete("t")).toEqual({ deleted: { teams: 1 }, unlinked: { people: 1 } });
  });

  it("names each reference to nothing, and stores nothing", async () => {
    const app = await open();
    const error = await app.things.create({ box: "none", like: "nor" }).catch((thrown) => thrown);
    expect([error.name, error.issues.map(({ path }) => path)]).toEqual(["ValidationError", ["box", "like"]]);
    await expect(app.boxes.create({ tags: ["none"] })).rejects.toThrow("tags refers to no item of tags");
    expect([await app.things.count(), await app.boxes.count()]).toEqual([0, 0]);
  });

  it("blocks a cascade at a must-be-empty list two levels down, and deletes nothing", async () => {
    const app = await open();
    await make(app.shelves, "s");
    await app.boxes.create({ _id: "a", place: { shelf: "s" } });
    await app.things.create({ _id: "t", box: "a" });
    await expect(app.shelves.delete("s")).rejects.toEqual(conflict("boxes.things must be empty"));
    expect(await app.boxes.count()).toBe(1);
    await app.things.delete("t");
    const report = { deleted: { shelves: 1, boxes: 1 }, unlinked: {} };
    expect(await app.shelves.delete("s", { dryRun: true })).toEqual(report);
    expect(await app.boxes.count()).toBe(1);
    expect(await app.shelves.delete("s")).toEqual(report);
    expect(await app.boxes.count()).toBe(0);
  });

  it("guards the target of a one-way reference, or unlinks it when told to", async () => {
    const app = await open();
    await make(app.tags, "x");
    await make(app.things, "t");
    await app.things.create({ _id: "u", like: "t", see: ["x"] });
    await expect(app.things.delete("t")).rejects.toEqual(conflict("things.like"));
    await app.tags.delete("x");
    expect((await app.things.load("u")).see).toEqual([]);
  });

  it("ends a cycle of cascades, in one collection and across two", async () => {
    const app = await open();
    await make(app.nodes, "1");
    await app.nodes.create({ _id: "2", parent: "1" });
    await app.nodes.update("1", { parent: "2" });
    expect((await app.nodes.delete("1")).deleted).toEqual({ nodes: 2 });

    const side = (other) => ({
      up: ref(other, { reverse: "down" }),
      down: refs(other, { reverse: "up", onDelete: "delete" }),
    });
    const ring = await open(backoffice("ring", [collection("as", side("bs")), collection("bs", side("as"))]));
    await make(ring.as, "a");
    await ring.bs.create({ _id: "b", up: "a", down: ["a"] });
    expect((await ring.as.delete("a")).deleted).toEqual({ as: 1, bs: 1 });
  });
});

describe("a large delete on Postgres", () => {
  const { place, statements } = usePostgres();
  const createMany = async (app, into, inputs) => {
    await new Resource(scopeOf(app), into).createMany(inputs.map((input, row) => ({ row, input })));
  };

  it("takes a few statements for 5,000 children, and for a chain of 500", async () => {
    const app = await shop.open(await place());
    await make(app.shelves, "s");
    await createMany(
      app,
      "boxes",
      Array.from({ length: 5000 }, () => ({ place: { shelf: "s" } })),
    );
    await createMany(
      app,
      "nodes",
      Array.from({ length: 500 }, (_, i) => ({ _id: `${i}`, parent: `${(i + 1) % 500}` })),
    );
    for (const [items, id, deleted] of [
      [app.shelves, "s", { shelves: 1, boxes: 5000 }],
      [app.nodes, "0", { nodes: 500 }],
    ]) {
      statements.length = 0;
      expect((await items.delete(id)).deleted).toEqual(deleted);
      expect(statements.length).toBeLessThan(15);
      expect(statements.filter((sql) => /^commit/i.test(sql))).toHaveLength(1);
    }
  });
});

describe("an unlink on Postgres", () => {
  const { place, statements } = usePostgres();
  const home = backoffice("home", [
    collection("rooms", { lamps: refs("lamps", { reverse: "room", onDelete: "unlink" }) }),
    collection("lamps", { room: ref("rooms", { reverse: "lamps" }) }),
  ]);

  it.each([
    ["a delete", (app) => app.rooms.delete("old")],
    ["a list", (app) => app.rooms.update("old", { lamps: [] })],
  ])("by %s spares an item that has moved while it waited for the lock", async (_by, unlink) => {
    const app = await home.open(await place());
    await make(app.rooms, "old", "new");
    await app.lamps.create({ _id: "l", room: "old" });
    let unlinking: Promise<unknown> | undefined;
    await app.transaction(async () => {
      await app.lamps.update("l", { room: "new" });
      statements.length = 0;
      unlinking = withNewContext({}, () => unlink(app));
      const waits = (sql) => /^select[^(]* from \S+"lamps" .* for no key update/.test(sql);
      await vi.waitUntil(() => statements.some(waits), 30_000);
    });
    await unlinking;
    expect((await app.lamps.load("l")).room).toBe("new");
  });
});

describe("a list of links on Postgres", () => {
  const { place } = usePostgres();
  const patch = (app, path) =>
    new Resource(scopeOf(app), "posts").patch("p", { op: "add", path, value: "mine" });

  it.each([
    ["tags", "before_save", (app) => app.posts.update("p", { tags: { add: ["mine"] } })],
    ["tags", "loaded", (app) => patch(app, "$.tags")],
    ["pinned", "loaded", (app) => patch(app, "/pinned/-")],
  ])("keeps what the other side of %s changes during %s", async (list, event, write) => {
    let meanwhile: (() => Promise<void>) | undefined;
    const app = await backoffice("blog", [
      collection("posts", {
        tags: refs("tags", { reverse: "posts" }),
        pinned: refs("tags", { reverse: "pin" }),
      }).on(event, async () => {
        const run = meanwhile;
        meanwhile = undefined;
        if (run) await withNewContext({}, run);
      }),
      collection("tags", {
        posts: refs("posts", { reverse: "tags" }),
        pin: ref("posts", { reverse: "pinned" }),
      }),
    ]).open(await place());
    await make(app.tags, "stays", "leaves", "comes", "mine");
    await app.posts.create({ _id: "p", [list]: ["stays", "leaves"] });
    meanwhile = async () => {
      await app.tags.update("leaves", { posts: [], pin: null });
      await app.tags.update("comes", list === "tags" ? { posts: ["p"] } : { pin: "p" });
    };
    await write(app);
    expect((await app.posts.load("p"))[list].toSorted()).toEqual(["comes", "mine", "stays"]);
  });
});

it("lists every fault of a broken model when it is defined", () => {
  const define = () =>
    backoffice("admin", [
      collection("a", {
        lost: ref("nowhere"),
        b: ref("b", { reverse: "other" }),
        must: ref("b", { required: true }),
        _mine: name,
      }),
      collection(
        "b",
        { other: ref("a"), must: ref("a", { required: true }), deep: field.list(ref("a")) },
        { indexes: ["nothing"] },
      ),
      collection("openapi", {}).selection("s", { columns: ["$.missing"] }),
    ]);
  expect(define).toThrow(ModelError);
  for (const fault of [
    /admin: .*reserved/,
    /a.lost: .*"nowhere"/,
    /a.b: .*does not point back/,
    /a.must → b.must/,
    /a._mine: /,
    /b.deep: /,
    /b.nothing: /,
    /openapi: .*reserved/,
    /missing is not a field/,
  ]) {
    expect(define).toThrow(fault);
  }
});
