import { Unreadable } from "../draft-values.js";
import type { InputProps } from "../form-context.js";
import { useTypedText } from "./use-typed-text.js";

function read(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return new Unreadable(text, `must be JSON: ${(error as Error).message}`);
  }
}

/** Any value, as JSON. */
export function JsonInput(props: InputProps) {
  const typed = useTypedText(props, (value) => JSON.stringify(value, null, 2), read);
  return <textarea {...props.control} {...typed} className="code" placeholder="JSON" spellCheck={false} />;
}
