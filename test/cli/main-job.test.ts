import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { sharedData } from "../support/data.js";
import { type Visitor, visitor } from "../support/host.js";
import { programPath } from "../support/programs.js";
import { DEMO, type Installation, install, type Running } from "./processes.js";

const chinook = sharedData("chinook");
const hasCurl = programPath("curl") !== undefined;
if (!hasCurl) process.stderr.write("Skipping the test of the printed curl line: curl is not installed.\n");

const READY = /ready at http:\/\/localhost:(\d+)/;

let site: Installation;
let demo: Running;
let port: number;
let password: string;
let shop: Visitor;

async function signIn(hostName: string, given = password): Promise<Visitor> {
  const { status, body } = await visitor(port, hostName).post("/login", { login: "admin", password: given });
  expect(status).toBe(200);
  return visitor(port, hostName, body.token);
}

async function startDemo(): Promise<void> {
  demo = site.start(DEMO);
  port = Number((await demo.prints(READY))[1]);
}

beforeAll(async () => {
  site = await install({ embedded: true });
  // A first run that dies once it has made its first tenant.
  const doomed = site.start(DEMO, [], {
    NODE_OPTIONS: `--import=${new URL("die.fixture.js", import.meta.url)}`,
  });
  expect((await doomed.ended).stdout).toBe("");
  await startDemo();
  password = (await demo.prints(/password: +(\w+)/))[1] as string;
});

afterAll(() => site?.remove());

describe("npm start", () => {
  test("finishes an interrupted first run, and has the samples when it says that it is ready", async () => {
    const [acme, globex, operator] = await Promise.all(
      ["acme.localhost", "globex.localhost", "localhost"].map((name) => signIn(name)),
    );
    expect((await acme.get("/library/books")).body.total).toBe(24);
    expect((await acme.get("/library/books?borrowed=true")).body.total).toBe(7);
    expect((await globex.get("/store/invoices?lines.$null=false")).body.total).toBe(10);
    expect((await operator.get("/platform/tenants?_sort=name")).body.result).toMatchObject([
      { name: "acme", app: "library" },
      { name: "globex", app: "store" },
    ]);
  });

  test.skipIf(!hasCurl)("prints a curl line that works", async () => {
    const [line] = await demo.prints(/curl .*/);
    const { stdout } = await promisify(execFile)("sh", ["-c", line], { env: { PATH: process.env.PATH } });
    expect(JSON.parse(stdout)).toMatchObject({ total: 24 });
  });
});

describe("while it serves", () => {
  beforeAll(async () => {
    expect(await site.json("tenant", "create", "shop", "--app", "store")).toMatchObject([{ name: "shop" }]);
    const { code, stdout } = await site.run(["user", "create", "shop", "admin", "--role", "ADMIN"]);
    expect(code).toBe(0);
    shop = await signIn("shop.localhost", stdout.trim());
  });

  test("an import with one bad row stores nothing, and names the file, row and column", async () => {
    const folder = join(site.folder, "bad");
    await mkdir(folder);
    await writeFile(join(folder, "media_types.csv"), "_id,name\n1,Sample\n");
    const header = "name,media_type,milliseconds,unit_price";
    await writeFile(join(folder, "tracks.csv"), `${header}\nGood,1,1000,0.99\nBad,1,long,0.99\n`);
    const { code, stdout, stderr } = await site.run(["import", "shop", folder]);
    expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
    expect(stderr).toMatch(/tracks\.csv.*row 3.*milliseconds/);
    expect((await shop.get("/store/media_types")).body.total).toBe(0);
  });

  describe.skipIf(!chinook)("Chinook", () => {
    beforeAll(async () => {
      expect(await site.json("import", "shop", chinook as string)).toMatchObject({
        tracks: { created: 3503, updated: 0 },
      });
    });

    test("every value of the files reads back", async () => {
      const files = (await readdir(chinook as string)).filter((name) => name.endsWith(".csv"));
      expect(files).toHaveLength(10);
      for (const file of files) {
        const [paths = [], ...rows] = parse(await readFile(join(chinook as string, file)));
        const { result } = (await shop.get(`/store/${file.replace(".csv", "")}?_page=0`)).body;
        const cellOf = (item: object, path: string): string => {
          const value = path.split(".").reduce((inner, key) => inner[key], item);
          return Array.isArray(value) ? value.join(";") : String(value ?? "").replace(/\.000Z$/, "");
        };
        expect(result.map((item: object) => paths.map((path) => cellOf(item, path)))).toEqual(rows);
      }
    });

    test("references are followed, cascade and block", async () => {
      const total = async (query: string) => (await shop.get(`/store/${query}`)).body.total;
      expect(await total("tracks?album.artist.name=Iron Maiden")).toBe(213);
      expect((await shop.delete("/store/invoices/1")).body.deleted).toEqual({
        invoices: 1,
        invoice_lines: 2,
      });
      expect((await shop.delete("/store/albums/1")).status).toBe(409);
      expect([await total("albums"), await total("tracks"), await total("invoice_lines")]).toEqual([
        347, 3503, 2238,
      ]);
    });
  });

  test("another tenant sees none of it, and refuses its token", async () => {
    const { _id } = (await shop.post("/store/artists", { name: "Only in shop" })).body;
    const globex = await signIn("globex.localhost");
    expect((await globex.get(`/store/artists/${_id}`)).status).toBe(404);
    expect((await globex.get("/store/tracks?album.artist.name=Iron Maiden")).body.total).toBe(0);
    expect((await visitor(port, "globex.localhost", shop.token).get("/store/artists")).status).toBe(401);
  });

  test("a second one on that port says so in one line", async () => {
    const { code, stderr } = await site.start(DEMO, [], { PORT: String(port) }).ended;
    expect(code).toBe(1);
    expect(stderr).toMatch(/^error: Port \d+ is already in use.*\n$/);
  });
});

test("a later run creates nothing, even in place of a deleted sample, and the last one out stops Postgres", async () => {
  await site.json("tenant", "delete", "acme", "--yes");
  // Under npm, one Ctrl+C arrives twice.
  demo.child.kill("SIGINT");
  expect((await demo.stop("SIGINT")).code).toBe(0);
  expect(existsSync(join(site.folder, "data/postgres/cluster/postmaster.pid"))).toBe(false);

  await startDemo();
  expect((await visitor(port, "acme.localhost").get("/me")).body.error).toBe("TenantNotFoundError");
  await signIn("globex.localhost");
  const { stdout } = await demo.stop();
  expect(stdout).toContain("backlot user passwd globex admin");
  expect(stdout).not.toMatch(/acme|^ +password:/m);
});
