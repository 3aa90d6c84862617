import { runAs, system } from "@backlot/core";
import fc from "fast-check";
import { afterAll, beforeAll, expect, it } from "vitest";
import { PASSWORD, startHost, type TestHost } from "../support/host.js";
import { runs } from "../support/property.js";
import { vault } from "./vault.js";

const TENANTS = 20;
const WORKERS = 8;
const NAMES = Array.from({ length: TENANTS }, (_, i) => `site${i}`);

let host: TestHost;
/** Every tenant that there has been. `name` is its latest, and `mark` is in all that it stores. */
const tenants = [];
const marksIn = (text) => [...new Set(text.match(/<mark \d+>/g))];

/** A clone has the template's ids and password hash, so that only the tenant tells two users or items apart. */
async function makeTenant(name) {
  const tenant = {
    name,
    mark: `<mark ${tenants.length}>`,
    isTrusted: tenants.length % 2 === 0,
    written: [],
    isGone: false,
  };
  const { mark } = tenant;
  await host.tenancy.tenants.clone("template", name);
  await host.tenancy.withTenant(name, ({ app }) =>
    runAs(system, async () => {
      await app.users.update("1", { roles: tenant.isTrusted ? ["TRUSTED"] : [] });
      await app.notes.update("1", { text: mark, secret: `secret ${mark}`, scan: mark });
    }),
  );
  const { body } = await host.at(`${name}.localhost`).post("/login", { login: "sample", password: PASSWORD });
  tenants.push(Object.assign(tenant, { token: body.token }));
}

beforeAll(async () => {
  host = await startHost({
    apps: [vault()],
    database: { poolSize: 2, poolTimeout: 100_000 },
    logs: { level: "silent" },
  });
  await host.tenancy.tenants.create({ name: "template" });
  await host.tenancy.withTenant("template", ({ app }) =>
    runAs(system, async () => {
      await app.users.create({ _id: "1", login: "sample", password: PASSWORD });
      await app.folders.create({ _id: "1" });
      await app.notes.create({ _id: "1", folder: "1" });
    }),
  );
  for (const name of NAMES) await makeTenant(name);
});
afterAll(() => host?.stop());

const READS = [
  "/notes/1",
  "/notes?_page=0",
  "/notes/1/scan",
  "/notes/1/_history",
  "/folders/1?_expand=notes",
  "/notes/_export?_format=csv",
];
const requests = [
  ...READS.map((path) => () => ["GET", path]),
  (text) => ["PUT", "/notes/1", { text, scan: text }],
  (text) => ["POST", "/notes", { text, folder: "1" }],
  (text) => [
    "POST",
    "/_batch",
    [
      { method: "POST", path: "/notes", body: { text, scan: text } },
      { method: "GET", path: "/notes/1" },
    ],
  ],
];

/** Swaps two tenants' names, or deletes one and gives its name to a new one. */
async function churn([a, b], isSwap) {
  const [one, other] = [a, b].map((name) => tenants.find((tenant) => tenant.name === name && !tenant.isGone));
  if (isSwap) {
    for (const [from, to] of [
      [a, "swapping"],
      [b, a],
      ["swapping", b],
    ])
      await host.tenancy.tenants.rename(from, to);
    [one.name, other.name] = [b, a];
  } else {
    await host.tenancy.tenants.delete(a);
    one.isGone = true;
    await makeTenant(a);
  }
}

it("lets no row, file, history entry or right cross, on a pool of 2, while tenants are renamed and deleted", {
  timeout: 600_000,
}, async () => {
  const visits = fc.sample(
    fc.record({
      who: fc.nat(),
      ask: fc.constantFrom(...requests),
      elsewhere: fc.option(fc.constantFrom(...NAMES), { freq: 2 }),
    }),
    runs(1000),
  );
  const changes = fc.sample(fc.shuffledSubarray(NAMES, { minLength: 2, maxLength: 2 }), runs(8));
  const [faults, served] = [[], new Set()];

  async function visit({ who, ask, elsewhere }, serial) {
    const tenant = tenants[who % tenants.length];
    const text = `${tenant.mark} ${serial}`;
    const [method, path, body] = ask(text);
    const name = serial % 3 === 0 ? (elsewhere ?? tenant.name) : tenant.name;
    // A download that is under way when its tenant is deleted is cut off.
    const answer = await host
      .at(`${name}.localhost`, tenant.token)
      .send(method, `/vault${path}`, body)
      .catch(() => ({ status: "cut off", bytes: "" }));
    const seen = answer.bytes.toString();
    const isForeign = marksIn(seen).some((mark) => mark !== tenant.mark);
    if (isForeign || (!tenant.isTrusted && seen.includes("secret <")))
      faults.push({ mark: tenant.mark, method, path, seen });
    if (answer.status === 200) {
      served.add(path);
      if (method === "POST") tenant.written.push(text);
      if (path === "/notes/1" && tenant.isTrusted && !seen.includes("secret <"))
        faults.push({ mark: tenant.mark, lostRight: seen });
    } else if (![401, 404].includes(answer.status))
      tenant.refusals = [...(tenant.refusals ?? []), `${answer.status} ${seen}`];
  }

  const queue = visits.entries();
  let churning = Promise.resolve();
  await Promise.all(
    Array.from({ length: WORKERS }, async () => {
      for (const [serial, one] of queue) {
        const step = serial / (visits.length / changes.length);
        if (Number.isInteger(step)) churning = churning.then(() => churn(changes[step], step % 2 === 0));
        await visit(one, serial);
      }
    }),
  );
  await churning;
  expect(faults).toEqual([]);
  expect(served.size).toBe(READS.length + 2);

  for (const { name, token, mark, written, isGone, refusals = [] } of tenants) {
    const visitor = host.at(`${name}.localhost`, token);
    const answers = await Promise.all(READS.map((path) => visitor.get(`/vault${path}`)));
    expect(answers.map(({ status }) => status)).toEqual(READS.map(() => (isGone ? 401 : 200)));
    // Only a request that meets its own tenant's delete may fail otherwise, and never as a fault of the server.
    expect(refusals.filter((refusal) => !isGone || refusal.startsWith("500"))).toEqual([]);
    if (isGone) continue;
    expect(answers.map(({ bytes }) => marksIn(bytes.toString()))).toEqual(READS.map(() => [mark]));
    expect(
      answers[1].body.result
        .slice(1)
        .map(({ text }) => text)
        .sort(),
    ).toEqual(written.sort());
  }
});
