import { existsSync, readFileSync } from "node:fs";

const STATUS = "/proc/self/status";

/** The most resident memory that this process has had. On Linux `maxRSS` starts at the size of its parent. */
export function peakBytes(): number {
  const own = existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))?.[1] : undefined;
  return Number(own ?? process.resourceUsage().maxRSS) * 1024;
}
