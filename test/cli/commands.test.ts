import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { visitor } from "../support/host.js";
import { BACKLOT, type Installation, install } from "./processes.js";

const CONFIG = ["--config", join(import.meta.dirname, "config.fixture.ts")];
const SCRIPT = join(import.meta.dirname, "script.fixture.ts");

let site: Installation;

const run: Installation["run"] = (args, options) => site.run([...args, ...CONFIG], options);
const json = (...args: string[]) => site.json(...args, ...CONFIG);

beforeAll(async () => {
  site = await install();
  const set = ["seats=12", "code=007\u001b[2J", "billing.paid=true"].flatMap((pair) => ["--set", pair]);
  const { code, stdout, stderr } = await run(["tenant", "create", "one", "a_b", "two", ...set, "--json"]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/error: a_b: The name "a_b" must be/);
  expect(JSON.parse(stdout)).toMatchObject([{ name: "one" }, { name: "two" }]);
});

afterAll(() => site?.remove());

describe.concurrent("a command", () => {
  test.for([
    [["tenant", "frobnicate"], /unknown command/],
    [["tenant", "update", "one", "--set", "seats"], /key=value/],
    [["serve", "--workers", "0"], /whole number/],
    [["run", SCRIPT], /--tenant <name> or --all/],
    [["tenant", "delete", "one"], /Add --yes/],
    [["tenant", "backup", "one", "-"], /name a file/],
  ] as const)("that is called wrongly exits with 2: %j", async ([args, message]) => {
    expect(await run(args)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("that cannot reach the database says so in one line, without the password", async () => {
    const url = new URL(site.env.DATABASE_URL as string);
    url.pathname = "/no_such_database";
    const { code, stderr } = await run(["tenant", "list"], { env: { DATABASE_URL: url.href } });
    expect(code).toBe(1);
    expect(stderr).toMatch(/^error: The database at .* cannot be reached .*DATABASE_URL\n$/);
    if (url.password) expect(stderr).not.toContain(url.password);
  });

  test("reads --set by each field's type, and shows users' text without its escapes", async () => {
    const { stdout } = await run(["tenant", "show", "one"]);
    expect(stdout).toMatch(/^code +007\\u001b\[2J$/m);
    expect(stdout).toMatch(/^seats +12$/m);
    expect(stdout).toMatch(/^billing +{"paid":true}$/m);
  });

  test("check names a broken model", async () => {
    const { code, stdout } = await run(["check"], { env: { SAMPLE_MODEL: "broken" } });
    expect(code).toBe(1);
    expect(stdout).toMatch(/^fault +config .*\n.*notes\._hidden/);
  });
});

test("run visits each tenant as system, with one copy of core, and goes on past a failure", async () => {
  const { code, stdout, stderr } = await run(["run", SCRIPT, "--tenant", "two", "--tenant", "one", "--json"]);
  expect(code).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    { tenant: "two", error: "A sample failure" },
    { tenant: "one", result: 1 },
  ]);
  expect(stderr).toContain("a line of the script's own");
  expect(await json("export", "one", "notes")).toMatchObject([{ text: "system in one" }]);
});

test("backup and restore carry a tenant, and replacing one needs --yes", async () => {
  const file = join(site.folder, "one.tar.gz");
  expect(await json("tenant", "backup", "one", file)).toMatchObject({ rows: 1, warnings: [] });
  const [refused, restored] = await Promise.all([
    run(["tenant", "restore", "two", file]),
    json("tenant", "restore", "three", file, "--set", "seats=3"),
  ]);
  expect(refused.code).toBe(2);
  expect(restored).toMatchObject({ rows: 1, tenant: { name: "three", seats: 3, billing: { paid: true } } });
});

test("serve --workers replaces a dead worker, reports on them all, and drains", async () => {
  const env = { BACKLOT_METRICS_TOKEN: "a sample token" };
  const server = site.start(BACKLOT, ["serve", "--workers", "2", ...CONFIG], env);
  const created = run(["user", "create", "one", "me", "--password-stdin"], { input: "a sample password\n" });
  const port = Number((await server.prints(/ready on 127\.0\.0\.1:(\d+)/))[1]);
  expect(await created).toMatchObject({ code: 0, stdout: "" });
  const signIn = () =>
    visitor(port, "one.localhost").post("/login", { login: "me", password: "a sample password" });
  expect((await signIn()).status).toBe(200);

  const [, pid] = await server.prints(/"worker":2,"pid":(\d+)/);
  process.kill(Number(pid), "SIGKILL");
  await server.prints(/will be replaced.*"worker":2,/s);
  const { body } = await visitor(port, "localhost", env.BACKLOT_METRICS_TOKEN).get("/metrics");
  expect(body.match(/^backlot_pool_size{.*}/gm).sort()).toEqual(
    [1, 2].map((at) => `backlot_pool_size{worker="${at}"}`),
  );

  const slow = visitor(port, "localhost").get("/slow");
  await server.prints(/a slow request has begun/);
  expect((await server.stop()).code).toBe(0);
  expect((await slow).body).toBe("finished");
});

test("migrate prints its plan, and --apply goes on past a tenant that fails", async () => {
  const env = { SAMPLE_MODEL: "second" };
  const [plan, check] = await Promise.all([run(["migrate"], { env }), run(["check", "--json"], { env })]);
  expect(plan.code).toBe(0);
  expect(plan.stdout).toMatch(/^one, three:\n(.+\n)*.*owner.*\[needs a data migration\]/);
  expect(check.code).toBe(1);
  expect(JSON.parse(check.stdout)).toContainEqual({
    subject: "tenants",
    level: "fault",
    message: "Behind the model: two",
    remedy: "Run: backlot migrate --apply",
  });

  const applied = await run(["migrate", "--apply", "--json"], { env });
  expect(applied.code).toBe(1);
  expect(applied.stderr).toMatch(/error: one is unchanged: .*owner/);
  expect(JSON.parse(applied.stdout).map(({ state }) => state)).toEqual(["failed", "failed", "migrated"]);
});
