import type { Readable } from "node:stream";
import type { AnyBackoffice } from "@backlot/core";
import { modelsOf, verifyFields } from "@backlot/core/internal";
import { fileKey, filesPrefix, tenantPrefix } from "../stores/keys.js";
import { type FileStores, namedStores, storeNamed } from "../stores/named.js";

/** Names a file among all of a tenant's. It is the same in a copy of the tenant. */
export interface FileAddress {
  readonly store: string;
  readonly file_id: string;
}

/** One tenant's files in all stores, beneath any model and any right. */
export interface TenantFiles {
  /** Also gives a file whose write has not ended yet. */
  list(): AsyncIterable<FileAddress & { readonly size: number }>;
  /** `undefined` when it is no longer there. */
  read(address: FileAddress): Promise<Readable | undefined>;
  write(address: FileAddress, content: AsyncIterable<Uint8Array>): Promise<void>;
  remove(address: FileAddress): Promise<void>;
  /** Removes all that the tenant has in any store. It can be run again after a failure. */
  removeAll(): Promise<void>;
}

/** A tenant's files; for `null`, those of the public scope. It needs no database, so the tenant need not exist. */
export function tenantFiles(files: FileStores | undefined, tenantId: string | null): TenantFiles {
  const [all, own] = [tenantPrefix(tenantId), filesPrefix(tenantId)];
  const storeOf = ({ store }: FileAddress) => storeNamed(files, store, tenantId !== null);
  const keyOf = ({ file_id }: FileAddress) => fileKey(tenantId, file_id);
  return {
    async *list() {
      for (const [name, store] of namedStores(files))
        for await (const { key, size } of store.list?.(own) ?? [])
          yield { store: name, file_id: key.slice(own.length), size };
    },
    read: async (address) => storeOf(address).read(keyOf(address)),
    write: async (address, content) => storeOf(address).write(keyOf(address), content),
    remove: async (address) => storeOf(address).remove(keyOf(address)),
    async removeAll() {
      for (const store of new Set(namedStores(files).values())) {
        await store.removeUnfinished?.(all, new Date(8.64e15));
        if (store.removeAll) await store.removeAll(all);
        else for await (const { key } of store.list?.(all) ?? []) await store.remove(key);
      }
    },
  };
}

/** Throws a ModelError unless tenants can run these backoffices on these stores. It does no I/O. */
export function checkHostedFiles(files: FileStores | undefined, backoffices: readonly AnyBackoffice[]): void {
  for (const name of namedStores(files).keys()) storeNamed(files, name, true);
  for (const one of backoffices)
    verifyFields(modelsOf(one), { name: one.name, tenant: null, services: { files } });
}
