/** The embedded Postgres cannot be opened. The message is one line that says why, and what to do. */
export class EmbeddedPostgresError extends Error {
  override readonly name = "EmbeddedPostgresError";
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system or Postgres error. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && "code" in error ? error.code : undefined;
}

/** The line of a Postgres program's output that says why it failed. */
export function failureIn(output: string): string {
  const lines = output.trim().split("\n");
  const cause = /(?:FATAL|PANIC|error): +(.*)|(could not bind.*)/.exec(output);
  return cause?.[1] ?? cause?.[2] ?? (lines.at(-1) || "it gave no reason");
}
