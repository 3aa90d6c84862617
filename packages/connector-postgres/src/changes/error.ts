import { BacklotError } from "@backlot/schema";

/** A schema cannot be brought in line with the model as it stands. `issues` names the fields at fault, if any. */
export class SchemaChangeError extends BacklotError {
  override readonly name: string = "SchemaChangeError";
}

/** The error for a field whose stored values need a data migration. */
export function needsMigration(table: string, paths: readonly string[], fault: string): SchemaChangeError {
  const fields = paths.map((path) => `${table}.${path}`);
  const issues = fields.map((path) => ({ path, message: fault }));
  return new SchemaChangeError(`${fields.join(" with ")} ${fault}; it needs a data migration`, { issues });
}
