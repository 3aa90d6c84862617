import { ApiError } from "../api/api-error.js";
import { ErrorNotice } from "../controls/notice.js";
import { leavesOf } from "../model/fields.js";
import type { Field } from "../model/types.js";
import { useFormScope } from "./form-context.js";
import { isWithin } from "./use-draft.js";
import { isShown } from "./visibility.js";

/** Says why a write was refused, unless all of the reasons stand at their fields. */
export function FormError({ fields, error }: { fields: Field; error: Error | null }) {
  const scope = useFormScope();
  const issues = error instanceof ApiError ? error.issues : [];
  const shown = leavesOf(fields, ({ exists }) => exists).filter(({ field, path }) =>
    isShown(scope, field, path),
  );
  const placed =
    issues.length > 0 && issues.every((issue) => shown.some(({ path }) => isWithin(issue.path, path)));
  return placed ? null : <ErrorNotice error={error} />;
}
