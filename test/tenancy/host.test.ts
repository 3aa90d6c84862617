import { once } from "node:events";
import { mkdtemp, readFile, rm, stat } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { currentUser, runAs, system } from "@backlot/core";
import { type Config, defineConfig, HostError, openHost, serve } from "@backlot/host";
import express, { Router } from "express";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { freshDatabase } from "../support/database.js";
import { startHost, type TestHost, type Visitor, visitor } from "../support/host.js";

let main: TestHost;
let admin: Visitor;
beforeAll(async () => {
  main = await startHost({ logs: { level: "silent" } }, { BACKLOT_METRICS_TOKEN: "a sample token" });
  await main.tenancy.tenants.create({ name: "shop", app: "store" });
  admin = await main.signIn("shop");
});
afterAll(() => main?.stop());

/** Another host on the same database. */
async function beside(config: Config, env: Record<string, string> = {}): Promise<TestHost> {
  const host = await startHost({ logs: { level: "silent" }, ...config }, { ...main.env, ...env });
  onTestFinished(host.stop);
  return host;
}

async function temporaryFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), "backlot-host-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

describe("starting", () => {
  const refusal = (env: Record<string, string>) =>
    beside({}, env).then(
      () => expect.unreachable(),
      (error: Error) => error,
    );

  it.each([
    [{ PORT: "http" }, /^PORT must be a number/],
    [{ BACKLOT_DOMAIN: "https://example.com" }, /^BACKLOT_DOMAIN must be a host name/],
    [{ DATABASE_URL: "mysql://db" }, /^DATABASE_URL must look like/],
    [{ NODE_ENV: "production" }, /^BACKLOT_SECRET is required/],
  ])("refuses %j in one line", async (env, message) => {
    const error = await refusal(env);
    expect(error).toBeInstanceOf(HostError);
    expect(error.message).toMatch(message);
  });

  it("names a port that is in use", async () => {
    expect((await refusal({ PORT: String(main.port) })).message).toMatch(
      /^Port \d+ is already in use on 127.0.0.1;.*$/,
    );
  });

  it("names a database that hangs up, and not its password", async () => {
    const mock = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
    onTestFinished(() => void mock.close());
    await once(mock, "listening");
    const place = `127.0.0.1:${(mock.address() as AddressInfo).port}/sample`;
    const { message } = await refusal({ DATABASE_URL: `postgres://user:hush-hush@${place}` });
    expect(message).toContain(`The database at ${place} cannot be reached`);
    expect(message).not.toMatch(/hush|\n/);
  });

  it("refuses a key that the config does not have", () => {
    expect(() => defineConfig({ trustproxy: true } as Config)).toThrow(/trustproxy: is not known/);
  });

  it("makes one secret for all who ask at once, and keeps it private", async () => {
    const folder = await temporaryFolder();
    const host = await openHost({}, { env: { ...main.env, BACKLOT_DATA_DIR: folder } });
    onTestFinished(host.close);
    const secrets = new Set(await Promise.all([host.secret(), host.secret(), host.secret()]));
    expect([...secrets]).toEqual([(await readFile(join(folder, "secret"), "utf8")).trim()]);
    expect(secrets.has(await main.host.secret())).toBe(false);
    expect((await stat(join(folder, "secret"))).mode & 0o077).toBe(0);
  });

  it("gives a request nothing of the user who started the server", async () => {
    const routes = { tenant: Router().get("/who", (_req, res) => res.json(currentUser().login)) };
    const host = await openHost({ ...main.host.config, routes }, { env: main.env });
    const server = await runAs(system, () => serve(host));
    onTestFinished(() => server.close().then(host.close));
    expect((await visitor(server.port, "shop.localhost").get("/who")).body).toBe("anonymous");
    expect((await visitor(server.port, "shop.localhost", admin.token).get("/who")).body).toBe("admin");
  });
});

