import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readdir, rm } from "node:fs/promises";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { freshDatabase } from "../support/database.js";
import { partHead } from "./bench.js";

it("loses no committed file to kill -9, and sweeps what the unfinished writes left", async () => {
  const [database, folder] = [await freshDatabase(), await mkdtemp(join(tmpdir(), "backlot-files-"))];
  onTestFinished(async () => void (await Promise.all([database.drop(), rm(folder, { recursive: true })])));
  async function start() {
    const child = fork(
      new URL("server.js", import.meta.url),
      [JSON.stringify({ folder, url: database.url })],
      { execArgv: [] },
    );
    onTestFinished(() => void child.kill("SIGKILL"));
    const [{ origin }] = await once(child, "message");
    return { child, origin, papers: `${origin}/office/papers` };
  }
  const write = (url, method, body) =>
    fetch(url, { method, body: JSON.stringify(body), headers: { "content-type": "application/json" } });
  const names = async () =>
    (await readdir(folder, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile())
      .map(({ name }) => name);

  const first = await start();
  const item = await (await write(first.papers, "POST", { body: "committed" })).json();
  write(`${first.papers}/${item._id}`, "PUT", { body: "uncommitted", hang: true }).catch(() => undefined);
  await once(first.child, "message");
  request(first.papers, { method: "POST", headers: { "content-type": "multipart/form-data; boundary=b" } })
    .on("error", () => undefined)
    .write(partHead("body", "half.txt") + "x".repeat(200_000));
  await expect.poll(async () => (await names()).length, { timeout: 20_000 }).toBe(5);
  first.child.kill("SIGKILL");
  await once(first.child, "exit");

  const second = await start();
  await fetch(`${second.origin}/sweep`, { method: "POST" });
  expect(await names()).toEqual([item.body.file_id]);
  expect(await (await fetch(`${second.papers}/${item._id}/body`)).text()).toBe("committed");
});
