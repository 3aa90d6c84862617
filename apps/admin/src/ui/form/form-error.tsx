import { ApiError } from "../api/api-error.js";
import { ErrorNotice } from "../controls/notice.js";
import { useCatalog } from "../model/catalog.js";
import { leavesOf } from "../model/fields.js";
import type { Field } from "../model/types.js";
import { useFormScope } from "./form-context.js";
import { isWithin } from "./use-draft.js";
import { isEditable, isShown } from "./visibility.js";

/** Says why a write was refused, unless all of the reasons stand at their fields. */
export function FormError({ fields, error }: { fields: Field; error: Error | null }) {
  const scope = useFormScope();
  const catalog = useCatalog();
  const issues = error instanceof ApiError ? error.issues : [];
  // A read-only field has no place for an error, and a list of items that the user may not read is not drawn.
  const hasInput = (field: Field, path: string) =>
    field.type === "refs" ? catalog.find(field.collection) : isEditable(scope, field, path);
  const shown = leavesOf(fields, ({ exists }) => exists).filter(
    ({ field, path }) => isShown(scope, field, path) && hasInput(field, path),
  );
  const placed =
    issues.length > 0 && issues.every((issue) => shown.some(({ path }) => isWithin(issue.path, path)));
  return placed ? null : <ErrorNotice error={error} />;
}
