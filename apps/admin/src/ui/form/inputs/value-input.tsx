import type { ComponentType } from "react";
import { typeOf } from "../../model/fields.js";
import type { Field } from "../../model/types.js";
import type { InputProps } from "../form-context.js";
import { BoolInput, ChoiceInput } from "./choice-input.js";
import { DateInput, DatetimeInput } from "./date-input.js";
import { JsonInput } from "./json-input.js";
import { NumberInput } from "./number-input.js";
import { ReferenceInput } from "./reference-input.js";
import { BytesInput, TextInput } from "./text-input.js";
import { UnionInput } from "./union-input.js";

/** The input of each type. A new type needs one line here; until it has one, it is edited as JSON. */
const INPUTS: Readonly<Record<string, ComponentType<InputProps>>> = {
  bool: BoolInput,
  int: NumberInput,
  float: NumberInput,
  decimal: NumberInput,
  string: TextInput,
  email: TextInput,
  url: TextInput,
  ipAddress: TextInput,
  ipNetwork: TextInput,
  password: TextInput,
  bytes: BytesInput,
  date: DateInput,
  datetime: DatetimeInput,
  ref: ReferenceInput,
  union: UnionInput,
};

/** The control for one value. It needs no form around it, so filters use it too. */
export function ValueInput(props: InputProps) {
  const Input = props.field.in ? ChoiceInput : (INPUTS[typeOf(props.field)] ?? JsonInput);
  return <Input {...props} />;
}

/** Whether a field needs the whole width of a form. */
export function isWide(field: Field): boolean {
  return field.multiline === true || ["freeDict", "json"].includes(typeOf(field));
}
