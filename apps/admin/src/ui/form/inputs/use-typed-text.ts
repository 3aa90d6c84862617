import { useState } from "react";
import { Unreadable } from "../draft-values.js";
import type { InputProps } from "../form-context.js";

/** Keeps the text just as it was typed, such as "1.50", for as long as the value is the one that it gave. */
export function useTypedText(
  { value, onChange }: InputProps,
  write: (value: unknown) => string,
  read: (text: string) => unknown,
) {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const written =
    value instanceof Unreadable ? value.text : value === null || value === undefined ? "" : write(value);
  return {
    value: typed && typed.value === value ? typed.text : written,
    onChange({ target: { value: text } }: { target: { value: string } }): void {
      const next = text.trim() ? read(text) : null;
      setTyped({ text, value: next });
      onChange(next);
    },
    /** Shows the value as it was understood. */
    onBlur: () => setTyped(undefined),
  };
}
