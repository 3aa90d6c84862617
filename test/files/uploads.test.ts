import { configureLogs } from "@backlot/core";
import { memoryStore } from "@backlot/files";
import { describe, expect, it } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { keysOf, openDesk, partHead, reader, staff } from "./bench.js";
import { form, PNG } from "./samples.js";

configureLogs({ level: "silent" });
const { place } = usePostgres();
const open = async (limits = {}, store = memoryStore()) => openDesk(await place(), store, limits);
const titled = ["_json", { title: "Sample" }];
const raw = { "content-type": "multipart/form-data; boundary=b" };

describe("the forms of an upload", () => {
  it("takes text, base64 and named content, also in a batch", async () => {
    const { send, create, url, textAt } = await open();
    const item = await create({
      attachment: "héllo",
      cover: `base64:${PNG.toString("base64")}`,
      icon: { filename: "i.csv", content: "a,b" },
    });
    expect(item.attachment).toMatchObject({
      filename: "attachment.txt",
      content_type: "text/plain",
      size: 6,
    });
    expect(item.cover).toMatchObject({ filename: "cover.png", content_type: "image/png" });
    expect(item.icon).toMatchObject({ filename: "i.csv", content_type: "text/csv", size: 3 });
    expect((await send("GET", `/${item._id}/cover`)).bytes).toEqual(PNG);
    await fetch(`${url}/_batch`, {
      method: "POST",
      headers: { "content-type": "application/json", "x-sample-user": JSON.stringify(staff) },
      body: JSON.stringify([
        {
          method: "PATCH",
          path: `/notes/${item._id}`,
          body: { op: "add", path: "$.photos", value: "added" },
        },
      ]),
    });
    expect(await textAt(item._id, "photos.0")).toBe("added");
  });

  it.each([
    7,
    true,
    {},
    "base64:***",
    "base64:A",
    "\ud800",
    { content: "a", filename: 1 },
    { content: "a", path: "b" },
  ])("refuses %j, naming the field", async (attachment) => {
    const { send } = await open();
    const answer = await send("POST", "", { title: "Sample", attachment });
    expect(answer).toMatchObject({ status: 400, body: { issues: [{ path: "attachment" }] } });
  });

  it("places parts in dicts and lists, before or after _json", async () => {
    const { send, textAt, keys } = await open();
    const json = { title: "Sample", photos: ["zero", null], extra: { pages: [{ label: "first" }] } };
    const { body } = await send(
      "POST",
      "",
      form(
        ["photos", "two", "2.txt"],
        ["photos.1", "one", "1.txt"],
        ["_json", JSON.stringify(json), "blob"],
        ["extra.pages.0.scan", "page", "p.txt"],
        ["extra.scan", "as text"],
        ["icon", "icon", "i.txt"],
      ),
    );
    const paths = ["photos.0", "photos/1", "photos.2", "extra/pages/0/scan", "extra.scan", "icon"];
    expect(await Promise.all(paths.map((path) => textAt(body._id, path)))).toEqual([
      "zero",
      "one",
      "two",
      "page",
      "as text",
      "icon",
    ]);
    expect(body.extra.pages[0].label).toBe("first");

    const put = await send(
      "PUT",
      `/${body._id}`,
      form(["_json", { photos: [body.photos[2], null] }], ["photos.1", "new", "n.txt"]),
    );
    expect(put.body.photos).toEqual([body.photos[2], expect.objectContaining({ filename: "n.txt" })]);
    expect(await keys()).toEqual(keysOf(...put.body.photos, body.extra.scan, body.extra.pages[0].scan));
  });

  it("takes parts in a PATCH", async () => {
    const { send, create, textAt, keys } = await open();
    const { _id, photos } = await create({ photos: ["a", "b"] });
    const operation = { op: "replace", path: "$.title", value: "Patched" };
    const { body } = await send(
      "PATCH",
      `/${_id}`,
      form(
        ["photos.1", "B", "b.txt"],
        ["photos", "c", "c.txt"],
        ["attachment", "d", "d.txt"],
        ["_json", operation],
      ),
    );
    expect(body).toMatchObject({
      title: "Patched",
      photos: [photos[0], { filename: "b.txt" }, { filename: "c.txt" }],
    });
    expect(await textAt(_id, "attachment")).toBe("d");
    const failed = await send(
      "PATCH",
      `/${_id}`,
      form(["attachment", "e", "e.txt"], ["_json", { op: "test", path: "/title", value: "" }]),
    );
    expect(failed.status).toBe(409);
    expect(await keys()).toEqual(keysOf(...body.photos, body.attachment));
  });

  it("changes nothing for an item sent back as it was read, or a file input left empty", async () => {
    const { send, create, keys } = await open();
    const item = await create({ attachment: "a", icon: "b", photos: ["c"] });
    expect((await send("PUT", `/${item._id}`, item)).body).toEqual(item);
    const blank = `${partHead("attachment", "").slice(0, -2)}Content-Type: application/octet-stream\r\n\r\n\r\n--b--`;
    expect((await send("PUT", `/${item._id}`, blank, raw)).body).toEqual(item);
    const renamed = await send("PUT", `/${item._id}`, {
      attachment: { ...item.attachment, filename: "b.html" },
    });
    expect(renamed.body.message).toContain("cannot have its filename changed");
    expect(await keys()).toEqual(keysOf(item.attachment, ...item.photos));
  });

  it("moves a file from its work store to its storage store", async () => {
    const store = memoryStore();
    const { send, textAt, keys } = await open({}, store);
    const { body } = await send("POST", "", form(titled, ["archived", "moved", "a.txt"]));
    expect(await textAt(body._id, "archived")).toBe("moved");
    expect(await store.read(keysOf(body.archived)[0])).toBeDefined();
    expect((await send("POST", "", form(["archived", "invalid", "a.txt"]))).status).toBe(400);
    expect(await keys()).toEqual(keysOf(body.archived));
  });

  it("describes a field's limits", async () => {
    const { send } = await open();
    const { sub_scheme } = (await send("POST", "/_meta", { cover: "not an image" })).body.item;
    expect(sub_scheme.cover).toMatchObject({ type_short: "File", mime_types: ["image/*"], max_size: 1024 });
  });
});

