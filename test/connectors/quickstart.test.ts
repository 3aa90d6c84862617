import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { filesIn, scratchFolders } from "./places.js";

const root = join(import.meta.dirname, "../..");
const source = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "docs/connectors.md"), "utf8"))?.[1] ?? "";
const folder = scratchFolders();

it("runs the manual's quickstart on YAML", async () => {
  const path = folder();
  const script = source
    .replace('"express"', JSON.stringify(createRequire(import.meta.url).resolve("express")))
    .replace('"data"', JSON.stringify(path))
    .replace("3000", "0");
  writeFileSync(join(path, "quickstart.ts"), script);
  const { app, server } = await import(join(path, "quickstart.ts"));
  onTestFinished(() => {
    server.close().closeAllConnections();
    return app.close();
  });
  if (!server.listening) await once(server, "listening");
  const call = async (route: string, body?: object) => {
    const request = body && {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    return (await fetch(`http://127.0.0.1:${server.address().port}/myapp/${route}`, request)).json();
  };

  await call("addrs", { _id: "home", address: "1 Sample Road" });
  await call("users", { _id: "sample", name: "Sample", addr: "home" });
  expect(await call("addrs/home")).toMatchObject({ users: ["sample"] });
  expect(Object.keys(filesIn(path)).sort()).toEqual(["addrs/home.yml", "users/sample.yml"]);
});
