import { brokenModel, type Issue } from "./errors.js";
import type { Json, JsonObject } from "./json.js";
import type { AnyItem, Right } from "./rights.js";

/** How values are stored and compared. Many types share a kind: an email is `text`, a list is `json`. */
export type Kind =
  "bool" | "int" | "float" | "decimal" | "text" | "id" | "date" | "datetime" | "bytes" | "json";

// Declared as methods, so that a caller may annotate `item` with the fields that it reads.
interface Callbacks<Value, Item> {
  constraint(value: Value, item: Item): boolean | string;
  transform(value: Value, item: Item): Value | null;
  onchange(value: Value | null, previous: Value | null, item: Item): void | Promise<void>;
  listener(value: Value | null, item: Item): Value | null | undefined;
  exists(item: Item): boolean;
  makeDefault(item: Item): Value | null;
}

/** The options that may look at the whole item. */
export interface FieldRules<Value = unknown, Item = AnyItem, Filter = AnyItem> {
  /** The value of a field that a create leaves out. */
  readonly default?: Value | Callbacks<Value, Item>["makeDefault"];
  /** Rewrites a given value before it is checked. */
  readonly transform?: Callbacks<Value, Item>["transform"];
  /** Each returns true, or false or a message to refuse. They do not see an unset value. */
  readonly constraints?: readonly Callbacks<Value, Item>["constraint"][];
  /** Called once a changed value is accepted. */
  readonly onchange?: Callbacks<Value, Item>["onchange"];
  /** While this is false the field is left out, cannot be set, and is not required. */
  readonly exists?: Callbacks<Value, Item>["exists"];
  /** Listeners by event name. What one returns becomes the field's value, unless it is `undefined`. */
  readonly on?: Readonly<Record<string, Callbacks<Value, Item>["listener"]>>;
  readonly rights?: { readonly read?: Right<Item, Filter>; readonly modify?: Right<Item, Filter> };
}

/** The options that every type takes. */
export interface FieldOptions<Value = unknown> extends FieldRules<Value> {
  /** The field must be set; a list must have a member. */
  readonly required?: boolean;
  readonly label?: string;
  readonly description?: string;
  /** `v` puts the field in the view `+v`, `!v` takes it out of the view `v`, and `!save` leaves it unstored. */
  readonly views?: readonly string[];
  /** The field's former name, so that a migration keeps its data. */
  readonly renamedFrom?: string;
}

/** What the type checker knows of a field. */
export interface FieldTypes {
  /** What code reads. */
  value: unknown;
  /** What HTTP carries. */
  json: unknown;
  /** What a create takes. */
  input: unknown;
  /** What a change takes. */
  change: unknown;
  /** What a filter compares it with. */
  operand: unknown;
  /** Whether a create must give it. */
  needed: boolean;
}

/** One field of a model. Make one with `field.string()` and its siblings; its members are not public. */
export interface Field<Types extends FieldTypes = FieldTypes> {
  /** The type's name: `string`, `dict`, `ref`. */
  readonly type: string;
  readonly kind: Kind;
  readonly options: FieldOptions & Readonly<Record<string, unknown>>;
  /** The JSON Schema of a set value, for a type without parts. */
  readonly jsonSchema?: JsonObject;
  /** Turns a set value, as code or JSON gives it, into its one JSON form, or adds to `issues`. */
  parse(input: unknown, path: string, issues: Issue[]): Json;
  /** Says why a parsed value breaks the field's options. */
  check?(value: Json): string | undefined;
  /** Turns the JSON form into what code reads, where the two differ. */
  decode?(value: Json, context: unknown): unknown;
  /** What an unset value reads as: `[]` when true, else `null`. */
  readonly isList?: boolean;
  /** A dict's fields. */
  readonly fields?: Fields;
  /** A list's member. */
  readonly member?: Field;
  /** A tuple's places, or a union's choices. */
  readonly members?: readonly Field[];
  readonly computed?: { readonly stored: boolean; compute(item: AnyItem): unknown };
  /** Never set: it carries the types. */
  readonly "~"?: Types;
}

/** Fields by name. */
export type Fields = Readonly<Record<string, Field>>;

const COMMON_OPTIONS = [
  "required",
  "label",
  "description",
  "views",
  "renamedFrom",
  "default",
  "transform",
  "constraints",
  "onchange",
  "exists",
  "on",
  "rights",
];

/** Refuses keys that are not known, since a misspelt `rights` would silently allow everything. */
export function refuseUnknownKeys(what: string, given: object, known: readonly string[]): void {
  const issues = Object.keys(given)
    .filter((key) => !known.includes(key))
    .map((path) => ({ path, message: `is not known; use one of ${known.join(", ")}` }));
  if (issues.length > 0) throw brokenModel(what, issues);
}

/** Finishes a field. `ownOptions` names the options that its type takes beyond the common ones. */
export function defineField<Result extends Field, Extra = unknown>(
  parts: Omit<Field, "options" | "~"> & Extra,
  options: object | undefined,
  ownOptions: readonly string[],
): Result {
  const given = { ...options } as Field["options"];
  refuseUnknownKeys(`A ${parts.type} field`, given, [...COMMON_OPTIONS, ...ownOptions]);
  refuseUnknownKeys(`The option rights of a ${parts.type} field`, given.rights ?? {}, ["read", "modify"]);
  return Object.freeze({ ...parts, options: Object.freeze(given) }) as Field as Result;
}

/** Parses a value that may be unset. */
export function parseValue(field: Field, input: unknown, path: string, issues: Issue[]): Json {
  if (input === null || input === undefined) return field.isList ? [] : null;
  return field.parse(input, path, issues);
}

/** Decodes a value that may be unset. */
export function decodeValue(field: Field, value: Json | undefined, context: unknown): unknown {
  return field.decode && value !== null && value !== undefined ? field.decode(value, context) : value;
}

/** Whether a value is `null`, missing, or an empty list. */
export function isUnset(field: Field, value: Json | undefined): boolean {
  return value === null || value === undefined || (field.isList === true && (value as Json[]).length === 0);
}

/** The fields directly inside a dict, list, tuple or union. */
export function partsOf(field: Field): readonly Field[] {
  return field.fields ? Object.values(field.fields) : field.member ? [field.member] : (field.members ?? []);
}

/** Whether the field, or any field inside it, passes a test. */
export function somePart(field: Field, test: (part: Field) => boolean): boolean {
  return test(field) || partsOf(field).some((part) => somePart(part, test));
}
