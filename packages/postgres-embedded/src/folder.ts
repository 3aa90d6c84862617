import { readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { codeOf } from "./error.js";

/** The paths of what is kept in a data folder. Their names are a stored format. */
export interface Folder {
  root: string;
  /** Postgres's own data directory. It appears whole, by a rename, or not at all. */
  cluster: string;
  password: string;
  port: string;
  log: string;
  /** An entry for each open handle. */
  holders: string;
  /** An entry for whoever is creating, starting or stopping the cluster. */
  lock: string;
}

/** Lays out `<dataDir>/postgres`, which leaves the rest of the data folder to others. */
export function folderIn(dataDir: string): Folder {
  const root = resolve(dataDir, "postgres");
  return {
    root,
    cluster: join(root, "cluster"),
    password: join(root, "password"),
    port: join(root, "port"),
    log: join(root, "log"),
    holders: join(root, "holders"),
    lock: join(root, "lock"),
  };
}

/** Tells a directory from every copy of it, and survives a rename. */
export function identityOf(directory: string): string {
  const { dev, ino } = statSync(directory, { bigint: true });
  return `${dev.toString(36)}x${ino.toString(36)}`;
}

/** A file's trimmed text, or `undefined` when there is no such file. */
export function readText(file: string): string | undefined {
  try {
    return readFileSync(file, "utf8").trim();
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw error;
  }
}
