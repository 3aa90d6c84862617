import { ModelError } from "@backlot/core";
import type { FieldContext } from "@backlot/core/internal";
import { quote } from "@backlot/schema/internal";
import { diskStore } from "./disk.js";
import type { FileStore } from "./store.js";

/** One store for all files, or stores by name. The one named `default` is on disk unless it is given. */
export type FileStores = FileStore | Readonly<Record<string, FileStore>>;

declare global {
  namespace Backlot {
    interface OpenOptions {
      /** Where `file` fields keep their bytes. */
      readonly files?: FileStores | undefined;
    }
  }
}

/** The store of a field that names none. */
export const DEFAULT_STORE = "default";

function isStore(value: unknown): value is FileStore {
  const { write, read, remove } = (value ?? {}) as Partial<FileStore>;
  return [write, read, remove].every((method) => typeof method === "function");
}

/** Every store by its name. */
export function namedStores(files: FileStores | undefined): Map<string, FileStore> {
  const stores = new Map<string, FileStore>(
    isStore(files) ? [[DEFAULT_STORE, files]] : Object.entries(files ?? {}),
  );
  if (![...stores.values()].every(isStore))
    throw new ModelError(
      "The option files takes a store, such as diskStore(), or an object of stores by name",
    );
  return stores.has(DEFAULT_STORE) ? stores : stores.set(DEFAULT_STORE, diskStore());
}

/** One store, as a tenant may use it. */
export function storeNamed(files: FileStores | undefined, name: string, hosted: boolean): FileStore {
  const store = namedStores(files).get(name);
  if (!store) throw new ModelError(`There is no file store named ${quote(name)}; add it to the option files`);
  if (hosted && !store.list && !store.shared) {
    throw new ModelError(
      `The file store ${quote(name)} cannot separate tenants; give it a list method, or declare it shared`,
    );
  }
  return store;
}

/** The stores that an app was opened with. */
export function filesOf(app: FieldContext): FileStores | undefined {
  return app.services.files as FileStores | undefined;
}
