import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod, mkdtemp, realpath, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** The top of the checkout. */
export const root: string = join(import.meta.dirname, "../..");

/** The checkout's TypeScript compiler. */
export const tsc: string = join(root, "node_modules/.bin/tsc");

/** Whether the packages are built. When they are not, this says which tests are skipped. */
export function isBuilt(tests: string): boolean {
  if (existsSync(join(root, "packages/backlot/dist/index.js"))) return true;
  process.stderr.write(`Skipping ${tests}: the packages are not built. "npm test" builds them.\n`);
  return false;
}

/** A folder outside the checkout, where commands run as they would in a user's shell. */
export interface Project {
  readonly folder: string;
  readonly env: Record<string, string | undefined>;
  /** Gives what a command printed, or throws with all its output if it fails. */
  run(command: string, ...args: string[]): Promise<string>;
  /** Starts `backlot serve` on a free port, in place of any that is running, and gives the port. */
  serve(...flags: string[]): Promise<number>;
  /** Stops the server, and removes the folder. */
  remove(): Promise<void>;
}

/** What `npm test` and the developer's shell set. Where the registry and its cache are still counts. */
const NOT_INHERITED =
  /^(BACKLOT_|DATABASE_URL$|HOST$|NODE_(ENV|PATH)$|VITEST|INIT_CWD$|npm_(package_|lifecycle_|command$|config_local_prefix$))/;

/** Makes an empty project. */
export async function emptyProject(): Promise<Project> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), "backlot-project-")));
  // Under root, Postgres runs as another user. If that one could not get in, its data would be left outside.
  await chmod(folder, 0o755);
  const env: Project["env"] = {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
    PATH: process.env.PATH?.split(":")
      .filter((path) => !path.startsWith(root))
      .join(":"),
    DO_NOT_TRACK: "1",
    npm_config_audit: "false",
    npm_config_fund: "false",
    npm_config_update_notifier: "false",
  };
  let stop = async () => {};

  return {
    folder,
    env,
    async run(command, ...args) {
      const running = promisify(execFile)(command, args, { cwd: folder, env });
      // A command that asks a question must fail, not wait.
      running.child.stdin?.end();
      const { stdout } = await running.catch((error) => {
        throw new Error(`${error.message}\n${error.stdout}`);
      });
      return stdout;
    },
    async serve(...flags) {
      await stop();
      const server = spawn(join(folder, "node_modules/.bin/backlot"), ["serve", ...flags], {
        cwd: folder,
        env: { ...env, PORT: "0" },
        stdio: ["ignore", "ignore", "pipe"],
      });
      const closed = once(server, "exit");
      stop = async () => {
        server.kill("SIGTERM");
        await closed;
      };
      let said = "";
      return new Promise((resolve, reject) => {
        server.stderr.on("data", (chunk) => {
          said += chunk;
          const port = /ready on [\d.]+:(\d+)\./.exec(said)?.[1];
          if (port) resolve(Number(port));
        });
        closed.then(() => reject(new Error(`The server ended before it was ready:\n${said}`)), reject);
      });
    },
    async remove() {
      await stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
