import { partsOf } from "../model/fields.js";
import { humanize } from "../model/names.js";
import { isUnset, join, valueAt } from "../model/paths.js";
import type { Field } from "../model/types.js";
import { FieldGroup } from "./field-group.js";
import { type GroupProps, useFormScope } from "./form-context.js";
import { ChoicesInput } from "./inputs/choices-input.js";
import { ListInput } from "./inputs/list-input.js";
import { ReferenceListInput } from "./inputs/reference-list-input.js";
import { ReadOnlyField, SingleField } from "./single-field.js";
import { isEditable, isShown } from "./visibility.js";

/** The fields of a dict. Tables of references go last, where their length pushes nothing out of sight. */
export function Fields({ dict, path = "" }: { dict: Field; path?: string }) {
  const scope = useFormScope();
  const parts = partsOf(dict)
    .filter(([name, field]) => isShown(scope, field, join(path, name)))
    .sort(([, a], [, b]) => Number(a.type === "refs") - Number(b.type === "refs"));
  return (
    <div className="fields" inert={scope.sent && path === ""}>
      {parts.map(([name, field]) => (
        <AnyField key={name} field={field} path={join(path, name)} label={field.label ?? humanize(name)} />
      ))}
    </div>
  );
}

/** A field of any type, with its label, hint and error. */
export function AnyField(props: GroupProps) {
  const { field, path } = props;
  const scope = useFormScope();
  if (field.type === "dict")
    return (
      <FieldGroup {...props} className="section">
        <Fields dict={field} path={path} />
      </FieldGroup>
    );
  if (field.type === "refs") return <ReferenceListInput {...props} />;
  if (!isEditable(scope, field, path)) return <ReadOnlyField {...props} />;
  if (field.type === "list")
    return field.sub_type?.in ? <ChoicesInput {...props} /> : <ListInput {...props} />;
  if (field.type === "tuple") return <TupleInput {...props} />;
  return <SingleField {...props} />;
}

function TupleInput(props: GroupProps) {
  const { field, path, label } = props;
  const { draft } = useFormScope();
  const places = field.sub_types ?? [];
  const unset = isUnset(valueAt(draft.values, path));
  return (
    <FieldGroup {...props} className="section">
      {!unset && (
        <div className="fields">
          {places.map((place, i) => (
            <AnyField
              key={place.path}
              field={place}
              path={join(path, i)}
              label={place.label ?? `${label} ${i + 1}`}
            />
          ))}
        </div>
      )}
      <button
        type="button"
        className="button"
        onClick={() => draft.set(path, unset ? places.map((place) => place.default) : null)}
      >
        {`${unset ? "Set" : "Clear"} ${label.toLowerCase()}`}
      </button>
    </FieldGroup>
  );
}
