import type { CollectionDescription, DeletedItem, Deletion, HistoryEntry, Page } from "@backlot/core";
import type { CollectionTypes, SortPath } from "@backlot/core/internal";
import type { ChangesOf, Fields, Filter, InputOf, Json, PatchOperation } from "@backlot/schema";
import type { PathOf, QueryPath } from "@backlot/schema/internal";
import type { Answer, Carried, ExpandPath, FilePath } from "./answer.js";

/** What every call takes. */
export interface Cancellable {
  readonly signal?: AbortSignal | undefined;
}

interface Versioned extends Cancellable {
  /** The write is refused with a `StaleError` unless the item is still at this version. */
  readonly version?: number | undefined;
}

interface Shaping<Named, Expand> extends Cancellable {
  /** Only these, and `_id`. `*` stands for all that an item has by default. A path through a reference expands it. */
  readonly fields?: readonly Named[] | undefined;
  /** References to give as items in place of ids. */
  readonly expand?: readonly Expand[] | undefined;
  /** `v` leaves out the fields tagged `!v`, and `+v` all but those tagged `v`. The types do not follow it. */
  readonly view?: string | undefined;
}

interface Finding<F, All> extends Cancellable {
  readonly filter?: Filter<F, All> | undefined;
  /** Words that must each be in some searchable field. */
  readonly search?: string | undefined;
}

interface Sorted<F, All> extends Finding<F, All> {
  /** Paths, each descending if it starts with `-`. */
  readonly sort?: readonly SortPath<F, All>[] | undefined;
}

interface Paging extends Cancellable {
  /** How many items a page has: 10 by default, and 0 for all. */
  readonly page?: number | undefined;
  readonly skip?: number | undefined;
  /** The `_next` of the page before. */
  readonly after?: string | undefined;
  /** False skips the count. */
  readonly total?: boolean | undefined;
}

type Format = "csv" | "tsv" | "json" | "jsonl" | "xlsx";

interface Importing extends Cancellable {
  readonly dryRun?: boolean;
  /** Change the items that rows match: by `_id` or a unique field, or by the one field that is named. */
  readonly upsert?: boolean | string;
  readonly format?: Format;
  readonly dateOrder?: "dmy" | "mdy";
  readonly decimal?: "point" | "comma";
  readonly encoding?: string;
}

/** A request that waits in a batch. */
export interface Planned<Result> {
  /** Never set: it carries the type. */
  readonly "~answer": Result;
}

type Out<Mode, Result> = Mode extends "batch" ? Planned<Result> : Promise<Result>;
type FieldPath<F, All> = QueryPath<F, All> | "*" | "_meta";

type ActionsOf<C extends CollectionTypes> = string extends keyof C["fields"]
  ? Record<string, { input: Fields; result: unknown }>
  : C["actions"];

type ActionArguments<Action, Options> = Action extends { input: infer Input extends Fields }
  ? object extends InputOf<Input>
    ? [input?: InputOf<Input>, options?: Options]
    : [input: InputOf<Input>, options?: Options]
  : never;

type ActionResult<Action> = Action extends { result: infer Result }
  ? undefined extends Result
    ? Carried<Exclude<Result, void>> | null
    : Carried<Result>
  : never;

