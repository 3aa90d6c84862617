import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { copy } from "@backlot/connector";
import { yaml } from "@backlot/connector-yaml";
import { describe, expect, it, onTestFinished } from "vitest";
import { parse } from "yaml";
import { sharedData } from "../support/data.js";
import { filesIn, places } from "./places.js";
import { company } from "./sample.js";

const data = sharedData("backo-yaml") ?? "";
const { folder, tenant } = await places();

interface Expected {
  _id: string;
  users?: string[];
  site?: string;
}

/** backo's answers, with their times in our form. */
function expected(name: string): Expected[] {
  const text = readFileSync(join(data, "expected.json"), "utf8");
  return JSON.parse(text, (key, value) => (/^[cm]time$/.test(key) ? `${value}.000Z` : value))[name].result;
}

async function scratchCopy() {
  const path = folder();
  // Written anew, since the originals may be read-only.
  for (const [file, text] of Object.entries(filesIn(data))) {
    mkdirSync(dirname(join(path, file)), { recursive: true });
    writeFileSync(join(path, file), text);
  }
  const connector = yaml({ path });
  onTestFinished(() => connector.close());
  return { path, connector, app: await company.open(connector) };
}

describe.skipIf(!data)("a store that backo wrote", () => {
  it("opens unchanged, and gives the items that backo gives", async () => {
    const { path, app } = await scratchCopy();
    for (const name of ["users", "sites"]) {
      const { result } = await app.collection(name).list();
      expect(result).toHaveLength(expected(name).length);
      for (const item of expected(name))
        expect(result.find(({ _id }) => _id === item._id)).toMatchObject(item);
    }
    expect(filesIn(path)).toEqual(filesIn(data));
  });

  it("takes edits, and writes both sides of a link", async () => {
    const { path, app } = await scratchCopy();
    const [south, north] = expected("sites") as [Required<Expected>, Required<Expected>];
    const [moved = "", stays] = north.users;
    await app.users.update(moved, { site: south._id, name: "Changed" });
    const added = await app.users.create({ name: "Sample", site: north._id });
    const files = filesIn(path);
    expect(parse(files[`users/${moved}.yml`] ?? "")).toMatchObject({
      _id: moved,
      name: "Changed",
      _meta: { version: 2 },
    });
    expect(parse(files[`sites/${north._id}.yml`] ?? "").users).toEqual([stays, added._id]);
    expect(parse(files[`sites/${south._id}.yml`] ?? "").users.sort()).toEqual([moved, ...south.users].sort());
  });

  it("moves into a Postgres tenant with its ids and _meta", async () => {
    const { connector } = await scratchCopy();
    const to = tenant();
    expect(await copy(company, { from: connector, to })).toEqual({ users: 3, sites: 2 });
    const app = await company.open(to);
    for (const user of expected("users"))
      expect((await app.users.load(user._id)).toJSON()).toMatchObject(user);
    for (const { users, ...site } of expected("sites")) {
      const loaded = (await app.sites.load(site._id)).toJSON();
      expect(loaded).toMatchObject(site);
      expect(loaded.users.toSorted()).toEqual(users?.toSorted());
    }
  });
});
