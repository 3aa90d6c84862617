import type { Field } from "@backlot/core";
import { lifecycleOf } from "@backlot/core/internal";
import { isPlainObject, own, partsOf, somePart } from "@backlot/schema/internal";

/** Whether a value holds a stored file as it reads. That names bytes which the import does not carry. */
export function describesFile(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(describesFile);
  return (
    isPlainObject(value) && (Object.hasOwn(value, "file_id") || Object.values(value).some(describesFile))
  );
}

/** Whether a field has other values beside its files, as a list of captioned images has. */
export function holdsMoreThanFiles(field: Field): boolean {
  return somePart(field, (part) => partsOf(part).length === 0 && !lifecycleOf(part));
}

/** A value for a new item, which has none of the files that it describes. */
export function withoutDescribedFiles(field: Field | undefined, value: unknown): unknown {
  if (!field) return value;
  const { fields, member, members } = field;
  if (lifecycleOf(field)) return describesFile(value) ? null : value;
  if (fields && isPlainObject(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [key, withoutDescribedFiles(own(fields, key), inner)]),
    );
  }
  if (!Array.isArray(value)) return value;
  if (member && lifecycleOf(member)) return value.filter((one) => !describesFile(one));
  return value.map((one, place) => withoutDescribedFiles(member ?? members?.[place], one));
}
