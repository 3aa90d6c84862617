import type { Fields, Filter, Right, User, ValuesOf } from "@backlot/schema";
import type { AnyItem, Flat, PathOf, QueryPath } from "@backlot/schema/internal";
import type { App } from "../app/types.js";
import type { Item } from "../item/types.js";

/** Who made or last changed an item. */
export interface Author {
  readonly _id: string;
  readonly login: string;
}

/** What Backlot keeps about each item. `Time` is a `Date` in code and a string in JSON. */
export interface Meta<Time = Date> {
  readonly ctime: Time;
  readonly mtime: Time;
  readonly version: number;
  readonly created_by: Author;
  readonly modified_by: Author;
}

/** An item's values, as the model's own functions see them. */
export type Values<F extends Fields> = Readonly<Flat<{ _id: string } & ValuesOf<F> & { _meta: Meta }>>;

/** A right on the items of a collection. */
type RightOn<F extends Fields> = Right<Values<F>, Filter<F>>;

/** Who may do what with a collection's items. A right that is not declared allows. */
export interface Rights<F extends Fields> {
  readonly read?: RightOn<F>;
  /** It must hold for the new item. */
  readonly create?: RightOn<F>;
  /** It must hold before and after the change. */
  readonly modify?: RightOn<F>;
  readonly delete?: RightOn<F>;
}

type StrayPaths<Grant, F> = Grant extends boolean | ((item: never) => unknown)
  ? never
  : Exclude<keyof Grant, keyof Filter<F>>;

/** Makes a right an error if its filter names no field. The type checker lets extra keys through in a result. */
export type KnownPaths<Given, F> = {
  [Name in keyof Given]: Given[Name] extends (user: never) => infer Grant
    ? [StrayPaths<Grant, F>] extends [never]
      ? unknown
      : { "is not a field": StrayPaths<Grant, F> }
    : unknown;
};

/** A path to sort by, descending when it starts with `-`. */
export type SortPath<F, All = unknown> = QueryPath<F, All> | `-${QueryPath<F, All>}`;

/** How long history is kept. With neither, it is kept for ever. */
export interface Retention {
  readonly days?: number;
  /** For each item. */
  readonly versions?: number;
}

/** The settings of a collection. */
export interface CollectionOptions<F extends Fields> {
  readonly label?: string;
  readonly description?: string;
  /** The field, or fields, whose value names an item. */
  readonly labelField?: PathOf<F> | readonly PathOf<F>[];
  /** What a list in the admin UI shows by default. */
  readonly columns?: readonly QueryPath<F>[];
  /** The text that `_q` searches. The default is every stored text field. */
  readonly search?: readonly QueryPath<F>[];
  /** Indexes the collection's own `search` fields. Searches get faster, and writes slower. */
  readonly searchIndex?: boolean;
  /** Sets of fields whose values, together, no two items may share. */
  readonly unique?: readonly (readonly PathOf<F>[])[];
  /** Each is a field, or a list of fields, to index. References and unique fields have an index already. */
  readonly indexes?: readonly (QueryPath<F> | readonly QueryPath<F>[])[];
  /** Keeps who changed what, and lets any version be restored. */
  readonly history?: boolean | Retention;
  /** Its routes need no signed-in user. Its rights still apply. */
  readonly public?: boolean;
  /** Makes the id of a new item that was given none. The default is a UUIDv7. */
  id?(item: Readonly<ValuesOf<F>>): string | Promise<string>;
}

/** Something that a user can do to one item. */
export interface Action<F extends Fields, Input extends Fields, Result> {
  readonly label?: string;
  readonly description?: string;
  readonly input?: Input;
  /** Whether it applies to the item as it is now. */
  exists?(item: Values<F>): boolean;
  readonly can?: RightOn<F>;
  /** Runs in one transaction with the item locked, and with the caller's rights. */
  run(call: { item: Item<F>; input: ValuesOf<Input>; app: App }): Result;
}

/** A named list: some columns of some items. */
export interface Selection<F extends Fields> {
  readonly label?: string;
  readonly description?: string;
  /** Selectors (`$.borrow.user.login`) or dotted paths. They may cross references. */
  readonly columns: readonly (QueryPath<F> | `$.${QueryPath<F>}` | `$.${PathOf<F>}[${string}`)[];
  readonly filter?: Filter<F> | ((user: User) => Filter<F>);
  readonly sort?: readonly SortPath<F>[];
  readonly can?: RightOn<F>;
}

/** The events that Backlot fires. `committed` comes after the transaction; the others are part of it. */
export type ItemEvent =
  "loaded" | "before_save" | "saved" | "created" | "before_delete" | "deleted" | "committed";

/** What a listener is told. */
export interface EventCall<F extends Fields> {
  /** The whole item, whatever the user may read of it. In `before_save`, `set` changes what is saved. */
  readonly item: Item<F>;
  /** The item as it was before an update; otherwise `null`. */
  readonly previous: Values<F> | null;
  /** The dotted paths that the write changes. */
  readonly changed: readonly string[];
  /** What the write does; `null` in `loaded` and in your own events. */
  readonly op: "create" | "update" | "delete" | null;
  /** What `item.trigger` was given. */
  readonly data: unknown;
  readonly app: App;
}

/** A listener. Throwing refuses the write, and undoes all of it. */
export type Listener<F extends Fields = Fields> = (call: EventCall<F>) => unknown;

/** A collection's definition, without its types. */
export interface CollectionSpec {
  readonly name: string;
  readonly fields: Fields;
  readonly options: CollectionOptions<Fields>;
  readonly rights: Readonly<Partial<Record<keyof Rights<Fields>, Right<AnyItem, AnyItem>>>>;
  readonly actions: ReadonlyMap<string, Action<Fields, Fields, unknown>>;
  readonly selections: ReadonlyMap<string, Selection<Fields>>;
  readonly listeners: ReadonlyMap<string, readonly Listener[]>;
}
