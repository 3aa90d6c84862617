import { createHash } from "node:crypto";
import type { Reference } from "@backlot/connector";

// Every name here is a stored format. Each depends on the model's own names alone, never on its neighbours.

/** The hidden identity column, which holds creation order. */
export const ORDER_COLUMN = "_order";

/** The table in which each schema records what it holds. */
export const CATALOG_TABLE = "_backlot";

/** The most bytes that Postgres keeps of a name. */
export const MAX_NAME_BYTES = 63;

/** Leaves room for the shard number that Citus appends. */
const HASHED_NAME_BYTES = 52;

const RESERVED = new Set([ORDER_COLUMN, CATALOG_TABLE, "tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"]);

/** A name as SQL must spell it. */
export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A readable start, then `$` and a digest of all that sets this name apart. */
export function hashedName(readable: string, identity: unknown): string {
  const suffix = `$${createHash("sha256").update(JSON.stringify(identity)).digest("hex").slice(0, 10)}`;
  const letters = [...readable.replaceAll(".", "_")].slice(0, HASHED_NAME_BYTES);
  while (Buffer.byteLength(letters.join("") + suffix) > HASHED_NAME_BYTES) letters.pop();
  return letters.join("") + suffix;
}

/** The name of a collection's table, or of the column at a path. A dot becomes `__`. */
export function sqlName(path: string): string {
  const name = path.replaceAll(".", "__");
  const reversible = name.replaceAll("__", ".") === path && !name.includes("$");
  const fits = Buffer.byteLength(name) <= MAX_NAME_BYTES && !RESERVED.has(name);
  return reversible && fits ? name : hashedName(name, path);
}

/** The name of a table's primary key. */
export function primaryKeyName(table: string): string {
  return hashedName(`${table}_pkey`, ["primary", table]);
}

/** The name of the foreign key on a reference's column. */
export function foreignKeyName(table: string, path: string): string {
  return hashedName(`${table}_${path}_fkey`, ["foreign", table, path]);
}

/** One end of a join table. Its columns are `<end>_id`, and `<end>_position` for the order of that item's list. */
export type End = "from" | "to";

/** Where a many-to-many reference is kept, as one of its sides sees it. */
export interface Join {
  readonly name: string;
  readonly near: End;
  readonly far: End;
}

/** The join table of a `pairs` reference. It is named for the side that is a field, or first of the two. */
export function joinOf(reference: Reference): Join {
  const { reverse } = reference;
  const mine = `${reference.table.name}.${reference.path}`;
  const theirs = `${reverse.table.name}.${reverse.path}`;
  return reverse.hidden || (!reference.hidden && mine <= theirs)
    ? { name: sqlName(mine), near: "from", far: "to" }
    : { name: sqlName(theirs), near: "to", far: "from" };
}

/** The schema of a tenant. */
export function tenantSchema(tenantId: string): string {
  return `t_${tenantId}`;
}
