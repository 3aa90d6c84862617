import { SingleBar } from "cli-progress";
import { printable } from "./printable.js";

let bar: SingleBar | undefined;

/** Draws how far the work has come, at a terminal only. Without a total it shows the label alone. */
export function showProgress(label: string, done: number, total?: number): void {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return;
  const payload = { label: printable(label), known: Boolean(total) };
  if (!bar) {
    bar = new SingleBar({
      stream: process.stderr,
      clearOnComplete: true,
      // The default turns the terminal's wrapping off, and a killed process would leave it so.
      linewrap: true,
      format: ({ barsize = 0 }, { progress }, { label, known }: typeof payload) => {
        const filled = Math.round(progress * barsize);
        const gauge = `${"█".repeat(filled)}${"░".repeat(barsize - filled)} ${Math.floor(progress * 100)}%`;
        return (known ? `${gauge}  ${label}` : label).slice(0, (process.stderr.columns || 80) - 1);
      },
      barsize: 24,
    });
    bar.start(total || 1, done, payload);
  }
  bar.setTotal(total || 1);
  bar.update(done, payload);
}

/** Takes the bar off the screen, so that a line can be written. The next `showProgress` draws it again. */
export function clearProgress(): void {
  bar?.stop();
  bar = undefined;
}
