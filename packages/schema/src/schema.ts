import { describeField, type FieldDescription } from "./describe.js";
import { brokenModel, type Issue, invalid, settled } from "./errors.js";
import { decodeValue, type Field, type FieldRules, type Fields } from "./field.js";
import { matcher } from "./filter/match.js";
import type { Filter } from "./filter/types.js";
import type {
  ChangesOf,
  Computed,
  EntriesOf,
  Flat,
  InputOf,
  JsonOf,
  PathOf,
  TypesOf,
  ValuesOf,
} from "./infer.js";
import { assign, blankItem, readAssignments } from "./item/assign.js";
import { checkItem } from "./item/check.js";
import { changesBetween } from "./item/difference.js";
import { evaluate, exists } from "./item/evaluate.js";
import { asComputed, fieldFaults, type Shape, shapeOf, withRules } from "./item/shape.js";
import { inView } from "./item/view.js";
import { type JsonObject, own, putAt, removeAt, valueAt } from "./json.js";
import { sameValue } from "./order.js";
import { type PatchOperation, patch } from "./patch.js";
import type { AnyItem } from "./rights.js";

/** The value of the field at a dotted path, when it is set. */
export type ValueAt<F, Path> = NonNullable<
  Extract<EntriesOf<F>, { path: Path }> extends { types: { value: infer V } } ? V : never
>;

/** A set of fields, and what can be done with values of them. It is immutable, and changes no value given to it. */
export class Schema<F extends Fields> {
  /** Spread these into a collection or a dict to use them there. */
  readonly fields: F;
  readonly #shape: Shape;

  constructor(fields: F) {
    const faults = fieldFaults(fields);
    if (faults.length > 0) throw brokenModel("The schema", faults);
    this.fields = Object.freeze({ ...fields });
    this.#shape = shapeOf(fields);
  }

  /** The schema with more fields; one of the same name is replaced. */
  extend<const More extends Fields>(fields: More): Schema<Flat<Omit<F, keyof More> & More>> {
    return new Schema({ ...this.fields, ...fields }) as never;
  }

  /** The schema without these fields. */
  omit<const Name extends keyof F & string>(...names: Name[]): Schema<Flat<Omit<F, Name>>> {
    const kept = Object.entries(this.fields).filter(([name]) => !names.includes(name as Name));
    return new Schema(Object.fromEntries(kept)) as never;
  }

  /** The schema with a field that is worked out from those before it. */
  compute<const Name extends string, Type extends Field, Result extends TypesOf<Type>["input"]>(
    name: Name,
    type: Type,
    compute: (item: ValuesOf<F>) => Result,
  ): Schema<Flat<F & Record<Name, Computed<Type, Result>>>> {
    return this.extend({ [name]: asComputed(type, compute, false) }) as never;
  }

  /** The schema with more rules on one field. Unlike a field's own options, these know the item's type. */
  field<const Path extends PathOf<F>>(
    path: Path,
    rules: FieldRules<ValueAt<F, Path>, ValuesOf<F>, Filter<F>>,
  ): Schema<F> {
    return new Schema(withRules(this.fields, path, rules as never) as F);
  }

  /** Makes a value from typed input. Throws a ValidationError that lists every bad field. */
  create(input: InputOf<F>): ValuesOf<F> {
    return this.parse(input);
  }

  /** Like `create`, for input of unknown type. */
  parse(input: unknown): ValuesOf<F> {
    return this.#write(undefined, input);
  }

  /** Every fault in the input; none when it is valid. */
  check(input: unknown): Issue[] {
    const issues: Issue[] = [];
    this.#settle(undefined, input, issues);
    return issues;
  }

  /** A copy with the changes made: dicts merge, lists are replaced, and `null` clears. */
  set(value: ValuesOf<F>, changes: ChangesOf<F>): ValuesOf<F> {
    return this.#write(this.#encode(value), changes);
  }

