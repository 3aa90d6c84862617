import type { Field, Fields, FieldTypes } from "./field.js";

/** Flattens an intersection, for readable hints. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The types of one field. */
export type TypesOf<F> = F extends { readonly "~"?: infer T } ? NonNullable<T> & FieldTypes : never;

/** Options, with those that `Known` lacks made errors. */
export type Exact<Given, Known> = Given & Known & Record<Exclude<keyof Given, keyof Known>, never>;

/** `null`, unless the options make the field required. */
export type Unset<Options> = Options extends { required: true } ? never : null;

/** `undefined`, where the options may leave the field out of an item. */
export type Absent<Options> = Options extends { exists: object } | { rights: { read: object | false } }
  ? undefined
  : never;

/** Whether a create must give the field. */
export type Needed<Options> = Options extends { default: unknown } | { exists: object }
  ? false
  : Options extends { required: true }
    ? true
    : false;

/** The values of an `enum` option, or else all of `Base`. */
export type Among<Options, Base> = Options extends { enum: readonly (infer Choice)[] } ? Choice : Base;

/** A field that holds one value. */
export type Scalar<Options, Value, AsJson = Value, Input = Value | AsJson> = Field<{
  value: Value | Unset<Options> | Absent<Options>;
  json: AsJson | Unset<Options> | Absent<Options>;
  input: Input | Unset<Options>;
  change: Input | Unset<Options>;
  operand: Input;
  needed: Needed<Options>;
}>;

type NullOnlyIf<Result, Value> = [Extract<Result, null | undefined>] extends [never]
  ? Exclude<Value, null>
  : Value;

/** A field that is worked out from the others, and so cannot be written. It is `null` only if `Result` can be. */
export type Computed<F, Result = null> = Field<{
  value: NullOnlyIf<Result, TypesOf<F>["value"]>;
  json: NullOnlyIf<Result, TypesOf<F>["json"]>;
  input: never;
  change: never;
  operand: TypesOf<F>["operand"];
  needed: false;
}>;

type Having<F, Form extends keyof FieldTypes> = {
  [K in keyof F]: [TypesOf<F[K]>[Form]] extends [never] ? never : K;
}[keyof F];

type NeededKeys<F> = { [K in keyof F]: TypesOf<F[K]>["needed"] extends true ? K : never }[keyof F];

/** Whether a create must give any of these fields. */
export type AnyNeeded<F> = [NeededKeys<F>] extends [never] ? false : true;

/** These fields as code reads them. */
export type ValuesOf<F extends Fields> = Flat<{ [K in Having<F, "value">]: TypesOf<F[K]>["value"] }>;

/** These fields as HTTP carries them. */
export type JsonOf<F extends Fields> = Flat<{ [K in Having<F, "json">]: TypesOf<F[K]>["json"] }>;

/** What creating an item with these fields takes. */
export type InputOf<F extends Fields> = Flat<
  { [K in NeededKeys<F>]: TypesOf<F[K]>["input"] } & {
    [K in Exclude<Having<F, "input">, NeededKeys<F>>]?: TypesOf<F[K]>["input"];
  }
>;

/** What changing an item with these fields takes. */
export type ChangesOf<F extends Fields> = { [K in Having<F, "change">]?: TypesOf<F[K]>["change"] };

/** Each field, through dicts, with its dotted path. */
export type EntriesOf<F, Prefix extends string = ""> = string extends keyof F
  ? { path: `${Prefix}${string}`; types: FieldTypes }
  : {
      [K in keyof F & string]:
        | { path: `${Prefix}${K}`; types: TypesOf<F[K]> }
        | (TypesOf<F[K]> extends { shape: infer Inner } ? EntriesOf<Inner, `${Prefix}${K}.`> : never);
    }[keyof F & string];

/** The dotted path of any field, through dicts. */
export type PathOf<F> =
  EntriesOf<F> extends infer E ? (E extends { path: infer P extends string } ? P : never) : never;
