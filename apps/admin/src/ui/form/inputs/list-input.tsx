import { singularize } from "inflection";
import { ArrowDown, ArrowUp, type LucideIcon, Plus, X } from "lucide-react";
import { useRef } from "react";
import { flushSync } from "react-dom";
import { join, valueAt } from "../../model/paths.js";
import type { Field } from "../../model/types.js";
import { blankOf } from "../draft-values.js";
import { FieldGroup } from "../field-group.js";
import { AnyField } from "../fields.js";
import { type GroupProps, useFormScope } from "../form-context.js";

/** A list of values of any type, which can be added, removed and moved. */
export function ListInput(props: GroupProps) {
  const { field, path, label } = props;
  const { draft } = useFormScope();
  const box = useRef<HTMLDivElement>(null);
  const member = field.sub_type as Field;
  const members = (valueAt(draft.values, path) ?? []) as unknown[];
  const noun = singularize(label);

  /** Changes the list, and keeps the keyboard where the user is working. */
  function change(next: unknown[], focus: string): void {
    flushSync(() => draft.set(path, next));
    box.current?.querySelector<HTMLElement>(`:scope > ${focus}`)?.focus();
  }
  const row = (i: number) => `.member:nth-child(${i + 1})`;
  const mover = (Icon: LucideIcon, direction: "up" | "down", from: number, to: number) => (
    <button
      type="button"
      className={`button quiet icon ${direction}`}
      aria-label={`Move ${noun.toLowerCase()} ${from + 1} ${direction}`}
      aria-disabled={!(to in members)}
      onClick={() =>
        to in members &&
        change(members.with(from, members[to]).with(to, members[from]), `${row(to)} > span > .${direction}`)
      }
    >
      <Icon />
    </button>
  );

  return (
    <FieldGroup {...props} className={["dict", "list", "tuple"].includes(member.type) ? "section" : "field"}>
      <div className="members" ref={box}>
        {members.map((_, i) => (
          <div className="member" key={i}>
            <AnyField field={member} path={join(path, i)} label={`${noun} ${i + 1}`} />
            <span>
              {members.length > 1 && mover(ArrowUp, "up", i, i - 1)}
              {members.length > 1 && mover(ArrowDown, "down", i, i + 1)}
              <button
                type="button"
                className="button quiet icon"
                aria-label={`Remove ${noun.toLowerCase()} ${i + 1}`}
                onClick={() => change(members.toSpliced(i, 1), "button")}
              >
                <X />
              </button>
            </span>
          </div>
        ))}
        <button
          type="button"
          className="button"
          disabled={typeof field.max === "number" && members.length >= field.max}
          onClick={() =>
            change(
              [...members, blankOf(member)],
              `${row(members.length)} :is(input, select, textarea, button)`,
            )
          }
        >
          <Plus /> Add {noun.toLowerCase()}
        </button>
      </div>
    </FieldGroup>
  );
}
