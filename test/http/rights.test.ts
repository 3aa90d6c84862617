import { backoffice, collection, currentUser, field, ref, refs, runAs, system } from "@backlot/core";
import { transfer } from "@backlot/transfer";
import { afterEach, beforeEach, expect, it } from "vitest";
import { onEachConnector } from "../core/connectors.js";
import { sampleUser, serve } from "../support/serve.js";

const boss = (user) => user.hasRole("BOSS");
const grants = {
  filter: (user) => boss(user) || { owner: user._id },
  predicate: (user) => boss(user) || ((item) => item.owner === user._id),
};
const model = (own) =>
  backoffice("desk", [
    collection(
      "notes",
      {
        owner: field.string(),
        text: field.string(),
        secret: field.string({ rights: { read: boss, modify: boss } }),
        extra: field.dict({ hidden: field.string({ rights: { read: boss } }), shown: field.string() }),
        approved: field.bool({ default: false, rights: { modify: boss } }),
        stamp: field.string({ rights: { modify: false } }),
        folder: ref("folders", { reverse: "notes" }),
        boards: refs("folders", { reverse: "pinned", onDelete: "unlink" }),
      },
      { history: true },
    )
      .rights({ read: own, create: own, modify: own, delete: own })
      .on("before_save", ({ item }) => {
        const { login } = currentUser();
        runAs(system, () => item.set({ stamp: login }));
      })
      .selection("all", { columns: ["$.text", "$.secret"] }),
    collection(
      "folders",
      {
        owner: field.string(),
        remark: field.string({ rights: { read: own } }),
        notes: refs("notes", { reverse: "folder", onDelete: "delete" }),
        pinned: refs("notes", { reverse: "boards", onDelete: "unlink" }),
        best: ref("notes", { onTargetDelete: "unlink" }),
      },
      { history: true, public: true },
    ).selection("best", { columns: ["$.best.text", "$.notes[*].text"] }),
  ]);

