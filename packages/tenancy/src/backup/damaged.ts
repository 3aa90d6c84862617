import { ValidationError } from "@backlot/core";

/** The error for an archive that is not what `backup` writes. */
export function damaged(reason: string, cause?: unknown): ValidationError {
  return new ValidationError(`The archive is damaged, or is not a Backlot backup: ${reason}`, { cause });
}
