import { expect, it, vi } from "vitest";
import { withContext } from "./context/context.js";
import { backoffice, collection, configureLogs, field, logger, memory } from "./index.js";

function capture() {
  const lines = [];
  return { lines, destinations: [{ write: (line) => lines.push(JSON.parse(line)) }] };
}

it("is quiet until it is configured", () => {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write"));
  logger("mine").error("Unheard");
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  vi.restoreAllMocks();
});

it("gives each named logger its own level, destinations and stack", async () => {
  const [main, own] = [capture(), capture()];
  configureLogs({
    level: "debug",
    destinations: main.destinations,
    loggers: { mine: { level: "warn", destinations: own.destinations, stack: true } },
  });
  const app = await backoffice("desk", [collection("notes", { text: field.string() })]).open(memory());
  await app.transaction(() => app.notes.create({ text: "Private words" }));
  await app.notes.select();
  expect(new Set(main.lines.map(({ name }) => name))).toEqual(
    new Set(["backoffice", "memory", "item", "transaction", "select"]),
  );
  expect(JSON.stringify(main.lines)).not.toContain("Private");

  withContext({ tenant: { id: "1", name: "acme" }, requestId: "r1" }, () => {
    logger("mine").info("Below its level");
    logger("mine").warn("Two\nlines");
  });
  expect(own.lines).toMatchObject([
    { name: "mine", level: "warn", msg: "Two\nlines", tenant: "acme", requestId: "r1" },
  ]);
  expect(own.lines[0].stack[0]).toContain("log.test.ts");
});

it("never writes a password or a token", () => {
  const { lines, destinations } = capture();
  configureLogs({ destinations });
  const err = Object.assign(new Error("No route to postgres://user:HUSH@127.0.0.1/db"), { detail: "HUSH" });
  logger("mine").error(
    { err, body: { users: [{ Password: "HUSH" }] }, headers: { authorization: "HUSH" } },
    "Got eyJhbGciOiJIUzI1.eyJHUSHHUSHHUSH.HUSH",
  );
  expect(lines[0].err.message).toContain("No route");
  expect(JSON.stringify(lines)).not.toContain("HUSH");
});
