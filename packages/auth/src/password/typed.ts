import type { Issue } from "@backlot/schema";
import { kinds } from "@backlot/schema/internal";

/** The most characters that a password or a login may have. */
export const MAX_LENGTH = 1024;

/** A password on its way to being hashed. Its members are private so that no log or JSON can show them. */
export class TypedPassword {
  readonly #text: string;
  readonly #current: string | undefined;

  constructor(text: string, current?: string) {
    this.#text = text;
    this.#current = current;
  }

  reveal(): { text: string; current: string | undefined } {
    return { text: this.#text, current: this.#current };
  }
}

/** Reads a password or a login as text of bounded length, or adds to `issues`. */
export function readText(input: unknown, path: string, issues: Issue[]): string | undefined {
  let message: string | undefined;
  if (input === undefined || input === null) message = "is required";
  else message = kinds.text.safeParse(input).error?.issues[0]?.message;
  const text = input as string;
  if (!message && (text.length > 2 * MAX_LENGTH || [...text].length > MAX_LENGTH))
    message = `must have at most ${MAX_LENGTH} characters`;
  if (message === undefined) return text;
  issues.push({ path, message });
  return undefined;
}
