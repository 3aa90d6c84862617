import type { Config } from "@backlot/host";
import { findConfig } from "./config-file.js";
import { importDefault } from "./user-module.js";

/** Runs the config, which defines the models. */
export async function loadConfig(given: string | undefined): Promise<Config> {
  const path = findConfig(given);
  const config = await importDefault(path);
  if (typeof config !== "object" || config === null) {
    throw new Error(`${path} must end in: export default defineConfig({ apps: [...] })`);
  }
  return config as Config;
}
