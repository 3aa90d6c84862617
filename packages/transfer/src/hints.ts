/** An option as a message names it: the reader may have come by HTTP or by the command line. */
export function option(name: string, value: string): string {
  return `_${name}=${value} (on the command line, --${name.replaceAll("_", "-")} ${value})`;
}
