import { type ComponentProps, useId } from "react";
import { sentence } from "../model/names.js";

interface Props extends ComponentProps<"input"> {
  label: string;
  error?: string;
  onText?(text: string): void;
}

/** A labelled input, for the few forms that no model describes. */
export function TextField({ label, error, onText, ...input }: Props) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        aria-invalid={error !== undefined}
        aria-describedby={error && `${id}-error`}
        autoCapitalize="none"
        onChange={(event) => onText?.(event.target.value)}
        {...input}
      />
      {error && (
        <p id={`${id}-error`} className="field-error" role="alert">
          {sentence(error)}
        </p>
      )}
    </div>
  );
}
