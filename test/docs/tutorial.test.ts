import { mkdir, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { freshDatabase } from "../support/database.js";
import { programPath } from "../support/programs.js";
import { emptyProject, isBuilt, root, tsc } from "../support/project.js";
import { blocksOf } from "./pages.js";

const hasCurl = programPath("curl") !== undefined;
if (!hasCurl) process.stderr.write("Skipping the tutorial: curl is not installed.\n");

/** Runs a block in a shell that has the variables and functions of the blocks before it. */
const asOneShell = (commands: string) =>
  `set -aeo pipefail; touch .shell; . ./.shell\n${commands}\n{ export -p; declare -f; } > .shell`;

// A block with a title is saved as that file, and a `sh` block is run. A `json` or `text` block is part of what
// the commands before it print.
test.skipIf(!hasCurl || !isBuilt("the tutorial"))(
  "the tutorial works as written",
  { timeout: 300_000 },
  async () => {
    const database = await freshDatabase();
    onTestFinished(database.drop);
    const project = await emptyProject();
    onTestFinished(project.remove);
    Object.assign(project.env, { DATABASE_URL: database.url, no_proxy: "*" });

    // In place of the install, which has tests of its own.
    const modules = join(project.folder, "node_modules");
    await mkdir(join(modules, ".bin"), { recursive: true });
    await symlink(join(root, "packages/backlot"), join(modules, "backlot"));
    await symlink(join(root, "packages/backlot/bin/backlot.js"), join(modules, ".bin/backlot"));
    await symlink(join(root, "node_modules/@types"), join(modules, "@types"));

    let port = 0;
    let printed = "";
    const blocks = blocksOf("docs/tutorial.md").filter(({ fragment }) => !fragment);
    expect(blocks[0]?.text).toBe("npx backlot init");
    for (const { language, title, text } of blocks) {
      if (title) await writeFile(join(project.folder, title), `${text}\n`);
      else if (text === "npx backlot serve") port = await project.serve();
      else if (language === "sh")
        printed = await project.run("bash", "-c", asOneShell(text.replaceAll(":3000", `:${port}`)));
      else if (language === "json") expect(JSON.parse(printed)).toMatchObject(JSON.parse(text));
      else expect(printed).toContain(text);
    }
    await project.run(tsc, "-p", ".");
  },
);
