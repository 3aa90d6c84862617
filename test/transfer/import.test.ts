import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { type App, backoffice, ConflictError, collection, field, ref, refs } from "@backlot/core";
import { Resource, scopeOf } from "@backlot/core/internal";
import { type ImportError, type ImportOptions, type ImportProgress, importData } from "@backlot/transfer";
import { expect, onTestFinished, test } from "vitest";
import { exported, itemsOf, useDatabase } from "./apps.js";

const committed: string[] = [];
const teams = collection("teams", {
  name: field.string({ required: true, unique: true }),
  size: field.int({ required: true, default: 5 }),
  captain: ref("players"),
  players: refs("players", { reverse: "team", onDelete: "unlink" }),
})
  .options({ history: true })
  .on("before_save", ({ item }) => {
    if (item.name === "Refused") throw new ConflictError("No team may be called that");
  })
  .on("committed", ({ item }) => void committed.push(item.name));
const players = collection("players", {
  code: field.string({ unique: true }),
  age: field.int({ min: 0 }),
  team: ref("teams", { reverse: "players" }),
  mentor: ref("players"),
  games: refs("games", { reverse: "lineup", onDelete: "unlink" }),
});
const games = collection("games", {
  host: ref("teams", { required: true }),
  lineup: refs("players", { reverse: "games", onDelete: "unlink" }),
});
const league = backoffice("league", [games, players, teams]);
const database = useDatabase();

const load = (app: App, name: string, text: string, options: ImportOptions = {}) =>
  importData(app, Readable.from([text]), { filename: `${name}.csv`, ...options });
const failure = (work: Promise<unknown>) =>
  work.then(
    () => expect.unreachable(),
    (error: ImportError) => error,
  );
