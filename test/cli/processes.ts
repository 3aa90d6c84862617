import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { freshDatabase } from "../support/database.js";

const ROOT = resolve(import.meta.dirname, "../..");

/** The built command, and what `npm start` runs. */
export const BACKLOT = join(ROOT, "tools/cli/bin/backlot.js");
export const DEMO = join(ROOT, "tools/cli/dist/demo.js");

type Env = Record<string, string>;

/** How a process ended. */
interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** A process that has been started. */
export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Outcome>;
  /** Resolves with the first match in all that it has printed, or fails if it ends without one. */
  prints(pattern: RegExp): Promise<RegExpExecArray>;
  stop(signal?: NodeJS.Signals): Promise<Outcome>;
}

/** A data folder and a database, and the processes that run on them. */
export interface Installation {
  readonly folder: string;
  readonly env: Env;
  start(script: string, args?: readonly string[], env?: Env): Running;
  /** Runs `backlot` to its end. */
  run(args: readonly string[], options?: { env?: Env; input?: string }): Promise<Outcome>;
  /** Runs `backlot --json`, expects it to succeed, and parses what it prints. */
  json(...args: string[]): Promise<ReturnType<typeof JSON.parse>>;
  /** Stops what still runs, and removes it all. */
  remove(): Promise<void>;
}

function launch(script: string, args: readonly string[], env: Env): Running {
  const child = spawn(process.execPath, [script, ...args], {
    cwd: ROOT,
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
      child.emit("printed");
    });
  }
  const ended = once(child, "close").then(([code]): Outcome => ({ code, ...output }));
  const prints: Running["prints"] = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => {
        const match = pattern.exec(output.stdout + output.stderr);
        if (match) resolve(match);
      };
      child.on("printed", look);
      look();
      ended.then(() =>
        reject(new Error(`It ended without printing ${pattern}:\n${output.stdout}${output.stderr}`)),
      );
    });
  const stop: Running["stop"] = (signal = "SIGTERM") => {
    child.kill(signal);
    return ended;
  };
  return { child, ended, prints, stop };
}

/** Makes an installation, on this run's Postgres or with one embedded in its own folder. */
export async function install({ embedded = false } = {}): Promise<Installation> {
  const folder = await mkdtemp(join(tmpdir(), "backlot-cli-"));
  const database = embedded ? undefined : await freshDatabase();
  const env = { BACKLOT_DATA_DIR: join(folder, "data"), PORT: "0", DATABASE_URL: database?.url ?? "" };
  const started: Running[] = [];
  const start: Installation["start"] = (script, args = [], more = {}) => {
    const running = launch(script, args, { ...env, ...more });
    started.push(running);
    return running;
  };
  const run: Installation["run"] = (args, options = {}) => {
    const { child, ended } = start(BACKLOT, args, options.env);
    child.stdin.on("error", () => {}).end(options.input);
    return ended;
  };
  return {
    folder,
    env,
    start,
    run,
    async json(...args) {
      const { code, stdout, stderr } = await run([...args, "--json"]);
      if (code !== 0) throw new Error(`backlot ${args.join(" ")} ended with ${code}:\n${stderr}`);
      return JSON.parse(stdout);
    },
    async remove() {
      await Promise.all(started.map((running) => running.stop()));
      await database?.drop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
