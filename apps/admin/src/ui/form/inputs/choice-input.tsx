import { formatValue } from "../../format/values.js";
import { isUnset, same } from "../../model/paths.js";
import type { InputProps } from "../form-context.js";

/** One of the values that the model allows. */
export function ChoiceInput({ field, value, onChange, control }: InputProps) {
  const allowed: unknown[] = field.in ?? [];
  // A stored value that the model no longer allows is still shown for what it is.
  const choices = isUnset(value) || allowed.some((one) => same(one, value)) ? allowed : [...allowed, value];
  return (
    <select
      {...control}
      value={choices.findIndex((one) => same(one, value))}
      onChange={({ target }) => onChange(choices[Number(target.value)] ?? null)}
    >
      <option value={-1}>{field.required ? "Choose…" : "Not set"}</option>
      {choices.map((choice, i) => (
        <option key={JSON.stringify(choice)} value={i}>
          {formatValue(field, choice)}
        </option>
      ))}
    </select>
  );
}

/** Yes or no: a switch where the model gives a default, and a choice where "not set" is a third answer. */
export function BoolInput(props: InputProps) {
  const { field, value, onChange, control } = props;
  if (field.default === null) return <ChoiceInput {...props} field={{ ...field, in: [true, false] }} />;
  const on = value === true;
  return (
    <span className="switch">
      <input
        {...control}
        type="checkbox"
        role="switch"
        aria-checked={on}
        checked={on}
        onChange={() => onChange(!on)}
      />
      <span aria-hidden>{on ? "Yes" : "No"}</span>
    </span>
  );
}
