import { formatValue } from "../../format/values.js";
import { same, valueAt } from "../../model/paths.js";
import { FieldGroup } from "../field-group.js";
import { type GroupProps, useFormScope } from "../form-context.js";

/** A list whose members come from a fixed set, such as roles. */
export function ChoicesInput(props: GroupProps) {
  const { field, path } = props;
  const { draft } = useFormScope();
  const chosen = (valueAt(draft.values, path) ?? []) as unknown[];
  const allowed: unknown[] = field.sub_type?.in ?? [];
  const among = (values: unknown[], value: unknown) => values.some((one) => same(one, value));
  return (
    <FieldGroup {...props} className="field" whole>
      <div className="choices">
        {[...allowed, ...chosen.filter((value) => !among(allowed, value))].map((choice) => (
          <label key={JSON.stringify(choice)} className="check">
            <input
              type="checkbox"
              checked={among(chosen, choice)}
              onChange={({ target }) =>
                draft.set(
                  path,
                  target.checked ? [...chosen, choice] : chosen.filter((one) => !same(one, choice)),
                )
              }
            />
            {formatValue(field.sub_type, choice)}
          </label>
        ))}
      </div>
    </FieldGroup>
  );
}
