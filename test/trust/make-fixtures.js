// Writes one sample of each stored format: node test/trust/make-fixtures.js test/fixtures/format-<n>
// It needs a build, DATABASE_URL naming an empty database, and a pg_dump that can dump it.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { yaml } from "@backlot/connector-yaml";
import { runAs, system } from "@backlot/core";
import { diskStore } from "@backlot/files";
import { openHost } from "@backlot/host";
import { archive, config, contentsOf, PASSWORD } from "./stored-model.js";

function fill(app) {
  return runAs(system, async () => {
    await app.users.create({ _id: "u", login: "sample", password: PASSWORD });
    for (const _id of ["2", "1"]) await app.shelves.create({ _id });
    await app.boxes.create({
      _id: "z",
      name: "Sample é 日本",
      open: true,
      count: 2 ** 53 - 1,
      weight: 0.1,
      price: "12345678901234567890.10",
      day: "2026-01-02",
      at: "2026-01-02T03:04:05.678Z",
      seal: "AP8=",
      tags: ["no", "0171"],
      pair: [1, "a"],
      either: "7",
      free: { a: [null, 1.5] },
      scan: "A sample file",
      stamp: "A sample blob",
      place: { room: "2026-01-02", shelf: "1" },
      seen_on: ["1", "2"],
      keeper: "u",
    });
    await app.boxes.create({
      _id: "a",
      name: "Sample two",
      place: { shelf: "1" },
      seen_on: ["2"],
      like: ["z"],
    });
    await app.shelves.update("2", { has_held: ["a", "z"] });
    await app.boxes.update("z", { open: false });
    await (await app.boxes.create({ _id: "gone", name: "Sample three" })).delete();
    return contentsOf(app);
  });
}

const folder = resolve(process.argv[2]);
// A released fixture must never be made again, so this fails if the folder is there.
mkdirSync(folder);
const { DATABASE_URL } = process.env;

const host = await openHost(config, { env: { DATABASE_URL, BACKLOT_DATA_DIR: folder } });
const tenant = await host.tenancy.tenants.create({
  name: "sample",
  domains: ["sample.example"],
  fields: { plan: "small" },
});
const hosted = await host.tenancy.withTenant("sample", ({ app }) => fill(app));
await host.tenancy.tenants.backup("sample", join(folder, "sample.backup"));
await host.close();
const dump = execFileSync("pg_dump", ["--inserts", "--no-owner", "--no-privileges", DATABASE_URL], {
  encoding: "utf8",
});
// Comments and psql's own commands are no part of what is stored.
writeFileSync(join(folder, "database.sql"), dump.replace(/^(--|\\).*\n/gm, "").replace(/\n{3,}/g, "\n\n"));

const alone = await archive.open(yaml({ path: join(folder, "yaml") }), {
  files: diskStore({ folder: join(folder, "files") }),
});
const inYaml = await fill(alone);
await alone.close();
writeFileSync(join(folder, "expected.json"), `${JSON.stringify({ tenant, hosted, inYaml }, null, 1)}\n`);
