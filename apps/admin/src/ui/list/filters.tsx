import { ListFilter, X } from "lucide-react";
import { useId, useState } from "react";
import { Popover } from "../controls/popover.js";
import { ValueInput } from "../form/inputs/value-input.js";
import { useCatalog } from "../model/catalog.js";
import type { Collection, Field } from "../model/types.js";
import { Value } from "../values/value.js";
import {
  type Condition,
  isCondition,
  type Operator,
  operandField,
  operatorsFor,
  operatorWords,
  takesValue,
} from "./conditions.js";

interface Props {
  collection: Collection;
  where: Condition[];
  onChange(where: Condition[]): void;
}

/** A chip for each filter, which opens to edit it, and a button that adds one. */
export function Filters({ collection, where, onChange }: Props) {
  const catalog = useCatalog();
  const editor =
    (start: Condition | undefined, apply: (condition: Condition) => Condition[]) => (close: () => void) => (
      <ConditionForm
        collection={collection}
        start={start}
        onApply={(condition) => {
          close();
          onChange(apply(condition));
        }}
      />
    );
  return (
    <>
      <Popover
        placement="bottom-start"
        button={
          <>
            <ListFilter /> Filter
          </>
        }
      >
        {editor(undefined, (condition) => [...where, condition])}
      </Popover>
      {where.map((condition, i) => {
        const { path, op, value, to } = condition;
        const field = catalog.fieldAt(collection, path);
        const title = catalog.titleOf(collection, path);
        const operand = (given: unknown) => (
          <strong>
            <Value field={field && { ...operandField(field), in: null }} value={given} plain />
          </strong>
        );
        const words = (
          <>
            {title} {field ? operatorWords(field, op) : op} {takesValue(op) && operand(value)}
            {op === "between" && <> and {operand(to)}</>}
          </>
        );
        return (
          <span className="chip" key={i}>
            <Popover className="chip-text" placement="bottom-start" button={words}>
              {editor(field && condition, (edited) => where.with(i, edited))}
            </Popover>
            <button
              type="button"
              className="button quiet icon"
              aria-label={`Remove the filter on ${title}`}
              onClick={() => onChange(where.toSpliced(i, 1))}
            >
              <X />
            </button>
          </span>
        );
      })}
    </>
  );
}

function ConditionForm({
  collection,
  start,
  onApply,
}: {
  collection: Collection;
  start?: Condition;
  onApply(condition: Condition): void;
}) {
  const catalog = useCatalog();
  const id = useId();
  const fieldAt = (path: string) => catalog.fieldAt(collection, path) as Field;
  const paths = catalog.pathsOf(collection).filter((path) => {
    const target = fieldAt(path).collection;
    return !target || catalog.find(target);
  });
  const fresh = (path: string): Condition => ({ path, op: operatorsFor(fieldAt(path))[0] ?? "set" });
  const [condition, setCondition] = useState(start ?? fresh(paths[0] ?? "_id"));
  const { path, op } = condition;
  const field = fieldAt(path);
  const operand = (key: "value" | "to", label: string) => (
    <div className="field" key={`${path} ${key}`}>
      <label htmlFor={`${id}-${key}`}>{label}</label>
      <ValueInput
        field={operandField(field)}
        value={condition[key]}
        control={{ id: `${id}-${key}` }}
        onChange={(value) => setCondition({ ...condition, [key]: value })}
      />
    </div>
  );
  return (
    <form
      className="condition"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (isCondition(condition)) onApply(condition);
      }}
    >
      <div className="field">
        <label htmlFor={`${id}-field`}>Field</label>
        <select id={`${id}-field`} value={path} onChange={({ target }) => setCondition(fresh(target.value))}>
          {paths.map((one) => (
            <option key={one} value={one}>
              {catalog.titleOf(collection, one)}
            </option>
          ))}
        </select>
      </div>
      <div className="field">
        <label htmlFor={`${id}-op`}>Condition</label>
        <select
          id={`${id}-op`}
          value={op}
          onChange={({ target }) => setCondition({ ...condition, op: target.value as Operator })}
        >
          {operatorsFor(field).map((one) => (
            <option key={one} value={one}>
              {operatorWords(field, one)}
            </option>
          ))}
        </select>
      </div>
      {takesValue(op) && operand("value", op === "between" ? "From" : "Value")}
      {op === "between" && operand("to", "To")}
      <button type="submit" className="button primary" disabled={!isCondition(condition)}>
        Apply
      </button>
    </form>
  );
}
