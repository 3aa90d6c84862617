// Loaded into a command with `--import`, to tell its peak memory in bytes on a pipe of its own.
import { writeSync } from "node:fs";

process.on("exit", () => writeSync(3, String(process.resourceUsage().maxRSS * 1024)));
