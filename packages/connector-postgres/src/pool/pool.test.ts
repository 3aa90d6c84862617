import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { inspect } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { administer } from "../admin.js";
import { placeOf, postgres } from "../connector.js";
import { useDatabase } from "../database.fixture.js";

const database = useDatabase();

/** A way to the test database that can be cut, or made to fall silent. */
async function relay() {
  const target = new URL(database.url());
  const sockets = new Set<Socket>();
  const line = { state: "up" as "up" | "down" | "silent" };
  const server = createServer((near) => {
    sockets.add(near.on("error", () => {}));
    if (line.state === "down") near.destroy();
    if (line.state !== "up") return;
    const far = connect(Number(target.port), target.hostname).on("error", () => {});
    sockets.add(far);
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const cut = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    cut();
    server.close();
  });
  const url = new URL(target);
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url: url.href, password: url.password, line, cut };
}

describe("sharing", () => {
  it("keeps a connection back from a busy schema, and refuses it past its queue", async () => {
    const connector = database.connect({ poolSize: 4, queueLimit: 2 });
    const busy = administer(connector.forTenant("busy"));
    const held = await Promise.all([busy.begin(), busy.begin(), busy.begin()]);
    const queued = [busy.query("select 1"), busy.query("select 2")];
    await expect(busy.query("select 3")).rejects.toMatchObject({ name: "RateLimitError", retryAfter: 1 });
    expect(await administer(connector.forTenant("quiet")).query("select 4")).toEqual([["4"]]);
    await connector.ping();
    expect(connector.stats()).toEqual({ size: 4, busy: 3, idle: 1, waiting: 2 });
    await Promise.all(held.map((transaction) => transaction.rollback()));
    expect(await Promise.all(queued)).toEqual([[["1"]], [["2"]]]);
  });

  it("serves waiting schemas in turn", async () => {
    const connector = database.connect({ poolSize: 1 });
    const held = await administer(connector).begin();
    const served: string[] = [];
    const calls = [..."aaabbc"].map((id) =>
      administer(connector.forTenant(id))
        .query("select")
        .then(() => served.push(id)),
    );
    await held.rollback();
    await Promise.all(calls);
    expect(served.join("")).toBe("abcaba");
  });

  it("replaces a connection that has met too many schemas", async () => {
    const connector = database.connect({ poolSize: 1, schemasPerConnection: 3 });
    const processes = [];
    for (const id of "abcabcde")
      processes.push(String(await administer(connector.forTenant(id)).query("select pg_backend_pid()")));
    expect(processes.map((pid) => pid === processes[0])).toEqual([...Array(7).fill(true), false]);
  });

  it("gives each of many schemas a home connection, and another while that one is held", async () => {
    const connector = database.connect({ poolSize: 3 });
    const tenants = Array.from({ length: 30 }, (_, i) => administer(connector.forTenant(`n${i}`)));
    const round = async () => {
      const processes = [];
      for (const tenant of tenants) processes.push(String(await tenant.query("select pg_backend_pid()")));
      return processes;
    };
    await round();
    const homes = await round();
    expect(new Set(homes).size).toBe(3);
    expect(await round()).toEqual(homes);
    const held = await tenants[0]?.begin();
    expect(await round()).not.toContain(homes[0]);
    await held?.rollback();
  });

  it("gives up waiting for a connection", async () => {
    const admin = administer(database.connect({ poolSize: 1, poolTimeout: 20 }));
    const held = await admin.begin();
    await expect(admin.query("select")).rejects.toMatchObject({ name: "UnavailableError", retryAfter: 1 });
    await held.rollback();
    await admin.query("select");
  });
});

describe("statements", () => {
  it.each([false, true])(
    "are stopped at their time limit, in a transaction or not (pooler: %s)",
    async (pooler) => {
      const admin = administer(database.connect({ statementTimeout: 200, pooler }));
      const transaction = await admin.begin();
      const slow = [undefined, transaction].map((within) =>
        admin.query("select pg_sleep(20)", [], within).catch((error) => error.name),
      );
      expect(await Promise.all(slow)).toEqual(["LimitError", "LimitError"]);
      await transaction.rollback();
    },
  );

  it.each([
    [false, "3"],
    [true, "0"],
  ])("are prepared up to a bound (pooler: %s)", async (pooler, count) => {
    const place = placeOf(database.connect({ poolSize: 1, preparedStatements: 3, pooler }));
    for (const n of [1, 2, 1, 3, 4, 5, 1, 1])
      expect(await place.rows({ text: `select ${n}`, prepare: true })).toEqual([[`${n}`]]);
    await expect(place.rows({ text: "select nonsense(", prepare: true })).rejects.toThrow("42601");
    await expect(place.rows({ text: "select nonsense(", prepare: true })).rejects.toThrow("42601");
    await place.rows({ text: "select 6", prepare: true });
    expect(await place.rows({ text: "select count(*) from pg_prepared_statements" })).toEqual([[count]]);
  });

  it("are prepared again when their table has changed", async () => {
    const place = placeOf(database.connect({ poolSize: 1 }));
    const table = place.qualified("changing");
    const read = () => place.rows({ text: `select value from ${table}`, prepare: true });
    await place.runAll([`create schema ${place.schema}`, `create table ${table} as select 1 as value`]);
    await read();
    await place.runAll([`alter table ${table} alter value type text`]);
    expect(await read()).toEqual([["1"]]);
  });
});

describe("faults", () => {
  it("fail all calls while the database is away, and pass when it is back", async () => {
    const { url, password, line, cut } = await relay();
    const connector = database.connect({ url, poolSize: 3 });
    const admin = administer(connector);
    const transaction = await admin.begin();
    await Promise.all([admin.query("select", [], transaction), connector.ping(), connector.ping()]);
    line.state = "down";
    cut();
    const calls = [transaction.commit(), ...Array.from({ length: 30 }, () => admin.query("select"))];
    const errors = await Promise.all(calls.map((call) => call.catch((error) => error)));
    expect(new Set(errors.map((error) => error.name))).toEqual(new Set(["UnavailableError"]));
    if (password) expect(inspect(errors, { depth: 9 })).not.toContain(password);
    line.state = "up";
    await connector.ping();
    expect(connector.stats()).toMatchObject({ busy: 0, waiting: 0 });
  });

  it("include a server that never answers", async () => {
    const { url, line } = await relay();
    line.state = "silent";
    await expect(database.connect({ url, connectTimeout: 50 }).ping()).rejects.toMatchObject({
      name: "UnavailableError",
    });
  });

  it("include a connection that the server ends", async () => {
    const admin = administer(database.connect({ poolSize: 1 }));
    await expect(admin.query("select pg_terminate_backend(pg_backend_pid())")).rejects.toMatchObject({
      name: "UnavailableError",
    });
    expect(await admin.query("select 1")).toEqual([["1"]]);
  });

  it("include a closed connector, which first lets running work finish", async () => {
    const connector = database.connect();
    const running = administer(connector).query("select 1 from pg_sleep(0.02)");
    await connector.close();
    expect(await running).toEqual([["1"]]);
    await expect(connector.ping()).rejects.toThrow("closed");
  });
});

it("refuses bad options and schema names", () => {
  const url = database.url();
  expect(() => postgres({ url: "" })).toThrow("needs a url");
  expect(() => postgres({ url, poolSize: 0 })).toThrow("poolSize");
  expect(() => postgres({ url }).forTenant("x".repeat(62))).toThrow("cannot name a schema");
});
