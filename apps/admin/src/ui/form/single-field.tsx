import { useId } from "react";
import { isFile } from "../model/fields.js";
import { sentence } from "../model/names.js";
import { isUnset, valueAt } from "../model/paths.js";
import type { StoredFile } from "../model/types.js";
import { Value } from "../values/value.js";
import { Unreadable } from "./draft-values.js";
import { type GroupProps, useFormScope } from "./form-context.js";
import { FileCard, FileInput } from "./inputs/file-input.js";
import { isWide, ValueInput } from "./inputs/value-input.js";
import { isWithin } from "./use-draft.js";

/** A field that has one control. It is checked when the focus leaves it. */
export function SingleField({ field, path, label }: GroupProps) {
  const { draft, check, stored } = useFormScope();
  const id = useId();
  const value = valueAt(draft.values, path);
  const error = [...draft.errors].find(([at]) => isWithin(at, path))?.[1];
  const hint = field.description ?? (field.type === "password" && stored ? "Leave empty to keep it." : null);
  // A switch cannot be left empty.
  const mustBeFilled = field.required && typeof field.default !== "boolean";
  const input = {
    field,
    value,
    onChange: (next: unknown) => draft.set(path, next),
    control: {
      id,
      "aria-invalid": error !== undefined,
      "aria-required": field.required && !isFile(field) ? true : undefined,
      "aria-describedby":
        [error && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(" ") || undefined,
    },
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the focus leave the controls inside it
    <div
      className={isWide(field) ? "field wide" : "field"}
      data-changed={(stored && draft.changed.includes(path)) || undefined}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget)) return;
        if (value instanceof Unreadable) draft.flag(path, value.message, value);
        else check?.(path);
      }}
    >
      <label id={`${id}-label`} htmlFor={id} className={mustBeFilled ? "required" : undefined}>
        {label}
      </label>
      {isFile(field) ? <FileInput {...input} path={path} /> : <ValueInput {...input} />}
      {error && (
        <p id={`${id}-error`} className="field-error" role="alert">
          {sentence(error)}
        </p>
      )}
      {hint && (
        <p id={`${id}-hint`} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}

/** A field that the user may read but not change. */
export function ReadOnlyField({ field, path, label }: GroupProps) {
  const value = valueAt(useFormScope().draft.values, path);
  return (
    <dl className={isWide(field) ? "field wide" : "field"}>
      <dt>{label}</dt>
      {isFile(field) && !isUnset(value) ? (
        <dd>
          <FileCard file={value as StoredFile} path={path} />
        </dd>
      ) : (
        <dd className="read-only">
          <Value field={field} value={value} whole />
        </dd>
      )}
      {field.description && <dd className="hint">{field.description}</dd>}
    </dl>
  );
}
