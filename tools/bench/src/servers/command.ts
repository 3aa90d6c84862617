import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import type { Lab } from "../lab.js";
import { backlotCommand, root } from "./server.js";

/** What a piece of work took. */
export interface Cost {
  readonly milliseconds: number;
  readonly peakBytes: number;
}

/** Runs a `backlot` command in a process of its own. The time includes Node's start. */
export async function runBacklot(lab: Lab, ...args: string[]): Promise<Cost> {
  const probe = new URL("exit-probe.js", import.meta.url).href;
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", probe, backlotCommand, ...args], {
    cwd: root,
    env: lab.environment(),
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    signal: lab.closing,
  });
  const [[status], messages, peak] = await Promise.all([
    once(child, "exit"),
    text(child.stderr as Readable),
    text(child.stdio[3] as Readable),
  ]);
  if (status !== 0) throw new Error(`backlot ${args.join(" ")} failed:\n${messages.slice(-4000)}`);
  return { milliseconds: performance.now() - start, peakBytes: Number(peak) };
}
