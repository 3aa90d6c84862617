import { randomBytes, randomUUID } from "node:crypto";
import { link, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { HostError } from "./error.js";
import type { Environment } from "./settings.js";

function unless(code: string): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (error.code !== code) throw error;
  };
}

/** A link, unlike a rename, fails if the file is there: of two first starts, both get the same whole secret. */
async function generate(dataDir: string, file: string): Promise<string> {
  const draft = `${file}.${randomUUID()}`;
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  try {
    await writeFile(draft, `${randomBytes(32).toString("base64url")}\n`, { mode: 0o600, flush: true });
    await link(draft, file).catch(unless("EEXIST"));
  } finally {
    await rm(draft, { force: true });
  }
  return readFile(file, "utf8");
}

/** What signs tokens: `BACKLOT_SECRET`, or outside production one that is made once and kept in the data folder. */
export async function readSecret(env: Environment, dataDir: string): Promise<string> {
  if (env.BACKLOT_SECRET) return env.BACKLOT_SECRET;
  if (env.NODE_ENV === "production")
    throw new HostError(
      "BACKLOT_SECRET is required when NODE_ENV is production; make one with `openssl rand -base64 32`",
    );
  const file = join(dataDir, "secret");
  let secret: string;
  try {
    secret = (await readFile(file, "utf8").catch(unless("ENOENT"))) ?? (await generate(dataDir, file));
  } catch (cause) {
    throw new HostError(
      `The secret cannot be kept in ${file} (${(cause as NodeJS.ErrnoException).code}); set BACKLOT_SECRET`,
      { cause },
    );
  }
  if (secret.trim() === "") throw new HostError(`${file} is empty; remove it, and a new secret will be made`);
  return secret.trim();
}
