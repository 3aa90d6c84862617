import type { Readable } from "node:stream";
import type { TableModel } from "@backlot/refs/internal";
import type { Field, Json, JsonObject, User } from "@backlot/schema";
import { mapScalars, partsOf, somePart } from "@backlot/schema/internal";
import type { Tenant } from "../context/context.js";
import type { Compiled } from "./model.js";

/** What a field type may know of the app that it is in. It is also the `context` of `Field.decode`. */
export interface FieldContext {
  readonly tenant: Tenant | null;
  /** The backoffice's name. */
  readonly name: string;
  /** What the app was opened with for other packages, such as file stores. */
  readonly services: Readonly<Record<string, unknown>>;
}

/** Where a value is, or is going. */
export interface Place {
  readonly app: FieldContext;
  /** `null` for an action's input, which no item holds. */
  readonly collection: string | null;
  /** Dotted, with list indexes: `attachments.2`. */
  readonly path: string;
}

/** The level of a transaction that a write runs in. All writes of that level get the same object. */
export interface Outcome {
  /** A task for just before the commit. If it throws, nothing is kept. */
  beforeCommit(task: () => void | Promise<void>): void;
  onCommit(task: () => void | Promise<void>): void;
  onRollback(task: () => void | Promise<void>): void;
}

/** A file on its way in, with what its sender says of it. */
export interface Arriving {
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
  readonly content: AsyncIterable<Uint8Array>;
}

/** A file that has arrived whole, ahead of the write that it is for. */
export interface Arrived {
  /** What to give the field in that write. */
  readonly value: unknown;
  /** How many bytes of it are held in this process. */
  readonly held: number;
  /** Does what is slow about saving it, so that the transaction need not. */
  settle(): Promise<void>;
  /** Removes it, unless a write has kept it. It never throws. */
  discard(): Promise<void>;
}

/** A stored file, to be sent. */
export interface Readout {
  readonly filename: string;
  readonly content_type: string;
  readonly size: number;
  readonly file_id: string;
  /** `end` is the last byte wanted. Gives `undefined` when the file is no longer there. */
  open(range?: { readonly start: number; readonly end: number }): Promise<Readable | undefined>;
}

/** The write that a value is part of. */
export interface Storing extends Place {
  readonly collection: string;
  readonly user: User;
  /** `null` while the item is being created. */
  readonly id: string | null;
  /** A data migration wrote the value, and may have taken it, as it is stored, from another field. */
  readonly migrating: boolean;
  /** The stored values that this field has in the item so far. */
  readonly previous: readonly Json[];
  /** The value comes from history, as `show` gave it. */
  readonly restoring: boolean;
  /** A task for once the transaction has committed. */
  onCommit(task: () => void | Promise<void>): void;
  /** A task for when the write is known to be undone. A commit whose outcome is unknown runs neither kind. */
  onRollback(task: () => void | Promise<void>): void;
  /** A task for when the whole transaction is over, however it ended. */
  onEnd(task: () => void | Promise<void>): void;
}

/**
 * For a type whose stored value is not what is written, such as a password or a file. Its `parse` may return an
 * instance of a class, which is carried along untouched until `store` gets it; `decode` must let that through.
 */
export interface Lifecycle {
  /** Turns what `parse` gave into what is stored. For a value sent back as it was read, returns that of `previous`. */
  store(parsed: Json, storing: Storing): Json | Promise<Json>;
  /** Called before a write unsets a field that has a value. Throwing refuses the write. */
  clear?(storing: Storing): void;
  /** Tables of Backlot's own that the type needs beside the collections, by name. */
  readonly tables?: Readonly<Record<`_${string}`, TableModel>>;
  /** Told that a write replaces or deletes a stored value, which must stay until that write has committed. */
  release?(stored: Json, place: Place, outcome: Outcome): void;
  /** Like `store`, for an action's input: checks it, and keeps it readable until the transaction ends. */
  hold?(parsed: Json, place: Place, outcome: Outcome): Promise<Json>;
  /** Takes in an upload, outside any transaction. */
  receive?(arriving: Arriving, place: Place): Promise<Arrived>;
  /** Gives a stored value as a download. */
  readout?(stored: Json, app: FieldContext): Readout;
  /** Throws if the app was opened without something that the field needs. */
  verify?(app: FieldContext): void;
  /** What readers and history get of a stored value. Without it the field is a secret, which nothing ever reads. */
  show?(stored: Json): Json;
  /** A dict of the stored keys that a filter may name. */
  readonly filterable?: Field;
}

/** The lifecycle of a field's own type, if it has one. */
export function lifecycleOf(field: Field): Lifecycle | undefined {
  return (field as { lifecycle?: Lifecycle }).lifecycle;
}

/** Whether the field, or any inside it, has a lifecycle. */
export function hasLifecycle(field: Field): boolean {
  return somePart(field, (part) => lifecycleOf(part) !== undefined);
}

/** Throws if an app lacks something that one of its fields needs, such as a file store. */
export function verifyFields(backoffice: Compiled, app: FieldContext): void {
  const visit = (field: Field): void => {
    lifecycleOf(field)?.verify?.(app);
    for (const part of partsOf(field)) visit(part);
  };
  for (const { shape, actionInputs } of backoffice.models.values())
    for (const { root } of [shape, ...actionInputs.values()]) visit(root);
}

/** Whether nothing may ever read the field. */
export function isSecret(field: Field): boolean {
  const lifecycle = lifecycleOf(field);
  return lifecycle !== undefined && lifecycle.show === undefined;
}

/** A stored value as readers get it. */
export function shown(field: Field, stored: Json): Json {
  return mapScalars(field, stored, "", (part, value) => {
    const lifecycle = lifecycleOf(part);
    return lifecycle ? (lifecycle.show?.(value) ?? null) : value;
  });
}

/** One value that has a lifecycle. */
export interface Managed {
  readonly field: Field;
  readonly lifecycle: Lifecycle;
  readonly value: Json;
  readonly path: string;
}

/** Each value with a lifecycle inside a field's value. */
export function managedValues(field: Field, value: Json | JsonObject | undefined, path: string): Managed[] {
  const found: Managed[] = [];
  mapScalars(field, value ?? null, path, (part, inner, at) => {
    const lifecycle = lifecycleOf(part);
    if (lifecycle) found.push({ field: part, lifecycle, value: inner, path: at });
    return inner;
  });
  return found;
}
