import type { ChangesOf, Fields, Filter, InputOf, Json, JsonObject } from "@backlot/schema";
import type { PathOf, QueryPath } from "@backlot/schema/internal";
import type { Tenant } from "../context/context.js";
import type { AnyBackoffice, BackofficeTypes } from "../definition/backoffice.js";
import type { AnyCollection, CollectionTypes } from "../definition/collection.js";
import type { SortPath } from "../definition/spec.js";
import type { DeletedItem, HistoryEntry, Paging } from "../history/read.js";
import type { Item } from "../item/types.js";
import type { Limits } from "../limits.js";
import type { MigrateOptions, Migration, MigrationReport } from "../migration/migrate.js";
import type { ListQuery, Page, Search } from "../read/list.js";
import type { DeleteOptions, Deletion } from "../write/delete.js";

/** What an app is opened with. Other packages add keys of their own, as `@backlot/files` does. */
export interface OpenOptions extends Backlot.OpenOptions {
  readonly limits?: Partial<Limits>;
}

declare global {
  namespace Backlot {
    /** The options that other packages add to `open`. */
    interface OpenOptions {}
  }
}

/** Unfilled reference lists to read all the same. */
interface Filling<F> {
  readonly fill?: readonly PathOf<F>[];
}

type Actions<C extends CollectionTypes> = object extends C["actions"]
  ? string extends keyof C["fields"]
    ? Record<string, { input: Fields; result: unknown }>
    : C["actions"]
  : C["actions"];

type ActionInput<A> = A extends { input: infer I extends Fields }
  ? object extends InputOf<I>
    ? [input?: InputOf<I>]
    : [input: InputOf<I>]
  : never;

/** The items of one collection. Every call runs with the current user's rights. */
export interface Items<C extends CollectionTypes = CollectionTypes, All = unknown> {
  /** Stores a new item. */
  create(input: InputOf<C["fields"]> & { readonly _id?: string }): Promise<Item<C["fields"]>>;
  /** An item that is not stored until it is saved. With no values it is `UNSET`. */
  "new"(values?: ChangesOf<C["fields"]> & { readonly _id?: string }): Item<C["fields"]>;
  /** The item of this id; a NotFoundError if there is none that the user may read. */
  load(id: string, options?: Filling<C["fields"]>): Promise<Item<C["fields"]>>;
  /** The items that a search finds: all of them, unless it gives a `page`. */
  select(
    search?: Search<Filter<C["fields"], All>, SortPath<C["fields"], All>> & Filling<C["fields"]>,
  ): Promise<Item<C["fields"]>[]>;
  /** The first item that a search finds, or `null`. */
  selectOne(
    search?: Search<Filter<C["fields"], All>, SortPath<C["fields"], All>> & Filling<C["fields"]>,
  ): Promise<Item<C["fields"]> | null>;
  count(search?: Pick<Search<Filter<C["fields"], All>>, "filter" | "search">): Promise<number>;
  /** One page as JSON, just as HTTP gives it: with a total, a cursor, chosen fields and expanded references. */
  list(
    query?: ListQuery<Filter<C["fields"], All>, SortPath<C["fields"], All>, QueryPath<C["fields"], All>>,
  ): Promise<Page<JsonObject>>;
  /** Changes an item without reading it first. With `version`, only if it is still at that one. */
  update(
    id: string,
    changes: ChangesOf<C["fields"]>,
    options?: { readonly version?: number },
  ): Promise<Item<C["fields"]>>;
  delete(id: string, options?: DeleteOptions): Promise<Deletion>;
  /** Runs an action on an item, and gives what it returns. */
  action<Name extends keyof Actions<C> & string>(
    name: Name,
    id: string,
    ...input: ActionInput<Actions<C>[Name]>
  ): Promise<Actions<C>[Name] extends { result: infer Result } ? Result : never>;
  /** One page of a selection. Each row is an `_id`, then the columns. */
  selection(
    name: C["selections"],
    query?: Search<Filter<C["fields"], All>, SortPath<C["fields"], All>> & Paging,
  ): Promise<Page<Json[]>>;
  /** Who changed an item, newest first. */
  history(id: string, paging?: Paging): Promise<Page<HistoryEntry>>;
  /** The items that were deleted, newest first. */
  deleted(paging?: Paging): Promise<Page<DeletedItem>>;
  /** Brings a version back, also after a delete. */
  restore(id: string, version: number): Promise<Item<C["fields"]>>;
}

/** The fields of each collection, by name. */
export type FieldsByName<Types extends BackofficeTypes> = { [Name in keyof Types]: Types[Name]["fields"] };

/** What every app has. A collection that has one of these names is reached through `collection`. */
export interface AppMethods {
  /** The backoffice's name. */
  readonly name: string;
  /** Whose data this is; `null` without tenancy, and in the public scope. */
  readonly tenant: Tenant | null;
  /** The items of a collection: typed when it is given by its definition, untyped by its name. */
  collection<C extends AnyCollection>(definition: C): Items<NonNullable<C["~"]>>;
  collection(name: string): Items;
  /** Runs a function in one transaction, which every call inside it joins. If it throws, nothing is kept. */
  transaction<T>(work: () => T | Promise<T>): Promise<T>;
  /** Runs a function over a collection's stored items; without one, checks them against the model. */
  migrate(collection: string, migration?: Migration, options?: MigrateOptions): Promise<MigrationReport>;
  /** Closes the connector that the app was opened with. */
  close(): Promise<void>;
}

/** An opened backoffice, with each collection as a property: `App<typeof library>`. */
export type App<B extends AnyBackoffice = AnyBackoffice> = AppMethods &
  (string extends keyof NonNullable<B["~"]>
    ? unknown
    : {
        readonly [Name in Exclude<keyof NonNullable<B["~"]>, keyof AppMethods>]: Items<
          NonNullable<B["~"]>[Name],
          FieldsByName<NonNullable<B["~"]>>
        >;
      });