describe("an action's file", () => {
  it("is readable, and gone afterwards unless an item keeps it", async () => {
    const { send, create, textAt, keys } = await open();
    const { _id } = await create();
    const run = (json, upload = "given") =>
      send("POST", `/_actions/attach/${_id}`, form(["upload", upload, "u.txt"], ["_json", json]));
    expect((await run({})).body.result).toEqual({ text: "given", filename: "u.txt", size: 5 });
    expect((await send("POST", `/_actions/attach/${_id}`, { upload: "base64:YQ==" })).body.result.text).toBe(
      "a",
    );
    expect((await run({ to: ["attachment"], fail: true })).status).toBe(500);
    expect((await run({ to: ["attachment", "cover"] })).status).toBe(415);
    expect((await run({ to: ["icon"] }, "x".repeat(201))).status).toBe(413);
    expect((await send("POST", `/_actions/attach/${_id}`, { upload: "x".repeat(2049) })).status).toBe(413);
    expect(await keys()).toEqual([]);

    const { item } = (await run({ to: ["attachment", "archived", "icon"] })).body;
    expect(await keys()).toEqual(keysOf(item.attachment, item.archived));
    await send("PUT", `/${_id}`, { attachment: null });
    expect([await textAt(_id, "archived"), await textAt(_id, "icon")]).toEqual(["given", "given"]);
  });
});

