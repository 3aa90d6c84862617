import { postgres } from "@backlot/connector-postgres";
import { memory } from "@backlot/core";
import { reading, scopeOf } from "@backlot/core/internal";
import { afterAll, afterEach, beforeAll, expect, it, vi } from "vitest";
import { freshDatabase } from "../support/database.js";
import { addUser, office, PASSWORD, site } from "./site.js";

const throttle = { attempts: 2, perAddress: 3, perLogin: 3, seconds: 60 };
const from = (address) => ({ "x-forwarded-for": address });
const statuses = (answers) => answers.map(({ status }) => status).sort();

let database: Awaited<ReturnType<typeof freshDatabase>>;
const apps = [];
const hosts = [];
beforeAll(async () => {
  database = await freshDatabase();
  for (let made = 0; made < 3; made++) {
    // Of a pool of 2, one schema gets one connection, so a query beside a transaction would never end.
    apps.push(await office.open(postgres({ url: database.url, poolSize: 2 })));
    hosts.push(await site(apps[made], { throttle }));
  }
  await addUser(apps[0], "ann");
});
afterAll(async () => {
  await Promise.all(apps.map((app) => app.close()));
  await database.drop();
});
afterEach(() => vi.useRealTimers());

const attemptsIn = (app) =>
  reading(scopeOf(app), async ({ storage, scope }) => {
    const table = scope.backoffice.layout.tables.get("_sign_in_attempts");
    const select = { columns: [...table.columns.values()], extras: [] };
    return (await storage.find(table, { where: true, select })).rows;
  });

it("lets no more guesses through when they come at once to several hosts, and locks out that address alone", async () => {
  const guess = (n) => hosts[n % 3].login("ann", `guess ${n}`, from("192.0.2.1"));
  const answers = await Promise.all(Array.from({ length: 30 }, (_, n) => guess(n)));
  answers.push(await guess(0), await guess(1));
  expect(statuses(answers)).toEqual([401, 401, ...Array(30).fill(429)]);

  const refused = await hosts[2].login("ann", PASSWORD, from("192.0.2.1"));
  expect(refused.body.error).toBe("RateLimitError");
  expect(Number(refused.headers["retry-after"])).toBeLessThanOrEqual(60);
  expect((await hosts[2].login("ann", PASSWORD, from("192.0.2.2"))).status).toBe(200);
});

it("lets in many right passwords at once", async () => {
  const answers = await Promise.all([1, 2, 3].map(() => hosts[0].login("ann", PASSWORD, from("192.0.2.3"))));
  expect(statuses(answers)).toEqual([200, 200, 200]);
});

it("bounds one address over all logins, and one login over all addresses, known or not, until time passes", async () => {
  const app = await office.open(memory());
  const host = await site(app, { throttle });
  const spray = (n) => host.login(`user ${n}`, "guess", from(`2001:db8::${n}`));
  const swarm = (n) => host.login("nobody", "guess", from(`192.0.2.${n}`));
  for (const attempt of [spray, swarm]) {
    expect(statuses(await Promise.all([1, 2, 3].map(attempt)))).toEqual([401, 401, 401]);
    expect((await attempt(4)).status).toBe(429);
  }
  expect(JSON.stringify(await attemptsIn(app))).not.toMatch(/nobody|192\.0/);

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
  expect((await swarm(4)).status).toBe(401);
  expect(await attemptsIn(app)).toHaveLength(1);
});

it("counts guesses at one's own password on every route, though their writes are undone", async () => {
  const token = await hosts[0].tokenOf("ann", from("192.0.2.4"));
  const change = (current) => ({ current, new: "a new sample password" });
  const put = { method: "PUT", path: "/users/ann", body: { password: change("guess") } };
  const guesses = [
    () => hosts[0].send("PUT", `/office${put.path}`, { token, body: put.body }),
    () => hosts[1].send("POST", "/office/_batch", { token, body: [put] }),
    () => hosts[2].send("POST", "/me/password", { token, body: change("guess") }),
  ];
  const answers = await Promise.all([...guesses, ...guesses, ...guesses].map((guess) => guess()));
  answers.push(await guesses[1](), await guesses[2]());
  // Each other host may hold one wrong guess that it has not stored yet.
  const judged = answers.filter(({ status }) => status !== 429);
  expect([2, 3, 4]).toContain(judged.length);
  expect(new Set(statuses(judged))).toEqual(new Set([400]));
  expect((await hosts[1].send("POST", "/me/password", { token, body: change(PASSWORD) })).status).toBe(429);
});
