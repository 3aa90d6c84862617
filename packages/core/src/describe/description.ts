import type { FieldDescription } from "@backlot/schema";

/** An action, as `_meta` describes it. `null` means that the answer depends on the item. */
export interface ActionDescription {
  name: string;
  label: string | null;
  description: string | null;
  /** A dict of the action's input fields. */
  input: FieldDescription;
  exists: boolean | null;
  rights: { execute: boolean | null };
}

/** A selection, as `_meta` describes it. */
export interface SelectionDescription {
  name: string;
  label: string | null;
  description: string | null;
  /** Selectors, one for each value after the `_id` that starts a row. */
  columns: string[];
  rights: { read: boolean };
}

/** A collection, as `_meta` describes it. In `rights`, `null` means that the answer depends on the item. */
export interface CollectionDescription {
  name: string;
  label: string | null;
  description: string | null;
  /** Its `sub_scheme` has the model's fields, then `_id` and `_meta`. */
  item: FieldDescription;
  rights: { read: boolean | null; create: boolean | null; modify: boolean | null; delete: boolean | null };
  actions: ActionDescription[];
  selections: SelectionDescription[];
  /** The dotted paths whose values, joined by a space, name an item. `["_id"]` when no field will do. */
  label_fields: string[];
  /** The dotted paths that a list shows by default. */
  columns: string[];
  /** The dotted paths that `_q` searches. */
  search: string[];
  history: boolean;
  /** It can be reached without signing in. */
  public: boolean;
}

/** The answer of `GET /<app>/_meta`. */
export interface AppDescription {
  name: string;
  /** The tenant that is being served, if any. */
  tenant: { name: string } | null;
  collections: CollectionDescription[];
}
