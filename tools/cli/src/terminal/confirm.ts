import { UsageError } from "./failure.js";
import { printable } from "./printable.js";

/** Whether there is a person to ask. */
export function atTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY);
}

/** Returns only if the person agrees to a loss of data, or said `--yes` beforehand. */
export async function confirmLoss(loss: string, yes: boolean | undefined): Promise<void> {
  if (yes) return;
  if (!atTerminal()) throw new UsageError(`${loss} Add --yes to go ahead.`);
  const { default: confirm } = await import("@inquirer/confirm");
  const message = `${printable(loss)} Go ahead?`;
  if (!(await confirm({ message, default: false }, { output: process.stderr }))) {
    throw new Error("Cancelled; nothing was changed");
  }
}
