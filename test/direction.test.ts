import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const script = join(import.meta.dirname, "../scripts/check-direction.js");

/** Runs the check on a workspace made of the given files. */
function check(files: Record<string, string>): { status: number | null; faults: string[] } {
  const root = mkdtempSync(join(tmpdir(), "backlot-direction-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const { status, stderr } = spawnSync(process.execPath, [script, root], { encoding: "utf8" });
  return { status, faults: stderr.split("\n").filter(Boolean) };
}

function manifest(folder: string, needs: string[] = [], rest: object = {}): Record<string, string> {
  const name = `@backlot/${folder.split("/")[1]}`;
  const dependencies = Object.fromEntries(needs.map((need) => [need, "*"]));
  return { [`${folder}/package.json`]: JSON.stringify({ name, dependencies, ...rest }) };
}

test("passes imports that point the right way, and whatever tests import", () => {
  const result = check({
    ...manifest("packages/schema", ["zod"]),
    ...manifest("packages/core", ["@backlot/schema"]),
    ...manifest("apps/admin", [], { devDependencies: { react: "*" } }),
    "packages/schema/src/index.ts": `import "zod/v4"; // import "node:fs"\nconst text = 'import "pg"';`,
    "packages/core/src/a/b.ts": `import "@backlot/schema/internal"; import "node:fs"; import "../c.js";`,
    "packages/core/src/b.test.ts": `import "@backlot/tenancy"; import "pg";`,
    "packages/core/src/b.fixture.ts": `import "vitest";`,
    "apps/admin/src/page.tsx": `import "react"; export const page = <p>It's a page</p>;`,
  });
  expect(result).toEqual({ status: 0, faults: [] });
});

test.each([
  ["schema", `import "node:fs";`, "node:fs: schema runs in a browser"],
  ["schema", `import "fs/promises";`, "fs/promises: schema runs in a browser"],
  ["refs", `import type { A } from "@backlot/core";`, "@backlot/core: imports point one way"],
  ["core", `export * from "@backlot/tenancy";`, "@backlot/tenancy: imports point one way"],
  ["core", `await import("pg");`, "pg: core and the packages under it know no database"],
  ["core", `type A = import("express").Request;`, "express: core and the packages under it know no"],
  ["http", `export { a } from "@backlot/auth/internal";`, "@backlot/auth/internal: http works without"],
  ["auth", `import "@backlot/host";`, "@backlot/host: imports point one way"],
  ["auth", `import "only-dev";`, "only-dev: packages/auth/package.json does not depend on it"],
  ["auth", `import "../../core/src/index.js";`, "../../core/src/index.js: that is outside its package"],
  ["auth", `import "./a.fixture.js";`, "./a.fixture.js: that is only for tests"],
])("fails when %s has %s", (name, source, fault) => {
  const result = check({
    ...manifest(`packages/${name}`, [], { devDependencies: { "only-dev": "*" } }),
    [`packages/${name}/src/a.ts`]: `\n${source}`,
  });
  expect(result).toEqual({
    status: 1,
    faults: [expect.stringContaining(`packages/${name}/src/a.ts:2 imports ${fault}`)],
  });
});

test("fails on a banned dependency that comes through another package", () => {
  const result = check({
    ...manifest("packages/http", ["@backlot/files"]),
    ...manifest("packages/files", ["@backlot/tenancy"]),
  });
  expect(result).toEqual({
    status: 1,
    faults: [expect.stringContaining("http/package.json depends on @backlot/files -> @backlot/tenancy")],
  });
});

test("fails on a cycle within a layer", () => {
  const result = check({
    ...manifest("packages/auth", ["@backlot/files"]),
    ...manifest("packages/files", ["@backlot/auth"]),
  });
  expect(result).toEqual({ status: 1, faults: Array(2).fill(expect.stringContaining("that is a cycle")) });
});

test("accepts an @types package for types, but not for code", () => {
  const result = check({
    ...manifest("packages/auth", ["@types/express"]),
    "packages/auth/src/a.ts": `import type { Request } from "express";\nimport express from "express";`,
  });
  expect(result).toEqual({ status: 1, faults: [expect.stringContaining("a.ts:2 imports express")] });
});
