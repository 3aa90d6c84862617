import { mkdir, symlink, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { emptyProject, root, tsc } from "../support/project.js";
import { blocksOf, pages } from "./pages.js";

test("the manual's TypeScript examples compile", { timeout: 180_000 }, async () => {
  const project = await emptyProject();
  onTestFinished(project.remove);
  const write = async (path: string, text: string) => {
    await mkdir(dirname(join(project.folder, path)), { recursive: true });
    await writeFile(join(project.folder, path), text);
  };

  // Each block is a module in a folder named for its page, so one with a title can be imported by the others.
  const examples = pages.flatMap((page) =>
    blocksOf(page)
      .filter(({ language, fragment }) => language === "ts" && !fragment)
      .map(({ title, text }, index) => ({
        path: join("pages", page, title ?? `example-${index + 1}.ts`),
        text,
      })),
  );
  expect(examples.length).toBeGreaterThan(pages.length / 2);
  for (const { path, text } of examples) await write(path, text);

  const compilerOptions = { rootDir: "/", declaration: false, moduleDetection: "force" };
  await write(
    "tsconfig.json",
    JSON.stringify({ extends: join(root, "tsconfig.json"), compilerOptions, include: ["pages"] }),
  );
  await write("package.json", '{ "type": "module" }');
  await symlink(join(root, "node_modules"), join(project.folder, "node_modules"));
  expect(await project.run(tsc, "-p", ".")).toBe("");
});

// An install from a git URL has no packages by those names.
test.each(pages.filter((page) => page.startsWith("docs")))(
  '%s imports from "backlot", not "@backlot/…"',
  (page) => {
    expect(blocksOf(page).filter(({ text }) => text.includes('from "@backlot/'))).toEqual([]);
  },
);
