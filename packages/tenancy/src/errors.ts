import { BacklotError, UnavailableError } from "@backlot/core";

/** No tenant has this name or host. */
export class TenantNotFoundError extends BacklotError {
  override readonly name: string = "TenantNotFoundError";
  override readonly status: number = 404;
}

/** The tenant is deactivated. */
export class TenantActivationError extends BacklotError {
  override readonly name: string = "TenantActivationError";
  override readonly status: number = 403;
}

/** A tenant's schema could not be made or seeded. Nothing of the tenant is kept. */
export class SchemaCreationError extends BacklotError {
  override readonly name: string = "SchemaCreationError";
}

/** A table of a new tenant could not be made. Nothing of the tenant is kept. */
export class TableCreationError extends BacklotError {
  override readonly name: string = "TableCreationError";
}

/** A tenant could not be renamed, and keeps its name. */
export class SchemaRenameError extends BacklotError {
  override readonly name: string = "SchemaRenameError";
}

/** A tenant's schema could not be dropped, so the tenant is still there. */
export class SchemaDropError extends BacklotError {
  override readonly name: string = "SchemaDropError";
}

/** What was thrown, as text. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** An error of this kind, with its cause. A database that is away stays an UnavailableError, which says to retry. */
export function failure(Kind: typeof BacklotError, what: string, cause: unknown): BacklotError {
  if (cause instanceof UnavailableError) return cause;
  const issues = cause instanceof BacklotError ? cause.issues : [];
  return new Kind(`${what}: ${messageOf(cause)}`, { cause, issues });
}
