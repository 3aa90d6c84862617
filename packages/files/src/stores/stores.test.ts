import { mkdir, mkdtemp, readdir, rm, stat, utimes, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { afterAll, describe, expect, it, vi } from "vitest";
import { storeConformance } from "../conformance.js";
import { diskStore } from "./disk.js";
import { memoryStore } from "./memory.js";

const scratch = await mkdtemp(join(tmpdir(), "backlot-files-"));
afterAll(() => rm(scratch, { recursive: true }));
const newFolder = () => mkdtemp(join(scratch, "store-"));
const sample = () => Readable.from(Buffer.from("sample"));

storeConformance("memory", { describe, it, create: memoryStore });
storeConformance("disk", { describe, it, create: async () => diskStore({ folder: await newFolder() }) });

describe("the disk store", () => {
  it("lets no key leave its folder", async () => {
    const store = diskStore({ folder: await newFolder() });
    for (const key of ["../x", "a/../../x", "/x", "a\\..\\x", "a//b", "a/\0", ""]) {
      await expect(store.write(key, sample())).rejects.toThrow("cannot be part of a file's key");
      await expect(store.read(key)).rejects.toThrow("cannot be part of a file's key");
      await expect(store.removeAll(`${key}/`)).rejects.toThrow("cannot be part of a file's key");
    }
  });

  it("is under the data folder by default, for its owner alone", async () => {
    const folder = await newFolder();
    vi.stubEnv("BACKLOT_DATA_DIR", folder);
    await diskStore().write("public/files/a", sample());
    vi.unstubAllEnvs();
    expect((await stat(join(folder, "files/public/files/a"))).mode & 0o077).toBe(0);
  });

  it("removes only the unfinished writes that are old", async () => {
    const folder = await newFolder();
    const unfinished = join(folder, "t_1/.unfinished");
    await mkdir(unfinished, { recursive: true });
    for (const name of ["old", "new"]) await writeFile(join(unfinished, name), "half");
    await utimes(join(unfinished, "old"), 0, 0);
    await diskStore({ folder }).removeUnfinished("t_1/", new Date(Date.now() - 3_600_000));
    expect(await readdir(unfinished)).toEqual(["new"]);
  });
});
