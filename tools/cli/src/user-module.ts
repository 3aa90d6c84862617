import { createJiti } from "jiti";
import { messageOf } from "./terminal/failure.js";

// jiti compiles the user's TypeScript, but leaves ES modules that are built already to Node. So the packages that
// a config imports are the very ones that this process has loaded, and there is one copy of core.
const jiti = createJiti(import.meta.url, { interopDefault: false });

/** Runs one of the user's TypeScript or JavaScript modules, once, and gives its default export. */
export async function importDefault(path: string): Promise<unknown> {
  try {
    return (await jiti.import<{ default?: unknown }>(path)).default;
  } catch (cause) {
    const message = messageOf(cause).replace(/\nRequire stack:.*/s, "");
    throw new Error(`Cannot load ${path}: ${message}`, { cause });
  }
}
