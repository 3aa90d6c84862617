import type { ReactNode } from "react";
import { sentence } from "../model/names.js";
import { type GroupProps, useFormScope } from "./form-context.js";
import { isWithin } from "./use-draft.js";

interface Props extends GroupProps {
  className: string;
  /** Its parts show no errors of their own. */
  whole?: boolean;
  children: ReactNode;
}

/** The frame of a field that has several controls. */
export function FieldGroup({ field, path, label, className, whole, children }: Props) {
  const { errors } = useFormScope().draft;
  const error = whole ? [...errors].find(([at]) => isWithin(at, path))?.[1] : errors.get(path);
  return (
    <fieldset className={className}>
      <legend className={field.required ? "required" : undefined}>{label}</legend>
      {field.description && <p className="hint">{field.description}</p>}
      {children}
      {error && (
        <p className="field-error" role="alert">
          {sentence(error)}
        </p>
      )}
    </fieldset>
  );
}
