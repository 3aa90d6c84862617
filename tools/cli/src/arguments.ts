import { InvalidArgumentError, Option } from "commander";

/** Reads a whole number of at least one. */
export function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,3}$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1 to 9999.");
  return Number(text);
}

/** Reads an archive's path. To `import`, "-" is standard input, so here it must not quietly be a file. */
export function archivePath(text: string): string {
  if (text === "-") throw new InvalidArgumentError("An archive cannot go through a pipe; name a file.");
  return text;
}

/** An option that may be given several times, and is read as a list. */
export function repeated(flags: string, description: string): Option {
  return new Option(flags, `${description}; may be repeated`).argParser((value, earlier: string[] = []) => [
    ...earlier,
    value,
  ]);
}

/** The pairs of `--set`, in the order given. */
export type Assignments = readonly (readonly [path: string, text: string])[];

/** The option `--set key=value`. */
export function setOption(): Option {
  return new Option(
    "--set <key=value>",
    "set a field of the registry; an empty value clears it; may be repeated",
  ).argParser((pair, earlier: Assignments = []): Assignments => {
    const at = pair.indexOf("=");
    if (at < 1) throw new InvalidArgumentError("Write it as key=value.");
    return [...earlier, [pair.slice(0, at), pair.slice(at + 1)]];
  });
}
