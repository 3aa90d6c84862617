import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { codeOf } from "./error.js";

const hasProc = process.platform === "linux";

/**
 * When a live process started, as an opaque word. With its pid this names the process for good, where a
 * pid alone may have been reused. A zombie counts as dead: in a container, nothing may ever reap it.
 */
export function startOf(pid: number): string | undefined {
  if (!hasProc) {
    const [state, ...started] = ps("-o", "state=,lstart=", "-p", String(pid)).split(/\W+/);
    return state && !state.startsWith("Z") ? started.join("") : undefined;
  }
  const stat = readProc(pid, "stat");
  // The program's name comes first, in brackets, and may hold spaces.
  const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return fields[0] === "Z" ? undefined : fields[19];
}

/** A process's command line or title; empty once it is dead. */
export function commandOf(pid: number): string {
  return hasProc ? readProc(pid, "cmdline").replaceAll("\0", " ") : ps("-o", "command=", "-p", String(pid));
}

/** The pids of the processes whose command line or title passes a test. */
export function findProcesses(matches: (command: string) => boolean): number[] {
  if (hasProc) {
    const pids = readdirSync("/proc").map(Number).filter(Number.isInteger);
    return pids.filter((pid) => matches(commandOf(pid)));
  }
  const lines = ps("-A", "-o", "pid=,command=").split("\n");
  return lines
    .filter((line) => matches(line.replace(/^ *\d+ +/, "")))
    .map((line) => Number.parseInt(line, 10));
}

/** Signals a process, unless it has already gone. */
export function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if (codeOf(error) !== "ESRCH") throw error;
  }
}

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch (error) {
    // Any other failure, such as running out of descriptors, must not pass for a death.
    if (["ENOENT", "ESRCH", "EACCES", "EPERM"].includes(String(codeOf(error)))) return "";
    throw error;
  }
}

function ps(...args: string[]): string {
  const result = spawnSync("/bin/ps", ["-ww", ...args], {
    encoding: "utf8",
    env: { LC_ALL: "C", TZ: "UTC" },
  });
  if (result.error) throw result.error;
  return result.stdout.trim();
}
