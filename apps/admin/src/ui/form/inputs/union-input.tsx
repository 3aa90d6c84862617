import { useState } from "react";
import { isText, typeOf } from "../../model/fields.js";
import { humanize } from "../../model/names.js";
import { isValues } from "../../model/paths.js";
import type { Field } from "../../model/types.js";
import type { InputProps } from "../form-context.js";
import { ValueInput } from "./value-input.js";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  bool: "Yes or no",
  int: "Whole number",
  float: "Number",
  string: "Text",
  datetime: "Date and time",
};

function canHold(field: Field, value: unknown): boolean {
  const type = typeOf(field);
  if (typeof value === "boolean") return type === "bool";
  if (typeof value === "number") return type === "float" || (type === "int" && Number.isInteger(value));
  if (Array.isArray(value)) return type === "list" || type === "tuple";
  if (typeof value !== "string") return isValues(value) && (type === "dict" || type === "freeDict");
  if (type === "date") return /^\d{4}-\d\d-\d\d$/.test(value);
  if (type === "datetime") return /^\d{4}-\d\d-\d\dT/.test(value);
  return type === "decimal" ? /^-?\d+(\.\d+)?$/.test(value) : isText(field) || type === "bytes";
}

/** A value of one of several types: a choice of the type, and that type's input. */
export function UnionInput(props: InputProps) {
  const members = props.field.sub_types ?? [];
  const [picked, setPicked] = useState(0);
  const holder = members.findIndex((member) => canHold(member, props.value));
  // The input is never swapped under the user's hands, which would drop the keys that follow.
  const [typed, setTyped] = useState<unknown>();
  const keep = holder < 0 || props.value === typed || canHold(members[picked] as Field, props.value);
  const index = keep ? picked : holder;
  if (index !== picked) setPicked(index);
  return (
    <div className="union">
      <select
        aria-label="Type"
        aria-describedby={`${props.control.id}-label`}
        value={index}
        onChange={({ target }) => {
          setPicked(Number(target.value));
          props.onChange(null);
        }}
      >
        {members.map((member, i) => (
          <option key={member.path} value={i}>
            {member.label ?? TYPE_NAMES[member.type] ?? humanize(member.type)}
          </option>
        ))}
      </select>
      <ValueInput
        key={index}
        {...props}
        field={members[index] as Field}
        onChange={(value) => {
          setTyped(value);
          props.onChange(value);
        }}
      />
    </div>
  );
}
