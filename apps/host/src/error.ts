/** The host cannot start. The message is one line that says why, and what to do. */
export class HostError extends Error {
  override readonly name: string = "HostError";
}
