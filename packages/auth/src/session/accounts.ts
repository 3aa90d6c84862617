import type { Column, Projection, Row } from "@backlot/connector";
import { compare } from "@backlot/connector/internal";
import { type Call, type Compiled, type Model, wholeItem } from "@backlot/core/internal";
import type { Json } from "@backlot/schema";
import { type AnyItem, evaluate, valueAt } from "@backlot/schema/internal";

/** A collection that users sign in from. */
export interface Source {
  readonly model: Model;
  readonly password: Column;
  /** No more than it takes to know a user. */
  readonly select: Projection;
}

/** A user, as they are stored. */
export interface Account {
  readonly source: Source;
  readonly id: string;
  readonly login: string;
  readonly roles: readonly string[];
  readonly hash: Json;
  /** The whole item, if it was asked for or the roles are computed from it. */
  readonly item: AnyItem | undefined;
}

const directories = new WeakMap<Compiled, readonly Source[]>();

function sourceOf(model: Model): Source | never[] {
  const { columns } = model.table;
  const entry = model.shape.leaves.find(({ field }) => field.type === "password");
  const password = entry && columns.get(entry.path);
  if (!password || columns.get("login")?.kind !== "text") return [];
  const needed = ["_id", "login", "roles", "_meta.ctime"].flatMap((path) => columns.get(path) ?? []);
  const rolesAreDerived = model.shape.byPath.has("roles") && !columns.has("roles");
  return {
    model,
    password,
    select: rolesAreDerived ? model.whole : { columns: [...needed, password], extras: [] },
  };
}

/** The collections that have a stored `login` and a password. */
export function directoryOf(backoffice: Compiled): readonly Source[] {
  let sources = directories.get(backoffice);
  if (!sources) {
    sources = [...backoffice.models.values()].flatMap(sourceOf);
    directories.set(backoffice, sources);
  }
  return sources;
}

function accountOf({ scope }: Call, source: Source, row: Row, isWhole: boolean): Account {
  const { model } = source;
  const item = isWhole ? evaluate(model.shape, wholeItem(model, row), { context: scope }).item : undefined;
  return {
    source,
    item,
    id: row.item._id,
    login: row.item.login as string,
    roles: [(item ?? row.item).roles].flat().filter((role) => typeof role === "string"),
    hash: valueAt(row.item, source.password.keys) ?? null,
  };
}

/**
 * The account with this id or login, read without rights. Where several have it the oldest counts, so that nobody
 * becomes another user by copying their id or login into a second collection.
 */
export async function findAccount(
  call: Call,
  by: "_id" | "login",
  value: string,
  whole = false,
): Promise<Account | undefined> {
  let oldest: { account: Account; ctime: string } | undefined;
  for (const source of directoryOf(call.scope.backoffice)) {
    const { table } = source.model;
    const select = whole ? source.model.whole : source.select;
    const where = compare(table.columns.get(by) as Column, { op: "eq", value });
    const [row] = (await call.storage.find(table, { where, select, limit: 1 })).rows;
    const ctime = valueAt(row?.item, ["_meta", "ctime"]) as string;
    if (row && (!oldest || ctime < oldest.ctime))
      oldest = { account: accountOf(call, source, row, select === source.model.whole), ctime };
  }
  return oldest?.account;
}