describe("a blob's bytes", () => {
  it("are in no answer, filter or history", async () => {
    const { send, create } = await open();
    const { _id } = await create({ icon: "secret" });
    const data = Buffer.from("secret").toString("base64");
    for (const path of [
      "",
      `/${_id}`,
      `/${_id}/_history`,
      "/_selections/icons",
      "?_fields=icon",
      "?icon.size=6",
      "?icon.$null=false",
      "?icon.filename.$re=txt",
    ]) {
      const { status, text } = await send("GET", path);
      expect([path, status, text.includes("icon.txt"), text.includes(data)]).toEqual([
        path,
        200,
        true,
        false,
      ]);
    }
    const queries = [
      `icon.data=${data}`,
      `icon.data.$re=${data}`,
      `icon.$contains=${data}`,
      `icon.$re=${data}`,
      "icon=secret",
      "_fields=icon.data",
      "_sort=icon.data",
      "attachment.store=default",
      "photos.store=default",
      "extra.pages.scan.store=default",
    ];
    for (const query of queries)
      expect([query, (await send("GET", `?${query}`)).status]).toEqual([query, 400]);
    expect((await send("GET", `?_q=${data}`)).body.total).toBe(0);
    expect((await send("PATCH", `/${_id}`, { op: "copy", from: "/icon/data", path: "/title" })).status).toBe(
      400,
    );
    await send("DELETE", `/${_id}`);
    expect((await send("GET", "/_deleted")).text).not.toContain(data);
  });
});

it("filters on a file's name, type and size, also in a list", async () => {
  const { send, create } = await open();
  await create();
  await create({
    photos: ["a", { filename: "b.csv", content: "b,c" }],
    extra: { pages: [{ scan: "four" }] },
  });
  for (const query of [
    "photos.filename=b.csv",
    "photos.content_type=text/csv",
    "extra.pages.scan.size.$gt=3",
    "photos.$null=false",
    "photos.$null=true",
  ])
    expect([query, (await send("GET", `?${query}`)).body.total]).toEqual([query, 1]);
});

it("knows the user for a part that comes long after the request began", async () => {
  const { begin, keys } = await open();
  const { req, answer } = begin("POST", "");
  req.write(partHead("attachment", "a") + "x".repeat(100_000));
  await expect.poll(async () => (await keys()).length, { timeout: 20_000 }).toBe(1);
  req.end(`\r\n${partHead("photos", "b")}b\r\n${partHead("_json")}{"title":"Sample"}\r\n--b--`);
  expect((await answer).body._meta.created_by.login).toBe("clerk");
});

describe("history", () => {
  it("restores a version whose files are still there, and no other", async () => {
    const { send, create, textAt } = await open();
    const { _id } = await create({ attachment: "first", icon: "icon" });
    await send("PUT", `/${_id}`, { title: "Changed" });
    expect((await send("POST", `/${_id}/_history/1/restore`)).body.title).toBe("Sample");
    await send("PUT", `/${_id}`, { attachment: "second" });
    expect(await send("POST", `/${_id}/_history/1/restore`)).toMatchObject({
      status: 409,
      body: { issues: [{ path: "attachment" }] },
    });
    expect(await textAt(_id, "attachment")).toBe("second");
  });
});

