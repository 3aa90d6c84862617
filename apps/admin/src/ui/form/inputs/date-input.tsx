import type { SyntheticEvent } from "react";
import { fromLocalTime, toLocalTime } from "../../format/dates.js";
import { Unreadable } from "../draft-values.js";
import type { InputProps } from "../form-context.js";

/** A half-filled date reads as empty, and must not clear the stored one. Filling a part of it fires no change. */
function handlers({ value, onChange }: InputProps, read: (text: string) => unknown) {
  const report = ({ currentTarget: input }: SyntheticEvent<HTMLInputElement>): void => {
    if (input.validity.badInput) onChange(new Unreadable("", "is not complete"));
    else onChange(input.value ? read(input.value) : null);
  };
  return {
    className: value ? undefined : "muted",
    onChange: report,
    onKeyUp(event: SyntheticEvent<HTMLInputElement>): void {
      const wasHalfFilled = value instanceof Unreadable && value.text === "";
      if (event.currentTarget.validity.badInput !== wasHalfFilled) report(event);
    },
  };
}

/** A day, with no zone. */
export function DateInput(props: InputProps) {
  const text = typeof props.value === "string" ? props.value : "";
  return (
    <input {...props.control} type="date" max="9999-12-31" value={text} {...handlers(props, (day) => day)} />
  );
}

/** An instant, in the browser's zone. */
export function DatetimeInput(props: InputProps) {
  const { value } = props;
  const text = value instanceof Unreadable ? value.text : typeof value === "string" ? toLocalTime(value) : "";
  // A skipped time stays as it is typed: it is often only on the way to another.
  const read = (local: string) =>
    fromLocalTime(local) ?? new Unreadable(local, "is not a time in your zone; the clocks may skip it");
  return (
    <input
      {...props.control}
      type="datetime-local"
      max="9999-12-31T23:59"
      value={text}
      {...handlers(props, read)}
    />
  );
}
