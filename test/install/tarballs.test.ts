import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { publicPackagesOf } from "../../scripts/packages.js";
import { freshDatabase } from "../support/database.js";
import { emptyProject, isBuilt, type Project, root, tsc } from "../support/project.js";
import { addSample, expectMainJob } from "./main-job.js";
import { slowInstalls } from "./slow.js";

const manifests = new Map(publicPackagesOf(root).map(({ manifest }) => [manifest.name, manifest]));
let release: Project;

function tarballOf(name: string): string {
  return join(
    release.folder,
    `${name.replace("@", "").replace("/", "-")}-${manifests.get(name).version}.tgz`,
  );
}

/** Installs these packages in an empty folder: Backlot's from tarballs, with those of Backlot's that they need. */
async function install(...names: string[]): Promise<Project> {
  const wanted = new Set(names);
  for (const name of wanted) {
    for (const needed of Object.keys(manifests.get(name)?.dependencies ?? {})) {
      if (manifests.has(needed)) wanted.add(needed);
    }
  }
  const project = await emptyProject();
  onTestFinished(project.remove);
  const specs = [...wanted].map((name) => (manifests.has(name) ? tarballOf(name) : name));
  await project.run("npm", "install", "--prefix=.", "--prefer-offline", ...specs);
  return project;
}

/** Compiles a sample strictly, with its declarations and the packages' own, and runs it. */
async function runSample(project: Project, name: string, ...flags: string[]): Promise<string> {
  await addSample(project, `${name}.mts`);
  await project.run(tsc, `${name}.mts`, "--strict", "--declaration", "--module", "nodenext", ...flags);
  return project.run("node", `${name}.mjs`);
}

async function installedIn({ folder }: Project): Promise<string[]> {
  const { packages } = JSON.parse(await readFile(join(folder, "package-lock.json"), "utf8"));
  return Object.keys(packages).flatMap((path) => path.split("node_modules/").slice(1).slice(-1));
}

describe.skipIf(!isBuilt("the tests of the tarballs"))("the tarballs", { timeout: 600_000 }, () => {
  beforeAll(async () => {
    release = await emptyProject();
    await release.run("node", join(root, "scripts/pack.js"), "--built", release.folder);
  });
  afterAll(() => release.remove());

  test("are one for each public package", async () => {
    const written = (await readdir(release.folder)).map((name) => join(release.folder, name));
    expect(written.sort()).toEqual([...manifests.keys()].map(tarballOf).sort());
  });

  test.each([...manifests.keys()])(
    "%s has types, a README, a licence and no tests; publint is clean",
    async (name) => {
      const files = (await release.run("tar", "-tzf", tarballOf(name))).split("\n");
      const expected = ["README.md", "LICENSE", "dist/index.js", "dist/index.d.ts"];
      expect(files).toEqual(expect.arrayContaining(expected.map((file) => `package/${file}`)));
      expect(files.filter((file) => /^package\/src\/|\.(test|fixture)\.|\bdemo\b/.test(file))).toEqual([]);

      const tarball = new Uint8Array(await readFile(tarballOf(name))).buffer;
      const { messages, pkg } = await publint({ pack: { tarball } });
      expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    },
  );

  describe.skipIf(!slowInstalls("the installs from tarballs"))("installed", () => {
    test("schema works alone, without even Node's types", async () => {
      const project = await install("@backlot/schema");
      expect(JSON.parse(await runSample(project, "schema-alone"))).toEqual({
        name: "Sample",
        faults: ["name", "born"],
      });
    });

    test("core, YAML and http serve an API with no Postgres, React or AWS package", async () => {
      const project = await install("@backlot/core", "@backlot/connector-yaml", "@backlot/http", "express@5");
      const installed = await installedIn(project);
      expect(installed).toContain("@backlot/core");
      expect(
        installed.filter((name) => /\b(pg|postgres|kysely|react|aws|smithy|mongodb)\b/.test(name)),
      ).toEqual([]);
      expect(await runSample(project, "yaml-api", "--types", "node")).toBe("200\n");
      expect(await readFile(join(project.folder, "data/notes/first.yml"), "utf8")).toContain("text: Sample");
    });

    test("tenancy keeps the tenants of a plain Express app apart", async () => {
      const project = await install("@backlot/tenancy", "express@5");
      const database = await freshDatabase();
      onTestFinished(database.drop);
      project.env.DATABASE_URL = database.url;
      expect(await runSample(project, "plain-tenancy", "--types", "node")).toBe("acme 1\nacme 2\nglobex 1\n");
    });

    test("all together run the main job, on one copy of core", async () => {
      const project = await install(...manifests.keys());
      expect((await installedIn(project)).filter((name) => name === "@backlot/core")).toHaveLength(1);
      await expectMainJob(project);
    });

    test("a second copy of core is refused, and both places are named", async () => {
      const project = await install("@backlot/core");
      const other = pathToFileURL(join(root, "packages/core/dist/index.js"));
      const both = `await import("@backlot/core"); await import(${JSON.stringify(other)});`;
      await expect(project.run("node", "--input-type=module", "-e", both)).rejects.toThrow(
        /Backlot is loaded twice, from \S+node_modules\S+ and from \S+packages\/core/,
      );
    });
  });
});
