import { readdir, readFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

/** A script, style sheet or image, whose name changes with its content. */
export interface Asset {
  readonly plain: Buffer;
  readonly gzipped: Buffer;
}

/** What vite built. */
export interface BuiltFiles {
  readonly page: string;
  readonly assets: ReadonlyMap<string, Asset>;
}

// This module is two folders deep in both `src` and `dist`.
const FOLDER = new URL("../../dist/ui/", import.meta.url);

let loading: Promise<BuiltFiles> | undefined;

/** Reads the built UI once. Requests are then answered from memory, so none of them names a file on disk. */
export function builtFiles(): Promise<BuiltFiles> {
  loading ??= load().catch((cause: unknown) => {
    loading = undefined;
    throw new Error("The admin UI has not been built: run `npm run build`.", { cause });
  });
  return loading;
}

async function load(): Promise<BuiltFiles> {
  const assets = new Map<string, Asset>();
  for (const name of await readdir(new URL("_assets/", FOLDER))) {
    const plain = await readFile(new URL(`_assets/${name}`, FOLDER));
    assets.set(name, { plain, gzipped: await promisify(gzip)(plain) });
  }
  return { page: await readFile(new URL("index.html", FOLDER), "utf8"), assets };
}
