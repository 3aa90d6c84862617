import type { TableModel } from "@backlot/refs/internal";
import type { Field, Json, JsonObject, User } from "@backlot/schema";
import { mapScalars, somePart } from "@backlot/schema/internal";
import type { Tenant } from "../context/context.js";

/** What a field type may know of the app that it is in. It is also the `context` of `Field.decode`. */
export interface FieldContext {
  readonly tenant: Tenant | null;
  /** The backoffice's name. */
  readonly name: string;
  /** What the app was opened with for other packages, such as file stores. */
  readonly services: Readonly<Record<string, unknown>>;
}

/** The write that a value is part of. */
export interface Storing {
  readonly app: FieldContext;
  readonly user: User;
  readonly collection: string;
  /** `null` while the item is being created. */
  readonly id: string | null;
  /** Where the value is, for messages: `attachments.2`. */
  readonly path: string;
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
  /** Called after the commit that replaced or deleted a stored value. */
  release?(stored: Json, app: FieldContext): void | Promise<void>;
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
