declare global {
  namespace Backlot {
    /** Whoever the code is running for. Add your own properties by declaring this interface again. */
    interface User {
      readonly _id: string;
      readonly login: string;
      readonly roles: readonly string[];
      /** False for the anonymous user. */
      readonly signedIn: boolean;
      /** Whether the user has this role, or any of these. */
      hasRole(roles: string | readonly string[]): boolean;
    }
  }
}

/** Whoever the code is running for. */
export type User = Backlot.User;

/** An item as a field's own functions see it, where the collection's type is not known. */
export type AnyItem = Readonly<Record<string, unknown>>;

/** What a right comes to for one user: all items or none, those that match a filter, or a predicate. */
export type Grant<Item, Filter> = boolean | Filter | { predicate(item: Item): boolean }["predicate"];

/** Who may do a thing: a boolean, or a function of the user that returns a boolean, a filter or a predicate. */
export type Right<Item = AnyItem, Filter = AnyItem> = boolean | ((user: User) => Grant<Item, Filter>);
