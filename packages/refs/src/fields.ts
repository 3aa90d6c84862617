import type { DeleteStrategy } from "@backlot/connector";
import type { Field, FieldOptions, Json } from "@backlot/schema";
import {
  type Absent,
  defineField,
  dottedPath,
  type Exact,
  enoughIssues,
  isId,
  isPlainObject,
  joinPath,
  type Needed,
  type Unset,
} from "@backlot/schema/internal";

/** The options that `ref` and `refs` share. */
interface LinkOptions<Value> extends FieldOptions<Value> {
  /** The field of the other collection that points back here. Without one, the reference is one-way. */
  readonly reverse?: string;
  /**
   * What deleting this item does to the items that it refers to. A list defaults to `must-be-empty`, and a side
   * of a one-to-one to `unlink`.
   */
  readonly onDelete?: DeleteStrategy;
  /** For a one-way reference: what deleting the target does to this item. The default is `must-be-empty`. */
  readonly onTargetDelete?: DeleteStrategy;
}

/** The options of `ref`. */
export interface RefOptions extends LinkOptions<string> {
  /** No two items may refer to the same target; a second is refused, where a one-to-one would take it over. */
  readonly unique?: boolean;
}

/** The options of `refs`. */
export interface RefsOptions extends LinkOptions<readonly string[]> {
  /** False leaves the list out of items unless a query names it. Use it for lists that grow without bound. */
  readonly fill?: boolean;
}

/** An id, or an item that stands for its id. */
type IdOrItem = string | { readonly _id: string };

/** A change to a reference list that leaves its other members alone. */
interface ListChange {
  readonly add?: readonly IdOrItem[];
  readonly remove?: readonly IdOrItem[];
}

/** A reference to one item. */
export type RefField<Target extends string, Options> = Field<{
  value: string | Unset<Options> | Absent<Options>;
  json: string | Unset<Options> | Absent<Options>;
  input: IdOrItem | Unset<Options>;
  change: IdOrItem | Unset<Options>;
  operand: string;
  needed: Needed<Options>;
  target: Target;
}>;

/** A list of references. */
export type RefsField<Target extends string, Options> = Field<{
  value: string[] | Absent<Options> | (Options extends { fill: false } ? undefined : never);
  json: string[] | Absent<Options> | (Options extends { fill: false } ? undefined : never);
  input: readonly IdOrItem[] | Unset<Options>;
  change: readonly IdOrItem[] | ListChange | Unset<Options>;
  operand: string;
  needed: Needed<Options>;
  target: Target;
}>;

/** What a reference field says of its link. */
export interface Link {
  readonly collection: string;
  readonly reverse: string | undefined;
  readonly many: boolean;
}

/** The link that a field declares, if it is a reference. */
export function linkOf(field: Field): Link | undefined {
  return (field as { link?: Link }).link;
}

const parseId: Field["parse"] = (input, path, issues) => {
  const id = typeof input === "object" && input !== null ? (input as { _id?: unknown })._id : input;
  if (isId(id)) return id;
  issues.push({ path, message: "must be the id of an item, as a string" });
  return null;
};

const parseIds: Field["parse"] = (input, path, issues) => {
  const isEnough = enoughIssues(issues);
  const parseOne = (one: unknown, i: number) => (isEnough() ? null : parseId(one, joinPath(path, i), issues));
  if (Array.isArray(input)) return [...new Set(Array.from(input, parseOne))];
  issues.push({ path, message: "must be a list of ids" });
  return [];
};

const parseListOrChange: Field["parse"] = (input, path, issues) => {
  if (!isPlainObject(input) || Object.keys(input).some((key) => key !== "add" && key !== "remove")) {
    return parseIds(input, path, issues);
  }
  const [add = [], remove = []] = ["add", "remove"].map((key) =>
    parseIds(input[key] ?? [], joinPath(path, key), issues),
  );
  return { add, remove };
};

function linkParts(collection: string, many: boolean, options: RefOptions | RefsOptions = {}) {
  if (typeof collection !== "string")
    throw new TypeError('A reference takes the name of a collection, as in ref("users"), not its definition');
  const reverse = options.reverse === undefined ? undefined : dottedPath(options.reverse);
  return {
    link: { collection, reverse, many },
    described: { collection, reverse: reverse ? `$.${reverse}` : null },
  };
}

const LINK_OPTIONS = ["reverse", "onDelete", "onTargetDelete"];

/** A reference to one item of a collection. It reads as that item's id. */
export function ref<const Target extends string, const O extends RefOptions = object>(
  collection: Target,
  options?: Exact<O, RefOptions>,
): RefField<Target, O> {
  const parts = { type: "ref", kind: "id", jsonSchema: { type: "string" }, parse: parseId } as const;
  return defineField({ ...parts, ...linkParts(collection, false, options) }, options, [
    ...LINK_OPTIONS,
    "unique",
  ]);
}

/** A list of references to items of a collection. It reads as their ids. */
export function refs<const Target extends string, const O extends RefsOptions = object>(
  collection: Target,
  options?: Exact<O, RefsOptions>,
): RefsField<Target, O> {
  const parts = {
    type: "refs",
    kind: "id" as const,
    isList: true,
    jsonSchema: { type: "array", items: { type: "string" } },
    parse: parseListOrChange,
    check: (ids: Json) => (Array.isArray(ids) ? undefined : "must be a list of ids"),
  };
  return defineField({ ...parts, ...linkParts(collection, true, options) }, options, [
    ...LINK_OPTIONS,
    "fill",
  ]);
}
