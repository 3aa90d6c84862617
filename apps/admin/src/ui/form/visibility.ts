import { partsOf } from "../model/fields.js";
import { join } from "../model/paths.js";
import type { Field } from "../model/types.js";
import type { FormScope } from "./form-context.js";

/** Whether the user may change a field. One that they have already changed stays open, so that they can undo it. */
export function isEditable(scope: FormScope, field: Field, path: string): boolean {
  if (scope.readOnly || field.computed || scope.locked?.includes(path)) return false;
  return field.rights.modify !== false || scope.draft.changed.includes(path);
}

/** Whether a form shows a field. */
export function isShown(scope: FormScope, field: Field, path: string): boolean {
  if (!field.exists || scope.omit?.includes(path)) return false;
  if (field.type === "password") return isEditable(scope, field, path);
  if (field.views?.includes("!client")) return false;
  if (field.type === "dict")
    return partsOf(field).some(([name, part]) => isShown(scope, part, join(path, name)));
  if (!scope.stored) return isEditable(scope, field, path);
  return field.rights.read !== false || scope.draft.changed.includes(path);
}
