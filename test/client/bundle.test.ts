import { once } from "node:events";
import { join, relative } from "node:path";
import { auth } from "@backlot/auth";
import { memory, runAs, system } from "@backlot/core";
import { memoryStore } from "@backlot/files";
import { routes } from "@backlot/http";
import { library } from "@backlot/library";
import express from "express";
import { build, type Rollup } from "vite";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { lacksChromium, openPage } from "../admin/browser.js";

const root = join(import.meta.dirname, "../..");
let bundle: Rollup.OutputChunk;
const loaded: string[] = [];

beforeAll(async () => {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    resolve: { alias: { "@backlot/client": join(root, "packages/client/src/index.ts") } },
    // What is loaded counts, even if this bundler would then shake it out.
    plugins: [{ name: "list-modules", load: (id) => void loaded.push(relative(root, id)) }],
    build: {
      write: false,
      lib: { entry: join(import.meta.dirname, "page.fixture.ts"), formats: ["iife"], name: "page" },
    },
  });
  [bundle] = output;
});

it("brings nothing into a bundle but the client's own files", () => {
  expect(loaded).toContain("packages/client/src/client.ts");
  expect(loaded.filter((id) => !id.startsWith("packages/client/src/"))).toEqual([
    "test/client/page.fixture.ts",
  ]);
  expect(bundle.imports).toEqual([]);
  expect(bundle.code.length).toBeLessThan(10_000);
});

it.skipIf(lacksChromium("the client"))("works in a browser, by the cookie alone after a reload", async () => {
  const app = await library.open(memory(), { files: memoryStore() });
  await runAs(system, () =>
    app.users.create({ login: "ann", password: "sample password", roles: ["ADMIN"] }),
  );
  const server = express()
    .use(routes(app, { plugins: [auth({ secret: "a sample secret that is only for these tests" })] }))
    .get("/page.js", (_req, res) => res.type("js").send(bundle.code))
    .get("/", (_req, res) =>
      res.send('<!doctype html><link rel="icon" href="data:,"><script src="/page.js"></script>'),
    )
    .listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");

  const page = await openPage(`http://acme.localhost:${server.address().port}/`, { refusals: [400] });
  await page.evaluate(() => globalThis.api.signIn("ann", "sample password"));
  await page.reload();
  const seen = await page.evaluate(async () => {
    const { api, ApiError } = globalThis;
    const { _id } = await api.books.create({ title: "Sample", attachment: new File(["content"], "a.txt") });
    const titles = [];
    for await (const { title } of api.books.iterate()) titles.push(title);
    const error = await api.books.create({}).catch((thrown) => thrown);
    const content = await (await api.books.download(_id, "attachment")).text();
    await api.signOut();
    return { titles, content, error: error instanceof ApiError && error.name, after: await api.me() };
  });
  expect(seen).toEqual({ titles: ["Sample"], content: "content", error: "ValidationError", after: null });
});