/** The calls that are one JSON request each, and so can be in a batch. */
export interface Requests<C extends CollectionTypes, All, Mode, F extends Fields = C["fields"]> {
  /** One page of the items that a query finds. */
  list<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    query?: Sorted<F, All> & Paging & Shaping<Named, Expand>,
  ): Out<Mode, Page<Answer<F, All, Named, Expand>>>;
  /** The item of this id. */
  load<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    id: string,
    options?: Shaping<Named, Expand>,
  ): Out<Mode, Answer<F, All, Named, Expand>>;
  /** Stores a new item. */
  create<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    input: InputOf<F> & { readonly _id?: string },
    options?: Shaping<Named, Expand>,
  ): Out<Mode, Answer<F, All, Named, Expand>>;
  /** Changes the given fields: dicts merge, lists are replaced, `null` clears. A reference list takes `{ add, remove }`. */
  update<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    id: string,
    changes: ChangesOf<F>,
    options?: Versioned & Shaping<Named, Expand>,
  ): Out<Mode, Answer<F, All, Named, Expand>>;
  /** Applies all the operations, or none. */
  patch<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    id: string,
    operations: PatchOperation | readonly PatchOperation[],
    options?: Versioned & Shaping<Named, Expand>,
  ): Out<Mode, Answer<F, All, Named, Expand>>;
  /** Deletes an item and what its references take with it; with `dryRun`, only reports. */
  delete(id: string, options?: Versioned & { readonly dryRun?: boolean }): Out<Mode, Deletion>;
  /** Runs an action. `item` is `null` when it deleted the item, or took it out of the user's sight. */
  action<
    Name extends keyof ActionsOf<C> & string,
    const Named extends FieldPath<F, All> = "*",
    const Expand extends ExpandPath<F, All> = never,
  >(
    name: Name,
    id: string,
    ...rest: ActionArguments<ActionsOf<C>[Name], Versioned & Shaping<Named, Expand>>
  ): Out<Mode, { result: ActionResult<ActionsOf<C>[Name]>; item: Answer<F, All, Named, Expand> | null }>;
  /** One page of a selection. Each row is an `_id`, then the columns. */
  selection(name: C["selections"], query?: Sorted<F, All> & Paging): Out<Mode, Page<[string, ...Json[]]>>;
  /** Who changed an item, newest first. */
  history(id: string, paging?: Paging): Out<Mode, Page<HistoryEntry>>;
  /** The items that were deleted, newest first. */
  deleted(paging?: Paging): Out<Mode, Page<DeletedItem<Partial<Answer<F, All>>>>>;
  /** Brings a version back, also after a delete. */
  restore<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    id: string,
    version: number,
    options?: Versioned & Shaping<Named, Expand>,
  ): Out<Mode, Answer<F, All, Named, Expand>>;
  /** Says why one field of a partial item is wrong, or `null`. */
  check(
    item: ChangesOf<F> & { readonly _id?: string },
    path: PathOf<F>,
    options?: Cancellable,
  ): Out<Mode, { error: string | null }>;
  /** Describes the collection, with rights and `exists` worked out for a partial item. */
  describe(
    item?: ChangesOf<F> & { readonly _id?: string },
    options?: Cancellable,
  ): Out<Mode, CollectionDescription>;
}

/** The items of one collection, over HTTP. */
export interface ClientItems<
  C extends CollectionTypes = CollectionTypes,
  All = unknown,
  F extends Fields = C["fields"],
> extends Requests<C, All, "alone", F> {
  /** How many items a query finds. */
  count(query?: Finding<F, All>): Promise<number>;
  /** Every item that a query finds, fetched by cursor as the loop goes, `page` at a time: 100 by default. */
  iterate<const Named extends FieldPath<F, All> = "*", const Expand extends ExpandPath<F, All> = never>(
    query?: Sorted<F, All> & Pick<Paging, "page" | "after"> & Shaping<Named, Expand>,
  ): AsyncGenerator<Answer<F, All, Named, Expand>, void>;
  /** A file field's content, or the bytes from `start` to `end`, both included. */
  download(
    id: string,
    path: FilePath<F>,
    options?: Cancellable & { readonly range?: { readonly start: number; readonly end?: number } },
  ): Promise<Response>;
  /** The address of that content, for an image or a link in a page that has the cookie. */
  fileUrl(id: string, path: FilePath<F>): string;
  /** All that a query finds, as a download: CSV, unless `format` says otherwise. */
  export(
    query?: Sorted<F, All> & Shaping<FieldPath<F, All>, ExpandPath<F, All>> & { readonly format?: Format },
  ): Promise<Response>;
  /** Stores every row of a file, or none. */
  import(file: Blob | string, options?: Importing): Promise<{ created: number; updated: number }>;
}
