import { copyFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { visitor } from "../support/host.js";
import { type Project, tsc } from "../support/project.js";

/** Copies a file of `samples/` into a project. */
export function addSample({ folder }: Project, name: string): Promise<void> {
  return copyFile(join(import.meta.dirname, "samples", name), join(folder, name));
}

/** Does what a new user does after a whole install, with nothing but what that install gave. */
export async function expectMainJob(project: Project): Promise<void> {
  const backlot = (...args: string[]) => project.run("npx", "--no", "--", "backlot", ...args);
  const modelPath = join(project.folder, "model.ts");

  expect(await backlot("init")).toContain("npx backlot serve");
  await addSample(project, "exported-types.ts");
  await project.run(tsc, "-p", ".");
  await project.run(
    tsc,
    "-p",
    ".",
    "--noEmit",
    "false",
    "--declaration",
    "--outDir",
    "node_modules/.emitted",
  );

  const port = await project.serve();
  await backlot("tenant", "create", "acme");
  const { password } = JSON.parse(
    await backlot("user", "create", "acme", "admin", "--role", "ADMIN", "--json"),
  );
  const stranger = visitor(port, "acme.localhost");
  const { token } = (await stranger.post("/login", { login: "admin", password })).body;
  const admin = visitor(port, "acme.localhost", token);
  const { _id } = (await admin.post("/office/projects", { name: "Sample project" })).body;
  expect((await admin.post("/office/tasks", { title: "Sample task", project: _id })).status).toBe(200);
  expect((await admin.get("/office/tasks?project.name=Sample project")).body.total).toBe(1);
  expect((await stranger.get("/office/tasks")).status).toBe(401);

  const script = /<script[^>]* src="([^"]+)"/.exec((await stranger.get("/admin/")).body)?.[1];
  expect((await stranger.get(String(script))).headers["content-type"]).toContain("javascript");

  const model = await readFile(modelPath, "utf8");
  const edited = model.replace("  done:", "  priority: field.int(),\n  done:");
  await writeFile(modelPath, edited);
  await expect(backlot("init")).rejects.toThrow("exists, so nothing was written");
  expect(await readFile(modelPath, "utf8")).toBe(edited);
  expect(await backlot("migrate", "--apply")).toContain("priority");
  const later = visitor(await project.serve(), "acme.localhost", token);
  await later.post("/office/tasks", { title: "Urgent sample", project: _id, priority: 1 });
  expect((await later.get("/office/tasks")).body.result).toMatchObject([
    { title: "Sample task", priority: null },
    { title: "Urgent sample", priority: 1 },
  ]);

  await addSample(project, "drivers.mjs");
  expect(JSON.parse(await project.run("node", "drivers.mjs"))).toEqual({
    atImport: [],
    afterMongo: ["mongodb"],
    afterS3: ["mongodb", "@aws-sdk"],
    oneErrorClass: true,
  });
}
