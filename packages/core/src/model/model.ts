import type { Column, Layout, Projection, Reference, Table } from "@backlot/connector";
import type { Entry, Shape } from "@backlot/schema/internal";
import type { CollectionSpec, Retention } from "../definition/spec.js";

/** A collection, compiled: all that requests would otherwise work out again. Every tenant shares it. */
export interface Model {
  readonly name: string;
  readonly spec: CollectionSpec;
  readonly backoffice: Compiled;
  readonly shape: Shape;
  readonly table: Table;
  /** What a query may name, by path: the fields, `_id` and all of `_meta`. */
  readonly readable: ReadonlyMap<string, Entry>;
  /** Each reference field's side of its link. */
  readonly references: ReadonlyMap<Entry, Reference>;
  /** Every column, and no extras. */
  readonly stored: Projection;
  /** What the model's own functions see: every column, and as extras the `filled` references, in that order. */
  readonly whole: Projection;
  /** The references that are no column of this table, but are part of an item by default. */
  readonly filled: readonly Reference[];
  /** The entries that hold a password, a file or the like, at any depth. */
  readonly managed: readonly Entry[];
  /** Whether a write calls listeners. */
  readonly listensToWrites: boolean;
  /** Whether a write shows the item to any of the model's functions. */
  readonly seesWrites: boolean;
  readonly history: Retention | undefined;
  readonly search: readonly string[];
  readonly actionInputs: ReadonlyMap<string, Shape>;
  /** The one array for each set of columns that reads have asked for, so that connectors can cache by it. */
  readonly columnSets: Map<string, readonly Column[]>;
}

/** A backoffice, compiled. */
export interface Compiled {
  readonly name: string;
  readonly layout: Layout;
  readonly models: ReadonlyMap<string, Model>;
}

/** The model of the items that a reference leads to. */
export function targetOf(model: Model, reference: Reference): Model {
  return model.backoffice.models.get(reference.target.name) as Model;
}

/** The field on the other side of a link; none for a one-way reference. */
export function reverseEntry(model: Model, reference: Reference): Entry | undefined {
  return targetOf(model, reference).shape.byPath.get(reference.reverse.path);
}
