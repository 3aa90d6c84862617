import { mkdtempSync, rmSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import { crc32, deflateRawSync } from "node:zlib";
import { afterAll, beforeAll, expect, it } from "vitest";
import { freshDatabase } from "../support/database.js";
import { startChild } from "./child.js";

const MB = 1024 * 1024;
const HEAP_MB = 192;
const folder = mkdtempSync(join(tmpdir(), "backlot-limits-"));
const database = await freshDatabase();
let child: Awaited<ReturnType<typeof startChild>>;

// The limits are the defaults, and a host that ran out of heap would take every later case with it.
beforeAll(async () => {
  child = await startChild({ DATABASE_URL: database.url, BACKLOT_DATA_DIR: folder, PORT: "0" }, [
    `--max-old-space-size=${HEAP_MB}`,
  ]);
  await child.run("create", "live");
  await child.at("live").post("/vault/folders", { _id: "f" });
  const rows = `text,folder\n${"sample,f\n".repeat(10_001)}`;
  await child.at("live").send("POST", "/vault/notes/_import", rows, { "content-type": "text/csv" });
});
afterAll(async () => {
  await child?.kill();
  await database.drop();
  rmSync(folder, { recursive: true, force: true });
});

/** Sends up to 1,024 pieces with no length given, and stops when the answer comes. */
function stream(path, type, first, piece, more = {}) {
  return new Promise((resolve, reject) => {
    const headers = { host: "live.localhost", "content-type": type, ...more };
    const sending = request(
      { host: "127.0.0.1", port: child.port, method: "POST", path: `/vault${path}`, headers, agent: false },
      async (res) => {
        resolve({ status: res.statusCode, body: await json(res) });
        sending.destroy();
      },
    ).on("error", reject);
    sending.setHeader("connection", "keep-alive");
    Readable.from([first, ...Array(1024).fill(piece)]).pipe(sending);
  });
}

/** A zip of one small entry that says it unpacks to `size` bytes. */
function zipClaiming(size) {
  const [name, data] = [Buffer.from("xl/workbook.xml"), deflateRawSync("<workbook/>")];
  const words = (...pairs) =>
    Buffer.concat(
      pairs.map(([bytes, value]) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer, 0, bytes)),
    );
  const common = words(
    [2, 20],
    [2, 0],
    [2, 8],
    [4, 0],
    [4, crc32("<workbook/>")],
    [4, data.length],
    [4, size],
    [2, name.length],
    [2, 0],
  );
  const entry = Buffer.concat([words([4, 0x04034b50]), common, name, data]);
  const listing = Buffer.concat([words([4, 0x02014b50], [2, 20]), common, Buffer.alloc(14), name]);
  return Buffer.concat([
    entry,
    listing,
    words([4, 0x06054b50], [4, 0], [2, 1], [2, 1], [4, listing.length], [4, entry.length], [2, 0]),
  ]);
}

const send = (method, path, body, headers) => child.at("live").send(method, `/vault${path}`, body, headers);
const query = (body) => send("POST", "/notes/_query", body);
const part = (name) => `--b\r\nContent-Disposition: form-data; name="${name}"; filename="a"\r\n\r\n`;

it.each([
  ["body size", 10 * MB, () => stream("/notes", "application/json", '{"text":"', Buffer.alloc(MB, "x"))],
  ["JSON depth", 64, () => send("POST", "/notes", `${"[".repeat(500_000)}${"]".repeat(500_000)}`)],
  ["page size", 10_000, () => query({ _page: 1e9 })],
  ["page size, for all", 10_000, () => query({ _page: 0 })],
  ["path depth", 6, () => query({ [`${"folder.notes.".repeat(100_000)}text`]: "x" })],
  ["expansion depth", 6, () => query({ _expand: `${"folder.notes.".repeat(100_000)}folder` })],
  ["expanded items", 100_000, () => send("GET", "/notes?folder=f&_page=20&_expand=folder.notes")],
  [
    "expanded items, in all of a batch",
    100_000,
    () => {
      const path = "/notes?_page=9&_fields=folder.notes._id";
      return send("POST", "/_batch", Array(100).fill({ method: "GET", path }));
    },
  ],
  [
    "a path in a batch",
    65_536,
    () => send("POST", "/_batch", [{ method: "GET", path: `/notes?${"_sort=a&_q=a&".repeat(300_000)}` }]),
  ],
  ["filter size", 200, () => query({ _filter: { $or: Array(200_000).fill({ text: "x" }) } })],
  ["values in $in", 10_000, () => query({ "text.$in": Array(500_000).fill("x") })],
  ["pattern length", 500, () => query({ "text.$re": "a?".repeat(MB) })],
  ["pattern cost", 2000, () => query({ "text.$re": "(.{1000})".repeat(50) })],
  ["words in a search", 20, () => query({ _q: Array.from({ length: 200_000 }, (_, i) => i).join(" ") })],
  [
    "batch length",
    100,
    () => send("POST", "/_batch", Array(100_000).fill({ method: "GET", path: "/notes" })),
  ],
  [
    "patch length",
    1000,
    () => send("PATCH", "/folders/f", Array(100_000).fill({ op: "test", path: "/_id", value: "f" })),
  ],
  [
    "an XLSX's unpacked size",
    1024 * MB,
    () =>
      send("POST", "/notes/_import?_format=xlsx", zipClaiming(4_000_000_000), {
        "content-type": "application/octet-stream",
      }),
  ],
  [
    "a row of an import",
    16 * MB,
    () => send("POST", "/notes/_import", `text\n"${"x".repeat(60 * MB)}`, { "content-type": "text/csv" }),
  ],
  [
    "an upload's size",
    10 * 1024 * MB,
    () =>
      stream("/notes", "multipart/form-data; boundary=b", part("scan"), Buffer.alloc(MB), {
        "content-length": 11 * 1024 * MB,
      }),
  ],
])(
  `refuses what is past the limit on %s, gives the limit, and stays within ${HEAP_MB} MB of heap`,
  async (_what, limit, ask) => {
    const { status, body } = await ask();
    expect([status, body.error], body.message).toEqual([413, "LimitError"]);
    expect(body.message).toMatch(new RegExp(`\\b${limit}\\b`));
    expect((await send("GET", "/folders/f?_fields=name")).status).toBe(200);
  },
);

it("counts a condition once, however it is spelt", async () => {
  for (const condition of [{ text: "x" }, { "text.$gt": "x" }, { text: { $gt: "x" } }]) {
    const status = async (count) => (await query({ _filter: { $or: Array(count).fill(condition) } })).status;
    expect([await status(195), await status(201)]).toEqual([200, 413]);
  }
});

it("answers a million bad values with the first hundred", async () => {
  const { status, body } = await send("PUT", "/folders/f", { notes: Array(1_000_000).fill(0) });
  expect([status, body.issues.length]).toEqual([400, 100]);
});

it("is not held up by a Content-Type that is all spaces", async () => {
  const headers = { "content-type": `${"\u00a0".repeat(30_000)}x` };
  for (let i = 0; i < 50; i++) expect((await send("POST", "/notes", "{}", headers)).status).toBe(415);
});
