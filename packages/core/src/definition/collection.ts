import type { Computed, Field, FieldRules, Fields, Filter } from "@backlot/schema";
import {
  asComputed,
  brokenModel,
  type Exact,
  type Flat,
  type PathOf,
  refuseUnknownKeys,
  type TypesOf,
  type ValueAt,
  withRules,
} from "@backlot/schema/internal";
import type {
  Action,
  CollectionOptions,
  CollectionSpec,
  ItemEvent,
  KnownPaths,
  Listener,
  Rights,
  Selection,
  Values,
} from "./spec.js";

/** What the type checker knows of a collection. */
export interface CollectionTypes {
  fields: Fields;
  actions: object;
  selections: string;
}

/** Any collection, whatever its fields. */
export interface AnyCollection {
  readonly name: string;
  /** Never set: it carries the types. */
  readonly "~"?: CollectionTypes;
}

const OPTIONS = [
  "label",
  "description",
  "labelField",
  "columns",
  "search",
  "searchIndex",
  "unique",
  "indexes",
  "history",
  "public",
  "id",
];
const specs = new WeakMap<AnyCollection, CollectionSpec>();

/** What a collection was defined with. */
export function specOf(definition: AnyCollection): CollectionSpec {
  const spec = specs.get(definition);
  if (!spec)
    throw new TypeError("Expected a collection made by collection(), from this same copy of Backlot");
  return spec;
}

/** The definition of a collection. It is immutable: each method returns a new one. */
export class Collection<
  Name extends string,
  F extends Fields,
  Actions extends object = object,
  Selections extends string = never,
> {
  readonly name: Name;
  /** Never set: it carries the types. */
  declare readonly "~"?: { fields: F; actions: Actions; selections: Selections };

  constructor(spec: CollectionSpec) {
    this.name = spec.name as Name;
    specs.set(this, spec);
    Object.freeze(this);
  }

  #with(changes: (spec: CollectionSpec) => Partial<CollectionSpec>): never {
    const spec = specOf(this);
    return new Collection({ ...spec, ...changes(spec) }) as never;
  }

  #adding<T>(kind: string, known: ReadonlyMap<string, T>, name: string, value: unknown): Map<string, T> {
    if (known.has(name))
      throw brokenModel(`The collection ${this.name}`, [{ path: name, message: `is ${kind} already` }]);
    return new Map(known).set(name, value as T);
  }

  /** Adds fields; one of the same name is replaced. */
  extend<const More extends Fields>(
    more: More,
  ): Collection<Name, Flat<Omit<F, keyof More> & More>, Actions, Selections> {
    return this.#with(({ fields }) => ({ fields: { ...fields, ...more } }));
  }

  /** Takes fields away. */
  omit<const Key extends keyof F & string>(
    ...names: Key[]
  ): Collection<Name, Flat<Omit<F, Key>>, Actions, Selections> {
    return this.#with(({ fields }) => ({
      fields: Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name as Key))),
    }));
  }

  /**
   * Adds a field that is worked out from those before it, at each read. With `stored` it is worked out at each
   * write instead, from the item's own stored fields, and the database can filter and sort by it.
   */
  compute<const Key extends string, Type extends Field, Result extends TypesOf<Type>["input"]>(
    name: Key,
    type: Type,
    compute: (item: Values<F>) => Result,
    options: { readonly stored?: boolean } = {},
  ): Collection<Name, Flat<F & Record<Key, Computed<Type, Result>>>, Actions, Selections> {
    refuseUnknownKeys(`The computed field ${this.name}.${name}`, options, ["stored"]);
    this.#adding("a field", new Map(Object.entries(specOf(this).fields)), name, type);
    return this.extend({ [name]: asComputed(type, compute, options.stored === true) }) as never;
  }

  /** Adds rules to one field. Unlike a field's own options, these know the item's type. */
  field<const Path extends PathOf<F>>(
    path: Path,
    rules: FieldRules<ValueAt<F, Path>, Values<F>, Filter<F>>,
  ): this {
    return this.#with(({ fields }) => ({ fields: withRules(fields, path, rules as never) }));
  }

  /** Changes settings. Use it for those that name a computed field. */
  options(more: CollectionOptions<F>): this {
    refuseUnknownKeys(`The collection ${this.name}`, more, OPTIONS);
    return this.#with(({ options }) => ({ options: { ...options, ...(more as object) } }));
  }

  /** Says who may read, create, modify and delete items. */
  rights<Given extends Rights<F>>(more: Exact<Given, Rights<F>> & KnownPaths<Given, F>): this {
    refuseUnknownKeys(`The call to rights() on ${this.name}`, more, ["read", "create", "modify", "delete"]);
    return this.#with(({ rights }) => ({ rights: { ...rights, ...(more as object) } }));
  }

  /** Adds something that a user can do to one item. */
  action<const Key extends string, Result, const Input extends Fields = Record<never, never>>(
    name: Key,
    action: Action<F, Input, Result>,
  ): Collection<Name, F, Flat<Actions & Record<Key, { input: Input; result: Awaited<Result> }>>, Selections> {
    refuseUnknownKeys(`The action ${this.name}.${name}`, action, [
      "label",
      "description",
      "input",
      "exists",
      "can",
      "run",
    ]);
    return this.#with(({ actions }) => ({ actions: this.#adding("an action", actions, name, action) }));
  }

  /** Adds a named list. */
  selection<const Key extends string>(
    name: Key,
    selection: Selection<F>,
  ): Collection<Name, F, Actions, Selections | Key> {
    refuseUnknownKeys(`The selection ${this.name}.${name}`, selection, [
      "label",
      "description",
      "columns",
      "filter",
      "sort",
      "can",
    ]);
    return this.#with(({ selections }) => ({
      selections: this.#adding("a selection", selections, name, selection),
    }));
  }

  /** Listens for one of Backlot's events, or for one of your own that `item.trigger` fires. */
  on(event: ItemEvent | (string & {}), listener: Listener<F>): this {
    return this.#with(({ listeners }) => ({
      listeners: new Map(listeners).set(event, [...(listeners.get(event) ?? []), listener as never]),
    }));
  }
}

/** Defines a collection: items of one shape. */
export function collection<const Name extends string, const F extends Fields>(
  name: Name,
  fields: F,
  options: NoInfer<CollectionOptions<F>> = {},
): Collection<Name, F> {
  const spec = {
    name,
    fields: { ...fields },
    options: {},
    rights: {},
    actions: new Map(),
    selections: new Map(),
    listeners: new Map(),
  };
  return new Collection<Name, F>(spec).options(options);
}
