import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startHost, type TestHost, type Visitor } from "../support/host.js";
import { surfaceOf } from "./surface.js";

const file = join(import.meta.dirname, "../fixtures/surface.json");
const promised = JSON.parse(readFileSync(file, "utf8"));
const lacking = (all, some) =>
  Object.entries(all).flatMap(([group, names]) =>
    names.filter((name) => !some[group]?.includes(name)).map((name) => `${group}: ${name}`),
  );

let host: TestHost;
let [admin, operator]: Visitor[] = [];
let present: Record<string, string[]>;

beforeAll(async () => {
  host = await startHost();
  await host.tenancy.tenants.create({ name: "sample" });
  [admin, operator] = [await host.signIn("sample"), await host.signIn("public")];
  present = await surfaceOf(host.tenancy, [
    (await admin.get("/library/openapi")).body,
    (await operator.get("/platform/openapi")).body,
  ]);
  if (!process.env.BACKLOT_TEST_RECORD) return;
  // Recording only ever adds, so it cannot hide a name that has gone.
  for (const [group, names] of Object.entries(present))
    promised[group] = [...new Set([...(promised[group] ?? []), ...names])].sort();
  writeFileSync(file, `${JSON.stringify(promised, null, 1)}\n`);
});
afterAll(() => host?.stop());

it("still has every export, method, route and flag that was promised", () => {
  expect(lacking(promised, present)).toEqual([]);
});

it("has none that is not on record: run this file with BACKLOT_TEST_RECORD=1 to add one", () => {
  expect(lacking(present, promised)).toEqual([]);
});

it("answers each promised route", async () => {
  const isMissing = async (route) => {
    const [method, path] = route.split(" ");
    const { body } = await (/^\/(platform|metrics)/.test(path) ? operator : admin).send(
      method,
      path.replace(/\{.*?\}/g, "1"),
    );
    return /no such route/.test(body.message);
  };
  expect(await isMissing("GET /library/books/1/_nothing")).toBe(true);
  for (const route of promised.routes) expect([route, await isMissing(route)]).toEqual([route, false]);
});
