import { createHmac } from "node:crypto";
import { type App, memory } from "@backlot/core";
import { bind } from "@backlot/core/internal";
import { afterEach, beforeAll, expect, it, vi } from "vitest";
import { usePostgres } from "../core/connectors.js";
import { addUser, asSystem, office, PASSWORD, SECRET, type Site, site } from "./site.js";

const { place, statements } = usePostgres();
const apps = {};
let host: Site;
let token: string;
let elsewhere: App<typeof office>;
const globex = { host: "globex.localhost" };

beforeAll(async () => {
  for (const name of ["acme", "globex"]) {
    const connector = await place();
    await office.open(connector);
    apps[name] = bind(office, connector, { tenant: { id: `id-of-${name}`, name } });
    // The same tables under another name: what is written through it is not announced, as if by another process.
    elsewhere ??= bind(office, connector, { tenant: { id: "elsewhere", name } });
    await addUser(apps[name], "ann", { roles: [name] });
  }
  host = await site((req) => (req.hostname === globex.host ? apps.globex : apps.acme), {
    user: async (item, { app }) => (item.desk ? { roles: [(await app.desks.load(item.desk)).name] } : {}),
  });
  token = await host.tokenOf("ann");
});
afterEach(() => vi.useRealTimers());

const rolesOf = async (given, headers = {}) => (await host.me(given, headers)).body.roles;
const stopClock = () => vi.useFakeTimers({ toFake: ["performance", "Date"], now: Date.now() });

it("is good for its own tenant alone, though another has a user of the same id", async () => {
  expect(await rolesOf(token)).toEqual(["acme"]);
  expect((await host.me(token, globex)).status).toBe(401);
  expect(await rolesOf(await host.tokenOf("ann", globex), globex)).toEqual(["globex"]);
});

it("does not cross between two apps of one name that have no tenant", async () => {
  const [first, second] = [await office.open(memory()), await office.open(memory())];
  await addUser(first, "ann");
  const both = await site((req) => (req.hostname === globex.host ? second : first));
  const own = await both.tokenOf("ann");
  expect((await both.me(own)).status).toBe(200);
  expect((await both.me(own, globex)).status).toBe(401);
});

it("must be signed with HS256 and the secret, and have an expiry", async () => {
  const encode = (part) => Buffer.from(JSON.stringify(part)).toString("base64url");
  const claims = JSON.parse(Buffer.from(token.split(".")[1], "base64url").toString());
  const statusOf = async (alg, hash, secret, changes = {}) => {
    const text = `${encode({ alg, typ: "JWT" })}.${encode({ ...claims, ...changes })}`;
    return (await host.me(`${text}.${hash ? createHmac(hash, secret).update(text).digest("base64url") : ""}`))
      .status;
  };
  expect(await statusOf("HS256", "sha256", SECRET)).toBe(200);
  expect(await statusOf("HS512", "sha512", SECRET)).toBe(401);
  expect(await statusOf("none", null, SECRET)).toBe(401);
  expect(await statusOf("HS256", "sha256", "another secret")).toBe(401);
  expect(await statusOf("HS256", "sha256", SECRET, { exp: undefined })).toBe(401);
});

it("expires, also once it is known", async () => {
  expect((await host.me(token)).status).toBe(200);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 12 * 3600_000 });
  expect((await host.me(token)).status).toBe(401);
});

it("takes new roles and properties at once in the process that changed them", async () => {
  await rolesOf(token);
  await asSystem(() => apps.acme.users.update("ann", { roles: ["ADMIN"] }));
  expect(await rolesOf(token)).toEqual(["ADMIN"]);
  const desk = await asSystem(() => apps.acme.desks.create({ name: "front", user: "ann" }));
  expect(await rolesOf(token)).toEqual(["front"]);
  await asSystem(() => desk.delete());
  expect(await rolesOf(token)).toEqual(["ADMIN"]);
});

it("costs no query once known, and sees another process's change within 2 s", async () => {
  stopClock();
  await asSystem(() => apps.acme.users.update("ann", { roles: ["before"] }));
  await rolesOf(token);
  await asSystem(() => elsewhere.users.update("ann", { roles: ["after"] }));
  statements.length = 0;
  expect(await rolesOf(token)).toEqual(["before"]);
  expect(statements).toEqual([]);

  vi.advanceTimersByTime(2000);
  expect(await Promise.all([rolesOf(token), rolesOf(token), rolesOf(token)])).toEqual(
    Array(3).fill(["after"]),
  );
  expect(statements).toHaveLength(1);
});

it("ends with a password change, while another host's newer token works at once", async () => {
  await addUser(apps.acme, "bob");
  const [old, second] = [await host.tokenOf("bob"), await site(apps.acme)];
  stopClock();
  expect((await host.me(old)).status).toBe(200);
  await asSystem(() => elsewhere.users.update("bob", { password: PASSWORD }));
  expect((await host.me(await second.tokenOf("bob"))).status).toBe(200);
  expect((await host.me(old)).status).toBe(401);
});

it("ends with its user, also when they are restored, or made again with the same id and password", async () => {
  expect((await host.me(token)).status).toBe(200);
  await asSystem(() => apps.acme.users.delete("ann"));
  expect((await host.me(token)).status).toBe(401);
  await asSystem(async () => (await apps.acme.users.restore("ann", 1)).delete());
  await addUser(apps.acme, "ann");
  expect((await host.me(token)).status).toBe(401);
});