for (const [kind, own] of Object.entries(grants)) {
  const desk = model(own);
  onEachConnector((place) => {
    let server: Awaited<ReturnType<typeof serve>>;
    let [me, all]: ReturnType<typeof server.as>[] = [];
    const found = async (path) => (await me("GET", path)).body.result.map(({ _id }) => _id);
    const status = async (...request) => (await me(...request)).status;

    beforeEach(async () => {
      server = await serve(await desk.open(await place()), { plugins: [transfer()] });
      [me, all] = [server.as(sampleUser("me")), server.as(sampleUser("boss", "BOSS"))];
      const note = (_id, owner, secret) => ({
        _id,
        owner,
        secret,
        text: owner === "me" ? "Mine" : "HIDDEN",
        extra: { hidden: "HIDDEN", shown: "s" },
      });
      for (const one of [
        note("theirs", "them", "HIDDEN"),
        note("mine", "me", "HIDDEN z"),
        note("more", "them", "HIDDEN"),
        note("loose", "me", "HIDDEN a"),
      ])
        await all("POST", "/notes", one);
      const members = ["theirs", "mine", "more"];
      await all("POST", "/folders", {
        _id: "f",
        owner: "them",
        remark: "HIDDEN",
        notes: members,
        pinned: members,
        best: "theirs",
      });
    });
    afterEach(() => server.close());

    it(`a ${kind} hides an item, and a field, on every read route`, async () => {
      for (const path of [
        "/notes?_page=0",
        "/notes/mine",
        "/folders/f?_expand=notes,pinned.folder,best",
        "/notes/_selections/all",
        "/folders/_selections/best",
        "/notes/_export?_format=jsonl",
        "/folders/_export?_format=csv",
        "/notes/mine/_history",
        "/folders/f/_history",
      ]) {
        const [{ status: code, text }, { text: whole }] = [await me("GET", path), await all("GET", path)];
        expect([
          path,
          code,
          text.includes("HIDDEN"),
          text.includes("more"),
          whole.includes("HIDDEN"),
        ]).toEqual([path, 200, false, false, true]);
      }
      expect((await me("GET", "/notes")).body.total).toBe(2);
      expect((await me("GET", "/folders/f?_expand=best")).body).toMatchObject({
        best: "theirs",
        notes: ["mine"],
        pinned: ["mine"],
      });
      for (const [method, path, body] of [
        ["GET", ""],
        ["GET", "/_history"],
        ["PUT", "", {}],
        ["PATCH", "", []],
        ["DELETE", ""],
        ["POST", "/_history/1/restore"],
      ]) {
        expect([method, path, await status(method, `/notes/theirs${path}`, body)]).toEqual([
          method,
          path,
          404,
        ]);
      }
      await all("DELETE", "/notes/more");
      expect([await found("/notes/_deleted"), await status("GET", "/notes/more/_history")]).toEqual([
        [],
        404,
      ]);
    });

    it(`a ${kind} makes what it hides count as unset in filters, sorts and searches`, async () => {
      for (const path of [
        "/notes?secret.$contains=HIDDEN",
        "/notes?_q=hidden",
        "/notes?secret.$null=false",
        "/folders?remark=HIDDEN",
        "/folders?best.text=HIDDEN",
        "/folders?notes=theirs",
        "/folders?pinned.owner=them",
      ]) {
        expect([path, await found(path), (await all("GET", path)).body.total > 0]).toEqual([path, [], true]);
      }
      expect(await found("/notes?_sort=secret")).toEqual(["mine", "loose"]);
      expect(await found("/folders?best.text.$null=true&remark.$ne=HIDDEN")).toEqual(["f"]);
      const { _next } = (await me("GET", "/notes?_sort=secret&_page=1")).body;
      expect(Buffer.from(_next, "base64url").toString()).not.toContain("HIDDEN");
      expect(await status("PATCH", "/notes/mine", { op: "copy", from: "/secret", path: "/text" })).toBe(400);
      expect([
        await status("PUT", "/notes/mine", { secret: "HIDDEN z" }),
        await status("PUT", "/notes/mine", { secret: "wrong" }),
      ]).toEqual([403, 403]);
    });

    it(`under a ${kind}, a save keeps what the user cannot see`, async () => {
      const { body } = await me("GET", "/notes/mine");
      expect(await status("PUT", "/notes/mine", { ...body, text: "New", extra: null })).toBe(200);
      expect((await all("GET", "/notes/mine")).body).toMatchObject({
        text: "New",
        secret: "HIDDEN z",
        extra: { hidden: "HIDDEN", shown: null },
        stamp: "me",
      });

      const folder = (await me("GET", "/folders/f")).body;
      expect((await me("PUT", "/folders/f", folder)).body).toEqual(folder);
      await me("PUT", "/folders/f", { notes: ["loose"], pinned: ["loose"] });
      expect((await all("GET", "/folders/f")).body).toMatchObject({
        remark: "HIDDEN",
        notes: ["theirs", "more", "loose"],
        pinned: ["theirs", "loose", "more"],
      });
    });

    it(`a ${kind} must hold before and after a write, and along links and cascades`, async () => {
      expect(await status("PUT", "/notes/mine", { owner: "them" })).toBe(403);
      expect(await status("PUT", "/notes/theirs", { owner: "me" })).toBe(404);
      expect(await status("POST", "/notes", { owner: "them" })).toBe(403);
      expect(await status("POST", "/notes", { owner: "me", approved: true })).toBe(403);
      expect(await status("POST", "/notes", { owner: "me", approved: null })).toBe(403);
      expect(await status("POST", "/notes", { owner: "me", stamp: "boss" })).toBe(403);
      expect(await status("DELETE", "/folders/f")).toBe(403);
      for (const body of [{ best: "more" }, { notes: ["mine", "theirs"] }, { pinned: { add: ["more"] } }]) {
        const [hidden, missing] = [
          await me("PUT", "/folders/f", body),
          await me("PUT", "/folders/f", JSON.stringify(body).replace(/more|theirs/, "none")),
        ];
        expect([hidden.status, hidden.text.replaceAll("more", "none")]).toEqual([400, missing.text]);
      }
      expect((await all("GET", "/notes?owner=me")).body.total).toBe(2);
      expect(await status("POST", "/notes", { owner: "me", approved: false })).toBe(200);
    });

    it(`under a ${kind}, a guest reaches public collections alone`, async () => {
      const guest = server.as(null);
      expect((await guest("GET", "/folders/f?_expand=best")).body).toMatchObject({
        best: "theirs",
        notes: [],
      });
      for (const path of ["/notes", "/nope"])
        expect((await guest("GET", path)).body.error).toBe("AuthenticationError");
      expect((await guest("POST", "/_batch", [{ method: "GET", path: "/notes" }])).status).toBe(401);
      expect((await guest("GET", "/_meta")).body.collections.map(({ name }) => name)).toEqual(["folders"]);
    });
  });
}
