import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

/** The script that draws the browsing page. */
export interface Viewer {
  readonly script: Buffer;
  /** Goes in the script's address, so that browsers may keep it for good. */
  readonly version: string;
}

let viewer: Viewer | undefined;

/** RapiDoc's one file, read when the page is first opened. The server never runs it. */
export async function loadViewer(): Promise<Viewer> {
  if (!viewer) {
    const script = await readFile(createRequire(import.meta.url).resolve("rapidoc"));
    viewer = { script, version: createHash("sha256").update(script).digest("hex").slice(0, 12) };
  }
  return viewer;
}
