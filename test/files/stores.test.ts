import { randomBytes } from "node:crypto";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { diskStore } from "@backlot/files";
import { s3Store } from "@backlot/files-s3";
import { afterAll, describe, expect, it } from "vitest";
import { startS3 } from "../../packages/files-s3/src/server.fixture.js";
import { usePostgres } from "../core/connectors.js";
import { keysOf, openDesk, partHead, reader } from "./bench.js";
import { form, keysIn } from "./samples.js";

const { place } = usePostgres();
const s3 = await startS3();
const scratch = await mkdtemp(join(tmpdir(), "backlot-files-"));
afterAll(() => Promise.all([s3.close(), rm(scratch, { recursive: true })]));

/** Each gives a store, and all that is in it, temporary files too. */
const stores = {
  async disk() {
    const folder = await mkdtemp(join(scratch, "store-"));
    const everything = async () =>
      (await readdir(folder, { recursive: true, withFileTypes: true }))
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
        .sort();
    return { store: diskStore({ folder }), everything };
  },
  async S3() {
    const store = s3Store(await s3.bucket());
    return { store, everything: () => keysIn(store, "") };
  },
};

describe.each(Object.entries(stores))("files on %s", (_name, makeStore) => {
  async function open() {
    const { store, everything } = await makeStore();
    return { ...(await openDesk(await place(), store)), everything };
  }
  const titled = ["_json", { title: "Sample" }];

  it("keeps a name in any script, listed and downloaded", async () => {
    const { send } = await open();
    for (const name of ["Résumé 日本.pdf", "Résumé.pdf", 'a "b"; 100%.pdf']) {
      const { body } = await send("POST", "", form(titled, ["attachment", "%PDF-1.4 sample", name]));
      const [listed] = (await send("GET", `?_id=${body._id}`)).body.result;
      expect(listed.attachment).toEqual({
        filename: name,
        content_type: "application/pdf",
        size: 15,
        file_id: expect.any(String),
      });
      const { headers, text } = await send("GET", `/${body._id}/attachment?_v=1`);
      const [, plain, encoded] =
        /^attachment; filename="((?:[^"\\]|\\.)*)"(?:; filename\*=UTF-8''(.*))?$/.exec(
          headers.get("content-disposition"),
        );
      expect(encoded ? decodeURIComponent(encoded) : plain.replace(/\\(.)/g, "$1")).toBe(name);
      expect(text).toBe("%PDF-1.4 sample");
    }
  });

  it("carries a large file and an empty one unchanged", async () => {
    const { send, everything } = await open();
    const large = randomBytes(11 * 1024 * 1024);
    const { body } = await send(
      "POST",
      "",
      form(["attachment", large, "a.bin"], ["photos", "", "empty.txt"], titled),
    );
    expect((await send("GET", `/${body._id}/attachment`)).bytes.equals(large)).toBe(true);
    expect(await send("GET", `/${body._id}/photos/0`)).toMatchObject({ status: 200, text: "" });
    expect(await everything()).toEqual(keysOf(body.attachment, body.photos[0]));
  });

  it("keeps nothing of a file sent with an invalid item", async () => {
    const { send, everything } = await open();
    const upload = ["attachment", "sample", "a.txt"];
    for (const body of [
      form(upload),
      form(upload, ["_json", "{"]),
      form(upload, titled, ["cover", "text", "a.png"]),
      { attachment: "sample" },
    ])
      expect([400, 415]).toContain((await send("POST", "", body)).status);
    expect((await send("GET", "")).body.total).toBe(0);
    expect(await everything()).toEqual([]);
  });

  it("keeps nothing when the client leaves halfway", async () => {
    const { send, begin, everything } = await open();
    const { req } = begin("POST", "");
    req.write(
      `${partHead("_json")}{"title":"Sample"}\r\n${partHead("photos", "whole.txt")}whole\r\n${partHead("attachment", "half.bin")}`,
    );
    await new Promise((resolve) => req.write(Buffer.alloc(7 * 1024 * 1024), resolve));
    await expect.poll(async () => (await everything()).length, { timeout: 20_000 }).toBeGreaterThanOrEqual(3);
    req.destroy();
    await expect.poll(everything, { timeout: 20_000 }).toEqual([]);
    expect((await send("GET", "")).body.total).toBe(0);
  });

  it("never reaches a file by an id that the client chose", async () => {
    const { send, create, textAt, everything } = await open();
    const secret = await create({ hidden: true, attachment: "secret" });
    const own = await create({ photos: ["own"] });
    const claims = [
      secret.attachment,
      { ...secret.attachment, store: "default" },
      { file_id: `../files/${secret.attachment.file_id}` },
      { content: secret.attachment },
      { file_id: "x", data: "AAAA", filename: "a", content_type: "text/html", size: 3 },
      own.photos[0],
    ];
    for (const claim of claims) {
      for (const answer of [
        await send("POST", "", { title: "Sample", attachment: claim }),
        await send("PUT", `/${own._id}`, { icon: claim }),
        await send("PATCH", `/${own._id}`, { op: "replace", path: "/attachment", value: claim }),
        await send("POST", `/_actions/attach/${own._id}`, { upload: claim }),
      ])
        expect(answer).toMatchObject({
          status: 400,
          body: { issues: [{ path: expect.stringMatching(/attachment|icon|upload/) }] },
        });
    }
    expect(await textAt(secret._id, "attachment")).toBe("secret");
    expect(await everything()).toEqual(keysOf(secret.attachment, own.photos[0]));
  });

  it("serves ranges, of a file and of a blob", async () => {
    const { send, create } = await open();
    const all = "abcdefghijklmnopqrstuvwxyz";
    const item = await create({ attachment: all, icon: all });
    for (const path of ["attachment", "icon"]) {
      const get = async (range, more = {}) => {
        const { status, headers, text } = await send("GET", `/${item._id}/${path}`, undefined, {
          range,
          ...more,
        });
        return [status, headers.get("content-range"), status === 416 ? "" : text];
      };
      expect(await get("bytes=0-0")).toEqual([206, "bytes 0-0/26", "a"]);
      expect(await get("bytes=-10")).toEqual([206, "bytes 16-25/26", "qrstuvwxyz"]);
      expect(await get("bytes=-99")).toEqual([206, "bytes 0-25/26", all]);
      expect(await get("bytes=24-")).toEqual([206, "bytes 24-25/26", "yz"]);
      expect(await get("bytes=24-999")).toEqual([206, "bytes 24-25/26", "yz"]);
      for (const outside of ["bytes=26-", "bytes=99-100", "bytes=-0"])
        expect(await get(outside)).toEqual([416, "bytes */26", ""]);
      for (const ignored of ["bytes=5-2", "bytes=0-1,4-5", "lines=1-2", "bytes=-"])
        expect(await get(ignored)).toEqual([200, null, all]);
      expect(await get("bytes=0-0", { "if-range": `"${item[path].file_id}"` })).toEqual([
        206,
        "bytes 0-0/26",
        "a",
      ]);
      expect(await get("bytes=0-0", { "if-range": '"another"' })).toEqual([200, null, all]);
      expect((await send("HEAD", `/${item._id}/${path}`)).headers.get("content-length")).toBe("26");
    }
  });

  it.each([
    ["a.html", "<script>alert(1)</script>", "text/html", "text/html"],
    [
      "a.svg",
      '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>',
      "image/svg+xml",
      "image/svg+xml",
    ],
    ["a.js", "alert(1)", "text/javascript", "application/octet-stream"],
  ])("sends %s as a download that cannot run", async (name, content, type, served) => {
    const { send } = await open();
    const { body } = await send("POST", "", form(titled, ["attachment", content, name, type]));
    const { headers, text } = await send("GET", `/${body._id}/attachment`);
    expect(text).toBe(content);
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-type": served,
      "content-disposition": `attachment; filename="${name}"`,
      "content-security-policy": "default-src 'none'; sandbox",
      "x-content-type-options": "nosniff",
      "cache-control": "no-store",
    });
  });

  it("hides the file of a hidden item or field", async () => {
    const { send, create } = await open();
    const hidden = await create({ hidden: true, attachment: "secret" });
    const user = { _id: "lawyer", login: "lawyer", roles: ["STAFF", "LAWYER"] };
    const { body: shown } = await send(
      "POST",
      "",
      { title: "Sample", attachment: "open", contract: "secret" },
      { user },
    );
    const status = async (path, user) => (await send("GET", path, undefined, { user })).status;
    expect(await status(`/${shown._id}/attachment`, reader)).toBe(200);
    expect(await status(`/${shown._id}/attachment`, null)).toBe(401);
    expect(await status(`/${shown._id}/contract`, reader)).toBe(404);
    expect(await status(`/${shown._id}/contract`, user)).toBe(200);
    expect(await status(`/${hidden._id}/attachment`, reader)).toBe(404);
    for (const path of [
      "title",
      "cover",
      "photos",
      "photos/0",
      "photos/length",
      "attachment/store",
      "__proto__",
      "%00",
    ])
      expect(await status(`/${shown._id}/${path}`, user)).toBe(404);
  });

  it("removes a file when it is replaced, cleared or deleted", async () => {
    const { send, create, everything } = await open();
    const { _id, photos } = await create({ attachment: "one", photos: ["a", "b"], extra: { scan: "scan" } });
    const { body } = await send("PUT", `/${_id}`, { attachment: "two", photos: [photos[1]], extra: null });
    expect(await everything()).toEqual(keysOf(body.attachment, photos[1]));
    await send("DELETE", `/${_id}?_dry_run=true`);
    expect(await everything()).toEqual(keysOf(body.attachment, photos[1]));
    await send("DELETE", `/${_id}`);
    expect(await everything()).toEqual([]);
  });
});
