import { createContext, useContext } from "react";
import type { Field } from "../model/types.js";
import type { Draft } from "./use-draft.js";

/** What every input of a form shares. */
export interface FormScope {
  draft: Draft;
  /** The stored item that is being edited, if there is one. */
  stored?: { collection: string; id: string };
  readOnly?: boolean;
  /** The form is on its way and will close, so anything more that was typed would be lost. */
  sent?: boolean;
  /** Paths that the form leaves out. */
  omit?: string[];
  /** Paths that it shows read-only, whatever their rights. */
  locked?: string[];
  /** Called when the focus leaves a field. */
  check?(path: string): void;
}

/** Hands the scope to the inputs. */
export const FormContext = createContext<FormScope | null>(null);

/** The scope of the form around this component. */
export function useFormScope(): FormScope {
  return useContext(FormContext) as FormScope;
}

/** What an input for one value is given. */
export interface InputProps {
  field: Field;
  value: unknown;
  onChange(value: unknown): void;
  /** Ties the control to its label, hint and error. */
  control: {
    id: string;
    "aria-invalid"?: boolean;
    "aria-required"?: boolean;
    "aria-describedby"?: string;
  };
}

/** What an input that is made of other inputs is given. */
export interface GroupProps {
  field: Field;
  path: string;
  label: string;
}
