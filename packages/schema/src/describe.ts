import { type Field, parseValue } from "./field.js";
import { type Json, type JsonObject, joinPath } from "./json.js";

/** A field, as `_meta` describes it. */
export interface FieldDescription {
  /** `string`, `int`, `ref`, `refs`, `dict`, `file`, … */
  type: string;
  /** backo's name for the type: `String`, `Int`, `Ref`, `RefsList`, `Dict`, `Item`, … */
  type_short: string;
  /** A selector: `$.address.city`. */
  path: string;
  label: string | null;
  description: string | null;
  required: boolean;
  in: Json[] | null;
  constraints: boolean;
  /** `null` when there is none, or when a function gives it. */
  default: Json;
  transform: boolean;
  exists: boolean;
  /** `null` means that it depends on the item. */
  rights: { read: boolean | null; modify: boolean | null };
  computed: boolean;
  /** Whether `exists` depends on the item. */
  conditional: boolean;
  views?: string[];
  unique?: boolean;
  min?: Json;
  max?: Json;
  regexp?: string[];
  places?: number;
  multiline?: boolean;
  /** For a custom type: `text`, `int`, `json`, … */
  stored_as?: string;
  sub_scheme?: Record<string, FieldDescription>;
  sub_type?: FieldDescription;
  sub_types?: FieldDescription[];
  collection?: string;
  /** A selector into `collection`, or `null` for a one-way reference. */
  reverse?: string | null;
  fill?: boolean;
  on_delete?: string;
  /** A reference whose link is stored by the other side. */
  derived?: boolean;
  mime_types?: string[] | null;
  max_size?: number | null;
}

/** Lets a type add to its own description. */
export interface Described {
  readonly described?: Partial<FieldDescription> & JsonObject;
}

const SHORT_NAMES: Readonly<Record<string, string>> = { union: "In", refs: "RefsList", blob: "BlobFile" };

/** Describes a field and all inside it. `adjust` may add what depends on a user or an item. */
export function describeField(
  field: Field & Described,
  path: string,
  adjust?: (description: FieldDescription, path: string) => void,
): FieldDescription {
  const { options, type } = field;
  const constant = options.default !== undefined && typeof options.default !== "function";
  const description: FieldDescription = {
    type,
    type_short: SHORT_NAMES[type] ?? type.charAt(0).toUpperCase() + type.slice(1),
    path: joinPath("$", path)
      .replace(/\.$/, "")
      .replace(/\.(\d+|\*)(?=\.|$)/g, "[$1]"),
    label: options.label ?? null,
    description: options.description ?? null,
    required: options.required === true,
    in: (options.enum as Json[] | undefined) ?? null,
    constraints: (options.constraints?.length ?? 0) > 0,
    default: constant ? parseValue(field, options.default, path, []) : null,
    transform: options.transform !== undefined,
    exists: true,
    rights: { read: true, modify: !field.computed },
    computed: field.computed !== undefined,
    conditional: options.exists !== undefined,
    ...(type === "custom" && { stored_as: field.kind }),
    ...field.described,
  };
  for (const key of ["views", "unique", "min", "max", "places", "multiline"]) {
    if (options[key] !== undefined) Object.assign(description, { [key]: options[key] });
  }
  if (field.kind === "text") {
    description.regexp = ([options.pattern ?? []].flat() as RegExp[]).map(({ source }) => source);
  }
  if (field.fields) {
    const parts = Object.entries(field.fields).map(([key, part]) => [
      key,
      describeField(part, joinPath(path, key), adjust),
    ]);
    description.sub_scheme = Object.fromEntries(parts);
  }
  if (field.member) description.sub_type = describeField(field.member, joinPath(path, "*"), adjust);
  if (field.members)
    description.sub_types = field.members.map((part, i) => describeField(part, joinPath(path, i), adjust));
  adjust?.(description, path);
  return description;
}