  /** A copy with a patch applied and the result validated. */
  patch(value: ValuesOf<F>, operations: PatchOperation | readonly PatchOperation[]): ValuesOf<F> {
    const before = this.#encode(value);
    return this.#write(before, changesBetween(this.#shape.root, before, patch(before, operations)));
  }

  /** A copy after each field that listens for the event has had its say. */
  trigger(value: ValuesOf<F>, event: string): ValuesOf<F> {
    return this.#write(this.#encode(value), listenerChanges(this.#shape, value, event));
  }

  /** Whether the value matches a filter. */
  matches(value: ValuesOf<F>, filter: Filter<F>): boolean {
    return matcher(this.#shape.root, filter)(this.toJSON(value) as JsonObject);
  }

  /** The fields that a view shows: for `v` all but those tagged `!v`, for `+v` only those tagged `v`. */
  view(value: ValuesOf<F>, view: string): Partial<ValuesOf<F>> {
    const result = {};
    for (const entry of this.#shape.leaves) {
      const shown = valueAt(value, entry.keys);
      if (shown !== undefined && inView(entry, view)) putAt(result, entry.keys, shown);
    }
    return result;
  }

  /** The value as JSON, which `parse` reads back. */
  toJSON(value: ValuesOf<F>): JsonOf<F> {
    const { json, absent } = evaluate(this.#shape, this.#encode(value), { writing: true });
    for (const { keys } of absent) removeAt(json, keys);
    return json as JsonOf<F>;
  }

  /** The fields as JSON, in the form of a collection's `_meta`. */
  describe(): FieldDescription {
    return describeField(this.#shape.root, "");
  }

  #encode(value: unknown): JsonObject {
    const issues: Issue[] = [];
    const json = blankItem(this.#shape);
    // A value lacks the fields that do not exist on it; they start from their defaults when they appear.
    const defaults =
      this.#shape.conditional.length > 0 ? assign(this.#shape, undefined, [], [], undefined) : json;
    for (const { keys } of this.#shape.conditional) putAt(json, keys, valueAt(defaults, keys));
    for (const given of readAssignments(this.#shape, value, issues))
      putAt(json, given.entry.keys, given.value);
    if (issues.length > 0) throw invalid(issues);
    return json;
  }

  #settle(before: JsonObject | undefined, input: unknown, issues: Issue[]): JsonObject {
    const assignments = readAssignments(this.#shape, input, issues);
    const given = assignments.filter(
      ({ entry, value }) =>
        !before || !sameValue(entry.field.kind, valueAt(before, entry.keys) ?? null, value),
    );
    const next = assign(this.#shape, before, assignments, issues, undefined);
    return checkItem(this.#shape, next, issues, { given: new Set(given.map(({ entry }) => entry)) });
  }

  #write(before: JsonObject | undefined, input: unknown): ValuesOf<F> {
    const issues: Issue[] = [];
    const after = this.#settle(before, input, issues);
    if (issues.length > 0) throw invalid(issues);
    const { item, absent } = evaluate(this.#shape, after, {});
    for (const { keys } of absent) removeAt(item, keys);
    for (const entry of this.#shape.entries) {
      const { field, keys } = entry;
      const previous = valueAt(before, keys) ?? null;
      if (!before || !exists(entry, absent) || sameValue(field.kind, previous, valueAt(after, keys) ?? null))
        continue;
      field.options.onchange?.(valueAt(item, keys), decodeValue(field, previous, undefined), item);
    }
    return item as ValuesOf<F>;
  }
}

/** Calls each field's listener for an event, and gathers what they return as a write. */
export function listenerChanges(shape: Shape, item: AnyItem, event: string): Record<string, unknown> {
  const changes = {};
  for (const { field, keys, path } of shape.entries) {
    const next = own(field.options.on ?? {}, event)?.(valueAt(item, keys) ?? null, item);
    if (next !== undefined) putAt(changes, keys, settled(next, path, `${event} listener`));
  }
  return changes;
}

/** Makes a schema from fields. */
export function schema<const F extends Fields>(fields: F): Schema<F> {
  return new Schema(fields);
}
