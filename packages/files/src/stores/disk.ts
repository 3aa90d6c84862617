import { randomUUID } from "node:crypto";
import { mkdir, open, opendir, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import { keyName } from "./keys.js";
import type { FileStore, StoreEntry } from "./store.js";

/** The options of `diskStore`. */
export interface DiskStoreOptions {
  /** By default `files` in `BACKLOT_DATA_DIR`, which is by default `.backlot`. It is made when first needed. */
  readonly folder?: string;
}

/** No key has a dot, so this can be no file's folder. */
const UNFINISHED = ".unfinished";

function unlessMissing(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  return undefined;
}

/** Without this a power cut could lose a name in the folder, though the item that points at it was committed. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === "win32") return;
  const handle = await open(folder, "r");
  await handle.sync().finally(() => handle.close());
}

async function makeFolder(folder: string): Promise<void> {
  const first = await mkdir(folder, { recursive: true, mode: 0o700 });
  for (let made = folder; first !== undefined && made.length >= first.length; made = dirname(made))
    await syncFolder(dirname(made));
}

async function* entriesIn(folder: string, prefix: string): AsyncGenerator<StoreEntry> {
  for await (const entry of (await opendir(folder).catch(unlessMissing)) ?? []) {
    if (entry.name.includes(".")) continue;
    const path = join(folder, entry.name);
    const found = await stat(path).catch(unlessMissing);
    if (found?.isDirectory()) yield* entriesIn(path, `${prefix}${entry.name}/`);
    else if (found) yield { key: prefix + entry.name, size: found.size, modified: found.mtime };
  }
}

/** A store in a folder, which hosts may share. */
export function diskStore(options: DiskStoreOptions = {}): FileStore {
  if (typeof options !== "object") throw new TypeError('Name the folder so: diskStore({ folder: "files" })');
  refuseUnknownKeys("The call to diskStore()", options, ["folder"]);
  const root = resolve(options.folder ?? join(process.env.BACKLOT_DATA_DIR || ".backlot", "files"));
  const pathOf = (key: string) => join(root, ...key.replace(/\/$/, "").split("/").map(keyName));
  const unfinishedOf = (key: string) => join(pathOf(key.split("/")[0] as string), UNFINISHED);

  return {
    async write(key, content) {
      const [path, temporary] = [pathOf(key), join(unfinishedOf(key), randomUUID())];
      await makeFolder(dirname(path));
      await makeFolder(dirname(temporary));
      const handle = await open(temporary, "wx", 0o600);
      try {
        try {
          for await (const chunk of content) await handle.writeFile(chunk);
          await handle.sync();
        } finally {
          await handle.close();
        }
        await rename(temporary, path);
      } catch (error) {
        await rm(temporary, { force: true });
        throw error;
      }
      await syncFolder(dirname(path));
    },
    async read(key, range) {
      const handle = await open(pathOf(key), "r").catch(unlessMissing);
      return handle?.createReadStream(range);
    },
    remove: async (key) => rm(pathOf(key), { force: true }),
    list: (prefix) => entriesIn(pathOf(prefix), prefix),
    async removeUnfinished(prefix, before) {
      const folder = unfinishedOf(prefix);
      for await (const { key, modified } of entriesIn(folder, ""))
        if (modified <= before) await rm(join(folder, key), { force: true });
    },
    removeAll: async (prefix) => rm(pathOf(prefix), { recursive: true, force: true, maxRetries: 3 }),
  };
}
