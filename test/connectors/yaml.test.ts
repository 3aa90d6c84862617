import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { yaml } from "@backlot/connector-yaml";
import { backoffice, collection, field } from "@backlot/core";
import { expect, it, onTestFinished } from "vitest";
import { filesIn, scratchFolders } from "./places.js";
import { company } from "./sample.js";

const folder = scratchFolders();

function storeWith(files: Record<string, string>, path = folder()) {
  mkdirSync(join(path, "users"), { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(path, name), text);
  const connector = yaml({ path });
  onTestFinished(() => connector.close());
  return { path, connector };
}

it("reads bare ids and dates, fills in defaults, and keeps keys that it does not know", async () => {
  const { path, connector } = storeWith({
    "users/14010209247368267359.yml":
      "_id: 14010209247368267359\nborn: 2001-02-03\nseen: 2026-01-02 03:04:05.250000\nnick: Sample\nother: kept # why\n",
  });
  const fields = {
    born: field.date(),
    seen: field.datetime(),
    level: field.int({ default: 3 }),
    name: field.string({ renamedFrom: "nick" }),
  };
  const app = await backoffice("old", [collection("users", fields)]).open(connector);
  expect((await app.users.list({ filter: { level: 3, name: "Sample" } })).result).toMatchObject([
    {
      _id: "14010209247368267359",
      born: "2001-02-03",
      seen: "2026-01-02T03:04:05.250Z",
      _meta: { version: 1 },
    },
  ]);
  await app.users.update("14010209247368267359", { name: "Other" });
  const text = filesIn(path)["users/14010209247368267359.yml"];
  expect(text).toMatch(/^other: kept # why\n(.|\n)*^name: Other$/m);
  expect(text).not.toContain("nick");
});

it.each([
  ["_id: '1'\nname: a\nname: b\n", /^users\/1\.yml, line 3: /],
  ["- a list\n", /^users\/1\.yml, line 1: an item must be a mapping/],
  ["name: a\n_id: '2'\n", /^users\/1\.yml, line 2: its _id/],
])("names the file and line of %j, and recovers when it is mended", async (text, message) => {
  const { path, connector } = storeWith({ "users/1.yml": text });
  const app = await company.open(connector);
  await expect(app.users.list()).rejects.toThrow(message);
  writeFileSync(join(path, "users/1.yml"), "name: Mended\n");
  expect((await app.users.load("1")).name).toBe("Mended");
});

it("keeps an id inside its folder", async () => {
  const { path, connector } = storeWith({ "outside.yml": "name: Outside\n" });
  const app = await company.open(connector);
  await expect(app.users.load("../outside")).rejects.toMatchObject({ status: 404 });
  await app.users.create({ _id: "../outside", name: "Inside" });
  expect(filesIn(path)["outside.yml"]).toBe("name: Outside\n");
  expect(readdirSync(join(path, "users"))).toHaveLength(1);
});

it("lets a second opener read, and refuses its writes until the first closes", async () => {
  const { path, connector } = storeWith({});
  const first = await company.open(connector);
  const second = await company.open(storeWith({}, path).connector);
  await first.users.create({ _id: "1" });
  expect(await second.users.count()).toBe(1);
  await expect(second.users.create({})).rejects.toThrow(/Another process is writing/);
  await first.close();
  await second.users.create({});
  expect(await second.users.count()).toBe(2);
});

it("undoes a failed transaction to the byte, and one that a crash cut short", async () => {
  const { path, connector } = storeWith({
    "users/1.yml": "name:   Spaced  # as typed\n",
    "users/2.yml": "name: Gone\n",
  });
  const before = filesIn(path);
  const crashed = folder();
  const app = await company.open(connector);
  const failing = app.transaction(async () => {
    await app.sites.create({ users: ["1"] });
    await app.users.delete("2");
    // What a process that was killed here leaves, once its lock has run out.
    cpSync(path, crashed, { recursive: true, filter: (file) => !file.endsWith(".backlot-lock") });
    throw new Error("on purpose");
  });
  await expect(failing).rejects.toThrow("on purpose");
  expect(filesIn(path)).toEqual(before);
  expect(filesIn(crashed)).not.toEqual(before);
  await company.open(storeWith({}, crashed).connector);
  expect(filesIn(crashed)).toEqual(before);
});

it("does not acknowledge a transaction whose lock was lost", async () => {
  const { path, connector } = storeWith({});
  const app = await company.open(connector);
  const write = () => app.users.create({}).catch((error: Error) => error.message);
  const losing = app.transaction(async () => {
    await write();
    rmSync(join(path, ".backlot-lock"), { recursive: true });
    await expect.poll(write, { timeout: 10_000 }).toMatch(/lost its lock/);
    // A read that finds the folder changed also looks for a journal to play back.
    writeFileSync(join(path, "users", "by-hand.yml"), "name: Sample\n");
    await app.users.count();
  });
  await expect(losing).rejects.toThrow(/lost its lock/);
  await app.users.create({});
  expect(await app.users.count()).toBe(2);
});
