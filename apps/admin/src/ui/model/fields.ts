import { join } from "./paths.js";
import type { Field } from "./types.js";

/** A field and its dotted path. */
export interface Located {
  path: string;
  field: Field;
}

const TEXT = ["string", "email", "url", "ipAddress", "ipNetwork"];
const NUMBER = ["int", "float", "decimal"];

/** The type to show a field as: a custom one counts as what it is stored as. */
export function typeOf(field: Field): string {
  if (field.type !== "custom") return field.type;
  return field.stored_as === "text" ? "string" : (field.stored_as ?? "json");
}

/** Whether a field holds text. */
export const isText = (field: Field): boolean => TEXT.includes(typeOf(field));

/** Whether a field holds a number. */
export const isNumber = (field: Field): boolean => NUMBER.includes(typeOf(field));

/** Whether a field holds a file. */
export const isFile = (field: Field): boolean => field.type === "file" || field.type === "blob";

/** Whether a field holds one value that has an order. */
export function isScalar(field: Field): boolean {
  return isText(field) || isNumber(field) || ["bool", "date", "datetime"].includes(typeOf(field));
}

/** Whether an item, as the API gives it, can hold this field. */
export function isReadable(field: Field): boolean {
  const withheld = field.views?.some((view) => view === "!client" || (view === "!save" && !field.computed));
  return field.rights.read !== false && field.type !== "password" && !withheld;
}

/** The model's own fields in a dict. */
export function partsOf(dict: Field): [name: string, field: Field][] {
  return Object.entries(dict.sub_scheme ?? {}).filter(([name]) => !name.startsWith("_"));
}

/** The fields that a write sets one by one: all but dicts, which are opened. */
export function leavesOf(dict: Field, keep: (field: Field) => boolean = () => true, base = ""): Located[] {
  return partsOf(dict)
    .filter(([, field]) => keep(field))
    .flatMap(([name, field]) => {
      const path = join(base, name);
      return field.sub_scheme && !isFile(field) ? leavesOf(field, keep, path) : [{ path, field }];
    });
}

/** Whether this field, or any inside it, passes a test. */
export function someField(field: Field, test: (field: Field) => boolean): boolean {
  const inner = [...partsOf(field).map(([, part]) => part), ...(field.sub_types ?? []), field.sub_type];
  return test(field) || inner.some((part) => part && someField(part, test));
}