describe("a refused upload", () => {
  it("is answered before it has all been sent", async () => {
    const { begin, create, keys } = await open();
    const [{ _id }, hidden] = [await create(), await create({ hidden: true })];
    for (const [status, method, path, user, name, headers] of [
      [401, "POST", "", null, "attachment"],
      [403, "POST", "", reader, "attachment"],
      [403, "PUT", `/${_id}`, reader, "attachment"],
      [403, "PATCH", `/${_id}`, staff, "contract"],
      [403, "POST", `/_actions/attach/${_id}`, reader, "upload"],
      [404, "PUT", `/${hidden._id}`, reader, "attachment"],
      [404, "POST", `/_actions/absent/${_id}`, staff, "upload"],
      [412, "PUT", `/${_id}`, staff, "attachment", { "if-match": '"9"' }],
      [400, "POST", "", staff, "title"],
      [413, "POST", "", staff, "cover"],
      [413, "POST", "", staff, "icon"],
    ] as const) {
      const { req, answer } = begin(method, path, user, headers);
      req.write(partHead(name, "a.png") + "x".repeat(2000));
      expect([method, name, (await answer).status]).toEqual([method, name, status]);
      req.destroy();
    }
    expect(await keys()).toEqual([]);
  });

  it("is judged by its content, and to the byte", async () => {
    const { send } = await open();
    const post = (content, name = "a.png") =>
      send("POST", "", form(titled, ["cover", content, name, "image/png"]));
    expect(await post("<html>")).toMatchObject({
      status: 415,
      body: { error: "MediaTypeError", issues: [{ path: "cover" }] },
    });
    expect((await post(Buffer.concat([PNG], 1024), "a.txt")).body.cover).toMatchObject({
      content_type: "image/png",
      size: 1024,
    });
    expect((await post(Buffer.concat([PNG], 1025))).body).toMatchObject({
      error: "LimitError",
      message: expect.stringContaining("1024 bytes"),
    });
    expect((await post(Buffer.concat([PNG], 20_000_000))).status).toBe(413);
  });

  it("is held to the limits on parts and sizes", async () => {
    const { send, begin, keys } = await open({
      parts: 4,
      bodySize: 300,
      uploadSize: 5000,
      uploadIdleSeconds: 600,
    });
    const photos = (count) => Array.from({ length: count }, () => ["photos", "a", "a.txt"]);
    for (const [body, message] of [
      [form(titled, ...photos(4)), "at most 4 parts"],
      [form(["_json", { title: "x".repeat(300) }]), "at most 300 bytes"],
      [form(["_json", "x".repeat(301), "blob"]), "at most 300 bytes"],
      [form(["icon", "x".repeat(200), "a"], ["attachment", "x".repeat(200)]), "at most 300 bytes"],
      [form(["attachment", "x".repeat(5000), "a"]), "at most 5000 bytes"],
    ])
      expect(await send("POST", "", body)).toMatchObject({
        status: 413,
        body: { message: expect.stringContaining(message) },
      });
    const { req, answer } = begin("POST", "");
    req.write(partHead("attachment", "a") + "x".repeat(6000));
    expect((await answer).body.message).toContain("at most 5000 bytes");
    expect(await keys()).toEqual([]);
    expect((await send("POST", "", form(titled, ...photos(3)))).status).toBe(200);
  });

  it("is held to the limit on the files of a list", async () => {
    const { send, keys } = await open();
    const answer = await send("POST", "", { title: "Sample", photos: Array(1001).fill("a") });
    expect([answer.status, answer.body.message]).toEqual([413, "photos may hold at most 1000 files"]);
    expect(await keys()).toEqual([]);
  });

  it("is given up when it stands still", async () => {
    const { begin, keys } = await open({ uploadIdleSeconds: 0.1 });
    const { req, answer } = begin("POST", "");
    req.write(partHead("attachment", "a") + "x".repeat(100_000));
    expect((await answer).body.message).toContain("stood still");
    expect(await keys()).toEqual([]);
  });

  it("is a 400 when it is malformed", async () => {
    const { send, keys } = await open();
    const whole = `${partHead("attachment", "a.txt")}whole\r\n`;
    const bodies = [
      "",
      "no parts",
      `${whole}${partHead("photos", "a.txt")}cut off`,
      `${whole}--b\r\nbad header\r\n\r\n\r\n--b--`,
      `${whole}--b\r\n__proto__: a\r\nconstructor: b\r\n\r\n\r\n--b--`,
      `${whole}--b\r\nContent-Disposition: form-data\r\n\r\n\r\n--b--`,
      `${whole}${whole}--b--`,
      ...["photos.5", "photos.999999999", "photos.-1", "__proto__.a", "extra", "title"].map(
        (name) => `${partHead("_json")}{"title":"a"}\r\n${partHead(name, "a.txt")}a\r\n--b--`,
      ),
      ...["[]", '{"extra":1}', '{"photos":{}}'].map(
        (json) =>
          `${partHead("_json")}${json}\r\n${partHead("extra.scan", "a")}a\r\n${partHead("photos.0", "a")}a\r\n--b--`,
      ),
    ];
    for (const body of bodies)
      expect([body, (await send("POST", "", body, raw)).status]).toEqual([body, 400]);
    expect((await send("POST", "", whole, { "content-type": "multipart/form-data" })).status).toBe(400);
    expect((await send("POST", "/_query", `${whole}--b--`, raw)).status).toBe(415);
    expect(await keys()).toEqual([]);
  });
});