const places = ({ issues }: ImportError) => issues.map(({ file, row, path }) => `${file}:${row}:${path}`);
const rows = (count: number, row: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${row(i + 1)}\n`).join("");

async function folderOf(files: Record<string, string>): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "backlot-folder-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  return folder;
}

test("a folder's files may refer to each other in a circle, and both sides of a list keep their order", async () => {
  const app = await database.open(league);
  const folder = await folderOf({
    "games.csv": "_id,host.name,lineup\ng1,Reds,p2;p1\ng2,Blues,p1;p2\n",
    "Players.jsonl":
      '{"_id":"p1","code":"A","team":"t1","games":["g2","g1"]}\n{"_id":"p2","team":{"name":"Blues"},"games":["g1","g2"]}',
    "teams.csv": "_id,name,size,Captain code\nt1,Reds,,A\nt2,Blues,7,\n",
    "notes.csv": "not,a,collection",
    "._teams.csv": "\0",
  });
  const two = { created: 2, updated: 0 };
  expect(await importData(app, folder)).toEqual({ games: two, players: two, teams: two });
  expect(await itemsOf(app, "teams")).toEqual([
    { _id: "t1", name: "Reds", size: 5, captain: "p1", players: ["p1"] },
    { _id: "t2", name: "Blues", size: 7, captain: null, players: ["p2"] },
  ]);
  expect(await itemsOf(app, "games")).toEqual([
    { _id: "g1", host: "t1", lineup: ["p2", "p1"] },
    { _id: "g2", host: "t2", lineup: ["p1", "p2"] },
  ]);
  expect((await itemsOf(app, "players")).map((player) => player.games)).toEqual([
    ["g2", "g1"],
    ["g1", "g2"],
  ]);
});

test("a row may refer to one in a later batch, by id or by a unique field, and items keep the file's order", async () => {
  const app = await database.open(league);
  const progress: ImportProgress[] = [];
  const text = `_id,code,mentor,mentor.code\nz,,1,\ny,,,C2\n${rows(1200, (i) => `${1201 - i},C${1201 - i},,`)}`;
  await load(app, "players", text, { onProgress: (step) => progress.push(step) });
  const items = await itemsOf(app, "players");
  expect(items.slice(0, 3)).toMatchObject([
    { _id: "z", mentor: "1" },
    { _id: "y", mentor: "2" },
    { _id: "1200" },
  ]);
  expect(progress.map((step) => step.rows)).toEqual([1000, 1202]);
  expect(progress.at(-1)).toMatchObject({ collection: "players", fraction: 1 });
});

test("one bad row stores nothing, and is named by file, row and column; rows that refer to it are not blamed", async () => {
  const app = await database.open(league);
  const folder = await folderOf({
    "teams.csv": "_id,name,size\n1,Reds,1\n\n2,Blues,many\n3,,1\n",
    "players.csv": "_id,age,team,mentor\n1,-1,2,\n2,1,3,1\n3,1,9,\n4,1,1,9\n",
    "games.csv": "host,lineup\n3,1;2\n",
  });
  const error = await failure(importData(app, folder));
  expect(places(error)).toEqual([
    "teams.csv:4:size",
    "teams.csv:5:name",
    "players.csv:2:age",
    "players.csv:4:team",
    "players.csv:5:mentor",
  ]);
  expect(error.message).toContain('teams.csv, row 4, column size: has "many"');
  expect(await itemsOf(app, "teams")).toEqual([]);
});

test("the report has the first 100 issues and the count", async () => {
  const app = await database.open(league);
  const error = await failure(
    load(app, "players", `mentor,age\nnobody,1\n${rows(2400, (i) => `,${i % 2 ? -1 : 1}`)}`),
  );
  expect(error.count).toBe(1201);
  expect(error.issues.map(({ row }) => row)).toEqual([2, ...Array.from({ length: 99 }, (_, i) => 3 + 2 * i)]);
});

test("a taken value and an event's refusal each get their row", async () => {
  const app = await database.open(league);
  await load(app, "teams", "_id,name\n1,Reds");
  const error = await failure(load(app, "teams", "_id,name\n1,Golds\n2,Reds\n3,Blues\n4,Blues\n5,Greens"));
  expect(places(error)).toEqual(["teams.csv:2:_id", "teams.csv:3:name", "teams.csv:5:name"]);
  const refused = await failure(load(app, "teams", "name\nA\nB\nRefused\nC"));
  expect(refused.issues).toMatchObject([{ row: 4, message: "No team may be called that" }]);
});

test("a dry run counts, and keeps nothing; a real one fires events and writes history", async () => {
  const app = await database.open(league);
  committed.length = 0;
  expect(await load(app, "teams", "_id,name\n1,Reds", { dryRun: true })).toEqual({
    teams: { created: 1, updated: 0 },
  });
  expect([await itemsOf(app, "teams"), committed]).toEqual([[], []]);
  await load(app, "teams", "_id,name\n1,Reds");
  expect(committed).toEqual(["Reds"]);
  expect((await new Resource(scopeOf(app), "teams").history("1")).result).toMatchObject([{ op: "create" }]);
});

test("an upsert matches on _id or a unique field, and changes only the columns that it has", async () => {
  const app = await database.open(league);
  await load(app, "players", "_id,code,age,mentor\n1,A,20,2\n2,B,30,");
  const upsert = (text: string, by: boolean | string = true) => load(app, "players", text, { upsert: by });
  expect(await upsert("_id,code,age\n1,Z,\n,B,31\n,A,40\n,A,41")).toEqual({
    players: { created: 1, updated: 3 },
  });
  expect(await itemsOf(app, "players")).toMatchObject([
    { _id: "1", code: "Z", age: null, mentor: "2" },
    { _id: "2", code: "B", age: 31 },
    { code: "A", age: 41 },
  ]);
  expect(await upsert("code,age\nB,32", "code")).toEqual({ players: { created: 0, updated: 1 } });
  await expect(upsert("age\n1")).rejects.toThrow("needs a column to match items by: _id or code");
  await expect(upsert("age\n1", "age")).rejects.toThrow("no unique field");
});

test("a unique name finds its item however its accents are composed, and an exact one comes first", async () => {
  const app = await database.open(league);
  const [composed, decomposed] = ["Caf\u00e9", "Cafe\u0301"];
  await load(app, "teams", `_id,name\n1,${composed}`);
  expect(await load(app, "teams", `name,size\n${decomposed},9`, { upsert: true })).toEqual({
    teams: { created: 0, updated: 1 },
  });
  await load(app, "players", `team.name\n${composed}`);
  await load(app, "teams", `_id,name\n2,${composed}`);
  await load(app, "players", `team.name\n${composed}\n${decomposed}`);
  expect((await itemsOf(app, "players")).map(({ team }) => team)).toEqual(["1", "2", "1"]);
});

test("a reference is not given by a field that is not unique, or by two columns that disagree", async () => {
  const app = await database.open(league);
  await load(app, "teams", "_id,name\n1,Reds\n2,Blues");
  await expect(load(app, "players", "team.size\n5")).rejects.toThrow("column team.size: is not unique");
  await expect(load(app, "players", "team,team.name\n1,Blues")).rejects.toThrow("means another item");
  await expect(load(app, "players", "team.name\nGolds")).rejects.toThrow(
    'refers to no item of teams: "Golds"',
  );
});

test("an exported derived list neither fails nor moves anything; one in a row with no id links its members", async () => {
  const app = await database.open(league);
  await load(app, "players", "_id\np1\np2");
  await load(app, "teams", "name,players\nReds,p1;p2");
  const file = String(await exported(app, "teams", {}));
  await expect(load(await database.open(league), "teams", file)).resolves.toEqual({
    teams: { created: 1, updated: 0 },
  });
  await load(app, "teams", "name,players\nBlues,p2");
  await load(app, "teams", file, { upsert: true });
  expect((await itemsOf(app, "teams")).map((team) => team.players)).toEqual([["p1"], ["p2"]]);
});

test("a required list is imported after its members", async () => {
  const app = await database.open(
    backoffice("crews", [
      collection("crews", { members: refs("members", { reverse: "crew", required: true }) }),
      collection("members", { crew: ref("crews", { reverse: "members" }) }),
    ]),
  );
  await importData(app, await folderOf({ "crews.csv": "_id,members\nc,m", "members.csv": "_id,crew\nm,c" }));
  expect(await itemsOf(app, "crews")).toEqual([{ _id: "c", members: ["m"] }]);
});

test("after ids 1 to 3, a new item collides with none", async () => {
  const app = await database.open(league);
  await load(app, "players", "_id\n1\n2\n3");
  const { _id } = await app.players.create({});
  expect((await itemsOf(app, "players")).map((item) => item._id)).toEqual(["1", "2", "3", _id]);
});

test("an import that is stopped keeps nothing", async () => {
  const app = await database.open(league);
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: () => stop.abort() };
  await expect(load(app, "players", `age\n${rows(1500, String)}`, options)).rejects.toThrow("aborted");
  expect(await itemsOf(app, "players")).toEqual([]);
});

test("70,000 rows of 10 columns are all stored", async () => {
  const names = [..."abcdefghij"];
  const app = await database.open(
    backoffice("wide", [collection("rows", Object.fromEntries(names.map((name) => [name, field.int()])))]),
  );
  await load(app, "rows", `${names}\n${rows(70_000, (i) => names.map(() => i).join())}`);
  const page = await new Resource(scopeOf(app), "rows").list({ skip: 69_999 });
  expect(page).toMatchObject({ total: 70_000, result: [{ a: 70_000, j: 70_000 }] });
});

test("a path that cannot be imported says why", async () => {
  const app = await database.open(league);
  const folder = await folderOf({ "other.csv": "name\nReds" });
  await expect(importData(app, folder)).rejects.toThrow("has no file named after a collection");
  await expect(importData(app, join(folder, "other.csv"))).rejects.toThrow("--collection");
  await expect(importData(app, join(folder, "teams.csv"))).rejects.toThrow("There is no file");
  await expect(importData(app, await folderOf({ "teams.csv": "", "teams.json": "" }))).rejects.toThrow(
    "Both teams.csv and teams.json",
  );
});
