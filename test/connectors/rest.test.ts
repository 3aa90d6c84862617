import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { memory, mix } from "@backlot/connector";
import { type RestOptions, rest } from "@backlot/connector-rest";
import { routes } from "@backlot/http";
import express from "express";
import { expect, it, onTestFinished } from "vitest";
import { company } from "./sample.js";

/** A Backlot on loopback, and an app whose collections are all behind it. */
async function pair(options: Partial<RestOptions> = {}) {
  const remote = await company.open(memory());
  const queries: string[] = [];
  const server = express()
    .use((request, response, next) => {
      if (request.headers.authorization === "Bearer silent") return;
      if (request.headers.authorization !== "Bearer sample") return void response.sendStatus(401);
      if (request.path.endsWith("/_query")) queries.push(request.path);
      next();
    })
    .use(routes(remote))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/company`;
  const api = rest({ url, backlot: true, auth: { token: "sample" }, pageSize: 4, ...options });
  return { remote, queries, api, app: await company.open(mix(memory(), { users: api, sites: api })) };
}

it("writes items and links through to another Backlot", async () => {
  const { remote, app } = await pair();
  for (const _id of ["a/b", "z"]) await app.sites.create({ _id, name: _id });
  await app.users.create({ _id: "u", name: "Sample", site: "z", visits: ["z", "a/b"] });
  await app.users.update("u", { surname: "Changed" });
  expect((await remote.users.load("u")).toJSON()).toMatchObject({
    surname: "Changed",
    site: "z",
    visits: ["z", "a/b"],
  });
  expect((await app.sites.load("z")).toJSON()).toMatchObject({ users: ["u"], visitors: ["u"] });
  await expect(app.sites.create({ name: "z" })).rejects.toMatchObject({
    status: 409,
    issues: [{ path: "name" }],
  });
  await app.sites.delete("z");
  expect((await remote.users.load("u")).toJSON()).toMatchObject({ site: null, visits: ["a/b"] });
});

it("forwards filters, sorts and pages, and reads no more than it needs", async () => {
  const { remote, app, queries } = await pair();
  for (let i = 10; i < 40; i++)
    await remote.users.create({ _id: `u${i}`, name: i % 5 ? `n${i % 3}` : null, male: i % 2 === 0 });
  const query = {
    filter: { $or: [{ male: true }, { name: { $ne: "n1" } }] },
    sort: ["-name" as const],
    page: 3,
    fields: ["name" as const],
  };
  const ids: unknown[] = [];
  let after: string | undefined;
  do {
    queries.length = 0;
    const page = await app.users.list({ ...query, after });
    expect(queries.length).toBeLessThanOrEqual(2);
    expect(page.total).toBe(26);
    ids.push(...page.result.map((user) => user._id));
    after = page._next ?? undefined;
  } while (after);
  expect(ids).toEqual((await remote.users.list({ ...query, page: 0 })).result.map((user) => user._id));
  expect((await app.users.list({ search: "N2", page: 0 })).total).toBe(8);
});

it("compensates a failed transaction", async () => {
  const { remote, app } = await pair();
  await remote.sites.create({ _id: "s", name: "Before" });
  await remote.users.create({ _id: "u", site: "s", visits: ["s"] });
  const failing = app.transaction(async () => {
    await app.users.create({ visits: ["s"] });
    await app.sites.update("s", { name: "After" });
    await app.sites.delete("s");
    throw new Error("on purpose");
  });
  await expect(failing).rejects.toThrow("on purpose");
  expect((await remote.sites.list()).result).toMatchObject([
    { _id: "s", name: "Before", users: ["u"], visitors: ["u"] },
  ]);
  expect(await remote.users.count()).toBe(1);
});

it("answers 503 when the API refuses the credentials, or stays silent", async () => {
  const refused = await pair({ auth: { token: async () => "wrong" } });
  await expect(refused.app.users.list()).rejects.toMatchObject({
    status: 503,
    message: "The API behind users answered 401.",
  });
  const silent = await pair({ auth: { token: "silent" }, timeout: 20 });
  await expect(silent.app.users.list()).rejects.toThrow("did not answer within 20 ms");
});

it("says that history needs a place of its own", async () => {
  await expect(company.open((await pair()).api)).rejects.toThrow(
    /_history: cannot be kept in another Backlot/,
  );
});
