import type { AnyBackoffice, AppDescription, FieldsByName } from "@backlot/core";
import type { BackofficeTypes } from "@backlot/core/internal";
import type { Answer } from "./answer.js";
import type { Cancellable, ClientItems, Planned, Requests } from "./items.js";

type TypesIn<B extends AnyBackoffice> = NonNullable<B["~"]>;

/** Each collection as a property. One that is named like a method is reached through `collection`. */
type WithCollections<Own, Collections> = Own & {
  collection<Name extends keyof Collections>(name: Name): Collections[Name];
} & (string extends keyof Collections ? unknown : Omit<Collections, keyof Own | "collection" | "then">);

type Batch<Types extends BackofficeTypes> = WithCollections<
  unknown,
  { readonly [Name in keyof Types]: Requests<Types[Name], FieldsByName<Types>, "batch"> }
>;

interface ClientMethods<Types extends BackofficeTypes> {
  /** The token that requests carry, if any. */
  readonly token: string | undefined;
  /** Signs in, and gives the token that later requests carry. */
  signIn(login: string, password: string, options?: Cancellable): Promise<string>;
  /** Forgets the token, and has a browser drop its cookie. */
  signOut(options?: Cancellable): Promise<void>;
  /** Who is signed in, or `null`. */
  me(options?: Cancellable): Promise<{ _id: string; login: string; roles: string[] } | null>;
  /** Changes the user's own password, and gives the token that replaces the old one. */
  changePassword(current: string, next: string, options?: Cancellable): Promise<string>;
  /** Describes the app, with the user's rights. */
  describe(options?: Cancellable): Promise<AppDescription>;
  /** Runs the requests that `plan` lists in one transaction, and gives their answers in order. */
  batch<const Steps extends readonly Planned<unknown>[]>(
    plan: (batch: Batch<Types>) => Steps,
    options?: Cancellable,
  ): Promise<{ -readonly [Place in keyof Steps]: Steps[Place]["~answer"] }>;
}

/** A client for one app: `Client<typeof library>`. */
export type Client<B extends AnyBackoffice = AnyBackoffice> = WithCollections<
  ClientMethods<TypesIn<B>>,
  { readonly [Name in keyof TypesIn<B>]: ClientItems<TypesIn<B>[Name], FieldsByName<TypesIn<B>>> }
>;

/** An item as a client gets it: `ClientItem<typeof store, "tracks">`, or with the paths of `fields` and `expand`. */
export type ClientItem<
  B extends AnyBackoffice,
  Name extends keyof TypesIn<B>,
  Named extends string = "*",
  Expand extends string = never,
> = Answer<TypesIn<B>[Name]["fields"], FieldsByName<TypesIn<B>>, Named, Expand>;
