import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** What a server has used since it started. */
export interface Usage {
  /** Microseconds, in all its threads. */
  readonly cpu: number;
  /** The most resident memory that it has had. */
  readonly peakBytes: number;
}

/** The top of the checkout. */
export const root: string = join(import.meta.dirname, "../../../..");

/** The `backlot` command. */
export const backlotCommand: string = join(root, "tools/cli/bin/backlot.js");

const STOP_WITHIN = 15_000;

/** A server in a process of its own, on a free port of the loopback address. */
export class Server {
  port = 0;
  /** The `application_name` of its connections to Postgres. */
  readonly name: string = `bench-${randomUUID()}`;
  readonly #child: ChildProcess;
  readonly #ended: Promise<unknown>;
  readonly #log: string;

  constructor(args: readonly string[], env: Record<string, string>, logFolder: string) {
    this.#log = join(logFolder, `${this.name}.log`);
    const log = openSync(this.#log, "w");
    this.#child = spawn(process.execPath, ["--import", new URL("probe.js", import.meta.url).href, ...args], {
      cwd: root,
      env: { ...env, PGAPPNAME: this.name },
      stdio: ["ignore", log, log, "ipc"],
    });
    closeSync(log);
    this.#ended = once(this.#child, "exit");
  }

  async listening(): Promise<void> {
    this.port = (await this.#message()) as number;
  }

  async usage(): Promise<Usage> {
    this.#child.send("usage", () => undefined);
    return (await this.#message()) as Usage;
  }

  async #message(): Promise<unknown> {
    const message = await Promise.race([once(this.#child, "message"), this.#ended.then(() => undefined)]);
    if (message) return message[0];
    throw new Error(`A server ended early:\n${readFileSync(this.#log, "utf8").slice(-4000)}`);
  }

  async stop(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    const timer = setTimeout(() => this.#child.kill("SIGKILL"), STOP_WITHIN);
    await this.#ended;
    clearTimeout(timer);
  }
}
