import type { ReactNode } from "react";
import { formatValue } from "../format/values.js";
import { useCatalog } from "../model/catalog.js";
import { isNumber, typeOf } from "../model/fields.js";
import { labelOf } from "../model/labels.js";
import { isValues } from "../model/paths.js";
import type { Field, Item } from "../model/types.js";

interface Props {
  field: Field | undefined;
  value: unknown;
  className?: string;
  children: ReactNode;
}

/** Text of up to this many characters is never cut. */
const SHORT = 16;

/** A table's cell. Long text gives way so that every column fits, and is then whole in a tooltip. */
export function Cell({ field, value, className, children }: Props) {
  const catalog = useCatalog();
  const target = catalog.find(field?.collection);
  const text =
    target && isValues(value) ? labelOf(catalog, target, value as Item) : formatValue(field, value);
  const rigid = text.length <= SHORT || (field && (isNumber(field) || typeOf(field) === "datetime"));
  if (rigid) return <td className={className}>{children}</td>;
  // The text of a reference that was not expanded is its id.
  const title = field?.collection && !isValues(value) ? undefined : text;
  return (
    <td className={className} title={title}>
      <div className="elastic">
        <div>{children}</div>
      </div>
    </td>
  );
}
