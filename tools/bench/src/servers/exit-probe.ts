// Loaded into a command with `--import`, to tell its peak memory in bytes on a pipe of its own.
import { writeSync } from "node:fs";
import { peakBytes } from "./peak.js";

process.on("exit", () => writeSync(3, String(peakBytes())));
