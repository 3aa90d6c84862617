import type { TypesOf } from "../infer.js";

/** The operators of a filter on one path. */
export interface Operators<Operand> {
  readonly $eq?: Operand | null;
  readonly $ne?: Operand | null;
  readonly $lt?: Operand;
  readonly $lte?: Operand;
  readonly $gt?: Operand;
  readonly $gte?: Operand;
  readonly $in?: readonly (Operand | null)[];
  readonly $nin?: readonly (Operand | null)[];
  readonly $null?: boolean;
  readonly $contains?: Operand extends string ? string : Operand;
  readonly $re?: string;
  readonly $reg?: string;
  readonly $not?: Operators<Operand>;
}

/** The paths that every stored item has. */
type MetaPaths<Prefix extends string> =
  | {
      path: `${Prefix}_id` | `${Prefix}_meta.${"created_by" | "modified_by"}.${"_id" | "login"}`;
      operand: string;
    }
  | { path: `${Prefix}_meta.${"ctime" | "mtime"}`; operand: Date | string }
  | { path: `${Prefix}_meta.version`; operand: number };

type Unchecked<Path extends string> = { path: `${Path}.${string}`; operand: unknown };

type Beyond<Types, Path extends string, All, Hops extends unknown[]> = Types extends { shape: infer Inner }
  ? FieldPaths<Inner, `${Path}.`, All, Hops>
  : Types extends { target: infer Name }
    ? [Name, Hops] extends [keyof All, [unknown, ...infer Left]]
      ? FieldPaths<All[Name & keyof All], `${Path}.`, All, Left> | MetaPaths<`${Path}.`>
      : Unchecked<Path>
    : Types extends { member: infer Member }
      ? Beyond<TypesOf<Member>, Path, All, Hops>
      : Types extends { json: infer AsJson }
        ? [Extract<AsJson, object>] extends [never]
          ? never
          : Unchecked<Path>
        : never;

type FieldPaths<F, Prefix extends string, All, Hops extends unknown[]> = string extends keyof F
  ? { path: `${Prefix}${string}`; operand: unknown }
  : {
      [K in keyof F & string]:
        | { path: `${Prefix}${K}`; operand: TypesOf<F[K]>["operand"] }
        | Beyond<TypesOf<F[K]>, `${Prefix}${K}`, All, Hops>;
    }[keyof F & string];

/** Each path that a query may name. `All` gives every collection's fields, to check two references deep. */
export type QueryPaths<F, All = unknown> = FieldPaths<F, "", All, [1, 1]> | MetaPaths<"">;

/** The dotted text of each path that a query may name. */
export type QueryPath<F, All = unknown> =
  QueryPaths<F, All> extends infer P ? (P extends { path: infer S extends string } ? S : never) : never;

/** Conditions on dotted paths, all of which must hold. */
export type Filter<F, All = unknown> = {
  readonly [P in QueryPaths<F, All> as P extends { path: infer S extends string } ? S : never]?: P extends {
    operand: infer Operand;
  }
    ? Operand | null | Operators<Operand>
    : never;
} & {
  readonly $and?: readonly Filter<F, All>[];
  readonly $or?: readonly Filter<F, All>[];
  readonly $not?: Filter<F, All>;
};
