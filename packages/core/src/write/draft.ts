import type { Condition, Stored } from "@backlot/connector";
import type { Issue, JsonObject } from "@backlot/schema";
import {
  type Assignment,
  type Entry,
  invalid,
  isId,
  isPlainObject,
  putAt,
  readAssignments,
  unsetValue,
  valueAt,
} from "@backlot/schema/internal";
import type { Managed } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";

/** What a caller asks of one item, parsed but not yet judged. */
export interface Write {
  /** The item to change, or the id that a new one is to have. */
  readonly id: string | undefined;
  readonly assignments: readonly Assignment[];
  readonly issues: readonly Issue[];
  /** The version that the item must be at. */
  readonly version?: number | undefined;
  /** The row of an import, for its issues. */
  readonly row?: number | undefined;
  /** Fields that were set as `system`, and so need no right of their own. */
  readonly trusted?: ReadonlySet<Entry>;
  /** Whether the write is still called for, once its item is locked. */
  readonly applies?: ((stored: Stored) => boolean) | undefined;
}

/** How a batch of writes came about. */
export interface Origin {
  /** A data migration makes the write. */
  readonly migrating?: boolean;
  /**
   * Set when the writes follow from a link written, or an item deleted, on the other side. A `member` of a list
   * needs its own modify rights. The `partner` in a one-to-one needs only those declared on its field.
   */
  readonly side?: "member" | "partner";
  /** The targets that these items lose are being deleted. */
  readonly orphaned?: boolean;
  /** The values come from history; this is the `_meta` of a deleted item that is coming back. */
  readonly restoring?: { readonly meta?: JsonObject };
  /** Nothing that could fail comes after these writes, so one statement may do without a transaction. */
  readonly last?: boolean;
}

/** One item on its way through a write. */
export interface Draft {
  /** The files that this write has stored so far. */
  added?: Map<Entry, readonly Managed[]>;
  readonly write: Write;
  id: string;
  /** The stored item; none for a new one. */
  readonly before: Stored | undefined;
  /** The item as it will be; none until the write's first assignments are applied to a new one. */
  next: Stored | undefined;
  readonly issues: Issue[];
  /** The fields that the write has named. */
  readonly given: Set<Entry>;
  /** Those of them that it changes, and for a new item all that are set. */
  changed: Set<Entry>;
  readonly trusted: Set<Entry>;
  /** Whether each of the user's rights holds for the stored item. */
  readonly permits: ReadonlyMap<Condition, boolean>;
  /** For each reference that is no column and has been loaded: the ids that the user can see in it. */
  readonly visible: Map<Entry, readonly string[]>;
}

const ID_RULE =
  "must be text of 1 to 200 characters that is not . or .. and does not start with _, which is reserved";

/** Says why an item cannot have this id. */
export function idIssues(id: unknown): Issue[] {
  return isId(id) ? [] : [{ path: "_id", message: ID_RULE }];
}

/** Parses the body of a create, or of a change to the item `id`. */
export function readWrite(model: Model, input: unknown, id?: string): Write {
  const issues: Issue[] = [];
  if (!isPlainObject(input)) throw invalid([{ path: "", message: "An item must be given as an object" }]);
  const assignments = readAssignments(model.shape, input, issues);
  const givenId = input._id ?? undefined;
  if (givenId === undefined || givenId === id) return { id, assignments, issues };
  issues.push(...(id === undefined ? idIssues(givenId) : [{ path: "_id", message: "cannot be changed" }]));
  return { id: id ?? (isId(givenId) ? givenId : undefined), assignments, issues };
}

const NO_PERMITS: ReadonlyMap<Condition, boolean> = new Map();

/** Starts a draft. */
export function draftOf(
  write: Write,
  before?: Stored,
  permits: ReadonlyMap<Condition, boolean> = NO_PERMITS,
): Draft {
  return {
    write,
    before,
    permits,
    id: write.id ?? "",
    next: before,
    issues: [...write.issues],
    given: new Set(),
    changed: new Set(),
    trusted: new Set(write.trusted),
    visible: new Map(),
  };
}

/** Throws all the issues that these drafts have, if any. */
export function throwIssues(drafts: readonly Draft[]): void {
  const issues = drafts.flatMap(({ issues: own, write: { row } }) =>
    row === undefined ? own : own.map((issue) => ({ ...issue, row })),
  );
  if (issues.length > 0) throw invalid(issues);
}

/** The ids that a reference holds in an item, as a list even for a single one. */
export function idsAt(item: Stored | undefined, entry: Entry): string[] {
  return [valueAt(item, entry.keys) ?? []].flat() as string[];
}

/** An item's columns, and nothing else. */
export function storable(model: Model, item: Stored): Stored {
  const result = { _id: item._id };
  for (const { keys, path } of model.stored.columns) {
    const entry = model.shape.byPath.get(path);
    if (entry) putAt(result, keys, valueAt(item, keys) ?? unsetValue(entry.field));
  }
  return Object.assign(result, { _meta: item._meta ?? null });
}
