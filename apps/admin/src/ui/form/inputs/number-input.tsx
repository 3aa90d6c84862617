import { marksOf, parseNumber } from "../../format/numbers.js";
import { typeOf } from "../../model/fields.js";
import { Unreadable } from "../draft-values.js";
import type { InputProps } from "../form-context.js";
import { useTypedText } from "./use-typed-text.js";

const marks = marksOf();

/** A number in the browser's locale. It is a text box, because `type="number"` rounds a long decimal. */
export function NumberInput(props: InputProps) {
  const type = typeOf(props.field);
  const read = (text: string): unknown => {
    const digits = parseNumber(text, marks);
    if (digits === undefined) return new Unreadable(text, "must be a number");
    if (type === "decimal") return digits;
    return Number.isFinite(Number(digits)) ? Number(digits) : new Unreadable(text, "is too large");
  };
  const typed = useTypedText(props, (value) => String(value).replace(".", marks.decimal), read);
  // A phone's number pad has no minus.
  const pad = Number(props.field.min ?? -1) < 0 ? "text" : type === "int" ? "numeric" : "decimal";
  return <input {...props.control} {...typed} autoComplete="off" inputMode={pad} />;
}
