import { quote } from "@backlot/schema/internal";

const NAME = /^[\w-]{1,128}$/;

/** One name of a key. Ids can come from a backup or a database that was edited, so each is checked. */
export function keyName(name: string): string {
  if (!NAME.test(name)) throw new TypeError(`${quote(String(name))} cannot be part of a file's key`);
  return name;
}

/** The prefix of all that a tenant has in a store; for `null`, that of the public scope. */
export function tenantPrefix(tenantId: string | null): string {
  return tenantId === null ? "public/" : `t_${keyName(tenantId)}/`;
}

/** The prefix of a tenant's files. */
export function filesPrefix(tenantId: string | null): string {
  return `${tenantPrefix(tenantId)}files/`;
}

/** The prefix of the notes that say which of a tenant's files are in doubt. */
export function notesPrefix(tenantId: string | null): string {
  return `${tenantPrefix(tenantId)}pending/`;
}

/** The key of one file. */
export function fileKey(tenantId: string | null, fileId: string): string {
  return filesPrefix(tenantId) + keyName(fileId);
}
