import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { emptyProject, root } from "../support/project.js";
import { expectMainJob } from "./main-job.js";
import { slowInstalls } from "./slow.js";

const wanted = slowInstalls("the install from a git URL");

// npm clones the repository, so this tests the last commit, and not the changes that are still uncommitted.
test.skipIf(!wanted)("an install from a git URL runs the main job", { timeout: 1_200_000 }, async () => {
  const project = await emptyProject();
  onTestFinished(project.remove);
  await project.run("npm", "install", "--prefix=.", "--prefer-offline", `git+${pathToFileURL(root)}`);

  const shipped = await readdir(join(project.folder, "node_modules/backlot"), { recursive: true });
  const own = shipped.filter((path) => !path.startsWith("node_modules"));
  expect(
    own.filter((path) => /\/src\b|\.(test|fixture)\.|\bdemo\b|^apps\/(library|store)/.test(path)),
  ).toEqual([]);
  await expectMainJob(project);
});
