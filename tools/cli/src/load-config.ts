import type { Config } from "@backlot/host";
import { findConfig } from "./config-file.js";
import { messageOf } from "./terminal/failure.js";
import { importDefault } from "./user-module.js";

/** Runs the config, which defines the models. */
export async function loadConfig(given: string | undefined): Promise<Config> {
  const path = findConfig(given);
  const config = await importDefault(path).catch((cause: unknown) => {
    const message = messageOf(cause).replace(/\nRequire stack:.*/s, "");
    throw new Error(`Cannot load ${path}: ${message}`, { cause });
  });
  if (typeof config !== "object" || config === null) {
    throw new Error(`${path} must end in: export default defineConfig({ apps: [...] })`);
  }
  return config as Config;
}
