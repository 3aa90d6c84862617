import type { Meta } from "@backlot/core";
import type { Flat, TypesOf } from "@backlot/schema/internal";

/** What is left of the paths that go through a key. */
type Under<Path, Key extends string> = Path extends `${Key}.${infer Rest}` ? Rest : never;
/** The first key of each path. */
type Head<Path> = Path extends `${infer First}.${string}` ? First : Path;

/** The fields of a dict. A file has a shape too, but only for filters. */
type DictOf<Types> = Types extends { shape: infer Inner; json: infer AsJson }
  ? NonNullable<AsJson> extends { file_id: string; content_type: string }
    ? never
    : Inner
  : never;

/** The id that stands where the user may not read the item. Each of the item's keys reads as `undefined` on it. */
type Hidden<Item> = string & { readonly [Key in Exclude<keyof Item, keyof string>]?: undefined };

type Expanded<AsJson, Item> = AsJson extends readonly unknown[]
  ? Item[]
  : AsJson extends string
    ? Item | Hidden<Item>
    : AsJson;

/** An unfilled list is there once a query names it. */
type Filled<AsJson> = [Extract<AsJson, readonly unknown[]>] extends [never] ? AsJson : NonNullable<AsJson>;

type ReferenceValue<AsJson, Target, All, Key extends string, Named, Expand> = Key extends
  | Head<Expand>
  | (Named extends `${Key}.${string}` ? Key : never)
  ? Expanded<
      Filled<AsJson>,
      Answer<
        All[Target & keyof All],
        All,
        [Under<Named, Key>] extends [never] ? "*" : Under<Named, Key>,
        Under<Expand, Key>
      >
    >
  : Key extends Named
    ? Filled<AsJson>
    : AsJson;

type Value<Types extends { json: unknown }, All, Key extends string, Named, Expand> = Types extends {
  target: infer Target;
}
  ? ReferenceValue<Types["json"], Target, All, Key, Named, Expand>
  : [DictOf<Types>] extends [never]
    ? Types["json"]
    :
        | Flat<
            Chosen<
              DictOf<Types>,
              All,
              Under<Named, Key> | ([Extract<Named, "*" | Key>] extends [never] ? never : "*"),
              Under<Expand, Key>
            >
          >
        | Extract<Types["json"], undefined>;

type Chosen<F, All, Named, Expand> = {
  -readonly [Key in keyof F & string as [TypesOf<F[Key]>["json"]] extends [never]
    ? never
    : "*" extends Named
      ? Key
      : Extract<Key, Head<Named | Expand>>]: Value<TypesOf<F[Key]>, All, Key, Named, Expand>;
};

type MetaOf<Named> = [Extract<Named, "*" | "_meta">] extends [never]
  ? [Under<Named, "_meta">] extends [never]
    ? unknown
    : { _meta: Pick<Meta<string>, Head<Under<Named, "_meta">> & keyof Meta> }
  : { _meta: Meta<string> };

/** An item with the fields `F`, as it is answered when `fields` has the paths `Named` and `expand` those of `Expand`. */
export type Answer<F, All, Named = "*", Expand = never> = string extends keyof F
  ? { _id: string; [field: string]: unknown }
  : Flat<{ _id: string } & Chosen<F, All, Named, Expand> & MetaOf<Named>>;

/** Each path to a reference. Those past the second hop are not checked. */
export type ExpandPath<F, All, Hops extends unknown[] = [1, 1]> = string extends keyof F
  ? string
  : {
      [Key in keyof F & string]: TypesOf<F[Key]> extends { target: infer Target }
        ?
            | Key
            | `${Key}.${Hops extends [unknown, ...infer Left] ? ExpandPath<All[Target & keyof All], All, Left> : string}`
        : [DictOf<TypesOf<F[Key]>>] extends [never]
          ? never
          : `${Key}.${ExpandPath<DictOf<TypesOf<F[Key]>>, All, Hops>}`;
    }[keyof F & string];

type ToFile<AsJson, Path extends string> = AsJson extends { file_id: string; content_type: string }
  ? Path
  : AsJson extends readonly (infer Member)[]
    ? ToFile<Member, `${Path}.${number}`>
    : AsJson extends object
      ? string extends keyof AsJson
        ? never
        : { [Key in keyof AsJson & string]: ToFile<AsJson[Key], `${Path}.${Key}`> }[keyof AsJson & string]
      : never;

/** Each path to a file: `cover`, `photos.0`. */
export type FilePath<F> = string extends keyof F
  ? string
  : { [Key in keyof F & string]: ToFile<TypesOf<F[Key]>["json"], Key> }[keyof F & string];

/** What a value has become after its way through JSON. */
export type Carried<T> = T extends { toJSON(): infer AsJson }
  ? AsJson
  : T extends object
    ? { [Key in keyof T]: Carried<T[Key]> }
    : T;
