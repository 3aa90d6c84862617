import { Unreadable } from "../draft-values.js";
import type { InputProps } from "../form-context.js";
import { useTypedText } from "./use-typed-text.js";

/** Whether parsing has changed a whole number, or found one too large to be sent. Only newer browsers give `source`. */
function isSpoilt(value: unknown, source = ""): boolean {
  if (typeof value !== "number") return false;
  if (!Number.isFinite(value)) return true;
  return /^-?\d+$/.test(source) && !Number.isSafeInteger(value) && String(value) !== source;
}

function read(text: string): unknown {
  let spoilt = false;
  try {
    const value = JSON.parse(text, (_key, part, context?: { source?: string }) => {
      spoilt ||= isSpoilt(part, context?.source);
      return part;
    });
    return spoilt
      ? new Unreadable(text, "has a number that cannot be kept exactly; put it in quotes")
      : value;
  } catch (error) {
    return new Unreadable(text, `must be JSON: ${(error as Error).message}`);
  }
}

/** Any value, as JSON. */
export function JsonInput(props: InputProps) {
  const { value, onChange } = useTypedText(props, (value) => JSON.stringify(value, null, 2), read);
  return (
    <textarea
      {...props.control}
      value={value}
      onChange={onChange}
      className="code"
      placeholder="JSON"
      spellCheck={false}
    />
  );
}
