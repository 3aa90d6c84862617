import { constants } from "node:os";
import { CommanderError } from "commander";
import { Interrupted } from "./stop-signal.js";
import { explain, UsageError } from "./terminal/failure.js";
import { say } from "./terminal/output.js";
import { clearProgress } from "./terminal/progress.js";

const FAILED = 1;
const WRONG_CALL = 2;

function report(error: unknown): number {
  // Commander has printed its own message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  if ((error as Error | undefined)?.name === "ExitPromptError") return 128 + constants.signals.SIGINT;
  // Whoever read the output, such as `head`, has all that it wants.
  if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return 0;
  say(`error: ${explain(error)}`);
  if (error instanceof Interrupted) return error.exitCode;
  return error instanceof UsageError ? WRONG_CALL : FAILED;
}

/** Marks the command as failed, once it has said why itself. */
export function markFailed(): void {
  process.exitCode = FAILED;
}

/** Runs a command, reports its failure, and ends the process, even if the user's code has left a timer running. */
export async function exitAfter(command: () => Promise<unknown>): Promise<never> {
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (stream === process.stdout && error.code !== "EPIPE") process.exitCode = report(error);
    });
  }
  try {
    await command();
  } catch (error) {
    process.exitCode = report(error);
  }
  clearProgress();
  await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write("", flushed))));
  return process.exit();
}