describe("a store that fails", () => {
  /** A store whose methods a test may replace for a while. */
  function fickle() {
    const sound = memoryStore();
    const store = { ...sound };
    return { sound, store, mend: () => Object.assign(store, sound) };
  }
  const full = Object.assign(new Error("ENOSPC: no space left, write '/sample/path'"), { code: "ENOSPC" });

  it("fails one upload, and still lets items be deleted", async () => {
    const { sound, store, mend } = fickle();
    const { send, create, textAt, keys } = await open({}, store);
    const [item, other] = [await create({ attachment: "kept" }), await create({ attachment: "deleted" })];
    async function* filling(content) {
      for await (const chunk of content) {
        yield chunk;
        throw full;
      }
    }
    for (const fills of [() => true, (key) => key.includes("/files/")]) {
      store.write = (key, content) => sound.write(key, fills(key) ? filling(content) : content);
      for (const body of [form(["attachment", Buffer.alloc(500_000), "a"]), { attachment: "lost" }]) {
        const answer = await send("PUT", `/${item._id}`, body);
        expect([answer.status, answer.body]).toEqual([
          503,
          { error: "UnavailableError", message: "The file store is full" },
        ]);
      }
    }
    store.write = () => Promise.reject(full);
    expect((await send("DELETE", `/${other._id}`)).status).toBe(200);
    expect(await textAt(item._id, "attachment")).toBe("kept");
    expect(await keys()).toEqual(keysOf(item.attachment));
    mend();
    expect((await send("PUT", `/${item._id}`, { attachment: "new" })).status).toBe(200);
  });

  it("fails one download, and never passes a cut file off as whole", async () => {
    const { sound, store, mend } = fickle();
    const { send, create, textAt } = await open({}, store);
    const { _id, attachment } = await create({ attachment: "whole" });
    store.read = () => Promise.reject(new Error("A sample failure"));
    expect((await send("GET", `/${_id}/attachment`)).status).toBe(503);
    store.read = (key) => sound.read(key, { start: 0, end: 1 });
    await expect(send("GET", `/${_id}/attachment`)).rejects.toThrow();
    mend();
    expect(await textAt(_id, "attachment")).toBe("whole");
    await sound.remove(keysOf(attachment)[0]);
    expect((await send("GET", `/${_id}/attachment`)).body.message).toContain("missing from its store");
  });

  it("serves the new file when the old one is replaced during a download's start", async () => {
    const { sound, store, mend } = fickle();
    const { send, create, textAt } = await open({}, store);
    const { _id } = await create({ attachment: "old" });
    store.read = async (key) => {
      mend();
      await send("PUT", `/${_id}`, { attachment: "new" });
      return sound.read(key);
    };
    expect(await textAt(_id, "attachment")).toBe("new");
  });

  it("closes the store's stream when a client leaves a download", async () => {
    const { sound, store } = fickle();
    const { send, url } = await open({}, store);
    const { body } = await send("POST", "", form(titled, ["attachment", Buffer.alloc(30_000_000), "a"]));
    const opened = [];
    store.read = async (key) => opened[opened.push(await sound.read(key)) - 1];
    const response = await fetch(`${url}/notes/${body._id}/attachment`, {
      headers: { "x-sample-user": JSON.stringify(staff) },
    });
    await response.body.cancel();
    await expect.poll(() => opened[0].destroyed).toBe(true);
  });
});

it("holds no database connection while an upload streams", async () => {
  const connector = await place();
  const { begin, create, keys } = await openDesk(connector, memoryStore());
  const { _id } = await create();
  const { req, answer } = begin("PUT", `/${_id}`);
  req.write(`${partHead("_json")}{"title":"New"}\r\n${partHead("attachment", "a")}${"x".repeat(100_000)}`);
  await expect.poll(async () => (await keys()).length, { timeout: 20_000 }).toBe(1);
  expect(connector.stats().busy).toBe(0);
  req.end("\r\n--b--");
  expect((await answer).body).toMatchObject({ title: "New", attachment: { size: 100_000 } });
});
