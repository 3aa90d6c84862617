import { isFile, isNumber, partsOf, typeOf } from "../model/fields.js";
import { isUnset, isValues, valueAt } from "../model/paths.js";
import type { Field } from "../model/types.js";
import { formatDate, formatInstant } from "./dates.js";
import { formatNumber, formatSize } from "./numbers.js";

/** A value as one line of text, in the browser's locale. */
export function formatValue(field: Field | undefined, value: unknown): string {
  if (isUnset(value)) return "";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return formatNumber(value);
  if (value instanceof File) return value.name;
  if (typeof value === "string") return field ? formatText(field, value) : value;
  if (field && isFile(field) && isValues(value)) return String(value.filename);
  if (Array.isArray(value) && field) {
    const memberAt = (i: number) => field.sub_type ?? (field.type === "tuple" ? field.sub_types?.[i] : field);
    return value
      .map((member, i) => formatValue(memberAt(i), member))
      .join(field.sub_type?.sub_scheme ? "; " : ", ");
  }
  if (!field?.sub_scheme) return JSON.stringify(value);
  const parts = partsOf(field).map(([name, part]) => formatValue(part, valueAt(value, name)));
  return parts.filter(Boolean).join(", ");
}

function formatText(field: Field, text: string): string {
  const type = typeOf(field);
  if (type === "date") return formatDate(text);
  if (type === "datetime") return formatInstant(text);
  if (type === "bytes") return formatSize(Math.floor((text.replace(/=+$/, "").length * 3) / 4));
  return isNumber(field) ? formatNumber(text) : text;
}