describe("serving", () => {
  it("makes requests that need no new prototype, and runs a whole Express app as a route", async () => {
    const isMade = (message) => Object.hasOwn(Object.getPrototypeOf(message), "constructor");
    const tenant = Router()
      .get("/made", (req, res) => res.json([isMade(req), isMade(res)]))
      .use(express().get("/inner", (req, res) => res.json([req.query.a, req.backlot.tenant.name])));
    const other = await startHost({ routes: { tenant } }, main.env);
    onTestFinished(() => other.stop());
    expect((await other.at("shop.localhost").get("/made")).body).toEqual([true, true]);
    expect((await other.at("shop.localhost").get("/inner?a=1")).body).toEqual(["1", "shop"]);
  });

  it("is alive on any host, and ready only while the database answers", async () => {
    const database = await freshDatabase();
    const probe = (await beside({}, { DATABASE_URL: database.url })).at("nobody.example");
    const statuses = async () => [(await probe.get("/healthz")).status, (await probe.get("/readyz")).status];
    expect(await statuses()).toEqual([200, 200]);
    await database.drop();
    expect(await statuses()).toEqual([200, 503]);
    expect((await probe.get("/store/tracks")).body.error).toBe("UnavailableError");
  });

  it("takes a query of 500 ids, and answers a far longer one in JSON", async () => {
    const ids = (count: number) =>
      Array.from({ length: count }, () => `_id.%24in=${crypto.randomUUID()}`).join("&");
    expect((await admin.get(`/store/tracks?${ids(500)}`)).status).toBe(200);
    expect(await admin.get(`/store/tracks?${ids(1500)}`)).toMatchObject({
      status: 413,
      body: { error: "LimitError" },
    });
  });

  it("answers an unknown or malformed path in JSON", async () => {
    expect((await admin.get("/nothing/here")).body.error).toBe("NotFoundError");
    expect((await main.at("localhost").get("/%E0%A4%A")).body.error).toMatch(/NotFoundError|ValidationError/);
  });

  it("imports and exports", async () => {
    await admin.send("POST", "/store/genres/_import", "name\nSample genre\n", { "content-type": "text/csv" });
    expect((await admin.get("/store/genres/_export?_format=csv")).body).toContain("Sample genre");
  });

  it("takes X-Forwarded-Host only from a proxy that it trusts, under any base domain", async () => {
    const forwarded = { "x-forwarded-host": "shop.example.com" };
    const statusWith = async (config: Config) =>
      (
        await (
          await beside(config, { BACKLOT_DOMAIN: "Example.com" })
        )
          .at("proxy.example", admin.token)
          .get("/me", forwarded)
      ).status;
    expect([
      await statusWith({}),
      await statusWith({ trustProxy: "192.0.2.1" }),
      await statusWith({ trustProxy: "loopback" }),
    ]).toEqual([404, 404, 200]);
  });

  it("is closed to other origins until they are named", async () => {
    const allowed = async (host: TestHost, origin: string) =>
      (
        await host
          .at("shop.localhost")
          .send("OPTIONS", "/store/genres", undefined, { origin, "access-control-request-method": "POST" })
      ).headers["access-control-allow-origin"];
    const open = await beside({ cors: { origins: ["https://site.example"] } });
    expect(await allowed(main, "https://site.example")).toBeUndefined();
    expect(await allowed(open, "https://site.example")).toBe("https://site.example");
    expect(await allowed(open, "https://other.example")).toBeUndefined();
  });

  it("lets the config say who a tenant's user is, but not who is an operator", async () => {
    const host = await beside({
      authenticate: () => ({ _id: "1", login: "sample", roles: ["ADMIN", "OPERATOR"] }),
    });
    expect((await host.at("shop.localhost").get("/store/customers")).status).toBe(200);
    expect((await host.at("localhost").get("/platform/tenants")).status).toBe(401);
  });

  it("shows metrics to the bearer of their token, and to no tenant", async () => {
    await admin.get("/store/genres");
    const { body } = await main.at("127.0.0.1", "a sample token").get("/metrics");
    expect(body).toMatch(/^backlot_http_requests_total\{app="store",method="GET",status="200"\} [1-9]/m);
    expect(body).toMatch(/^backlot_http_request_duration_seconds_count\{app="store"\} [1-9]/m);
    expect(body).toMatch(/^backlot_http_errors_total 0$/m);
    expect(body).toMatch(/^backlot_pool_size 10$/m);
    const others = [
      admin,
      main.at("shop.localhost", "a sample token"),
      main.at("localhost", admin.token),
      main.at("localhost", "a guess"),
      main.at("localhost"),
    ];
    expect(await Promise.all(others.map(async (one) => (await one.get("/metrics")).status))).toEqual([
      404, 404, 401, 401, 401,
    ]);
  });
});

describe("closing", () => {
  /** A host with one request under way, which ends when it is told to. */
  async function busyHost(config: Config) {
    let arrive: (finish: () => void) => void = () => {};
    const arrived = new Promise<() => void>((resolve) => {
      arrive = resolve;
    });
    const host = await beside({
      ...config,
      routes: { public: Router().get("/slow", (_req, res) => arrive(() => res.json("done"))) },
    });
    const answer = host.at("localhost").get("/slow");
    return { host, answer, finish: await arrived };
  }

  it("lets a request finish, and takes no new one", async () => {
    const { host, answer, finish } = await busyHost({});
    const closed = host.server.close();
    await expect(host.at("localhost").get("/healthz")).rejects.toThrow();
    finish();
    expect((await answer).body).toBe("done");
    await closed;
  });

  it("cuts off a request that outlasts the limit", async () => {
    const { host, answer } = await busyHost({ drainSeconds: 0 });
    await Promise.all([host.server.close(), expect(answer).rejects.toThrow()]);
  });
});
