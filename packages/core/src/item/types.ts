import type { ChangesOf, Fields, JsonOf } from "@backlot/schema";
import type { Flat } from "@backlot/schema/internal";
import type { Meta, Values } from "../definition/spec.js";
import type { DeleteOptions, Deletion } from "../write/delete.js";

/** `UNSET` has nothing to save, `UNSAVED` has changes, and `SAVED` has none since it was read or saved. */
export type ItemState = "UNSET" | "UNSAVED" | "SAVED";

/** An item as HTTP carries it. */
export type ItemJson<F extends Fields> = Flat<{ _id: string } & JsonOf<F> & { _meta: Meta<string> }>;

/** What can be done with an item. A field that has one of these names is read from `toJSON()`. */
export interface ItemMethods<F extends Fields> {
  readonly _state: ItemState;
  /** Changes it in memory: dicts merge, lists are replaced, `null` clears. A value of the wrong type throws here. */
  set(changes: ChangesOf<F>): Item<F>;
  /** Stores the fields that `set` changed, and no others. With `version`, only if the item is still at that one. */
  save(options?: { readonly version?: number }): Promise<Item<F>>;
  /** Reads it again, and forgets unsaved changes. */
  reload(): Promise<Item<F>>;
  delete(options?: DeleteOptions): Promise<Deletion>;
  /** Fires an event of your own at the item's fields, then at the collection's listeners. It saves nothing. */
  trigger(event: string, data?: unknown): Promise<Item<F>>;
  toJSON(): ItemJson<F>;
}

/** One item. Its fields are read-only properties; those that the user may not read are missing. */
export type Item<F extends Fields = Fields> = ItemMethods<F> &
  (string extends keyof F ? Values<F> : Omit<Values<F>, keyof ItemMethods<F>>);
