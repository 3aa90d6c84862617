import type { TenantRecord } from "../types.js";

/** How much of a tenant has been carried. */
export interface BackupCounts {
  readonly rows: number;
  readonly files: number;
}

/** How to watch, or stop, a backup, a restore or a clone. */
export interface BackupOptions {
  /** Stops it, and then nothing is kept. */
  readonly signal?: AbortSignal | undefined;
  /** `fraction` goes from 0 to 1, where the size of the whole is known. */
  onProgress?(progress: BackupCounts & { readonly fraction?: number }): void;
}

/** How to make a tenant as a copy. */
export interface CloneOptions extends BackupOptions {
  /** Values for its fields in the registry, in place of the original's; a unique field needs one. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
}

/** How to restore a tenant. */
export interface RestoreOptions extends CloneOptions {
  /** Deletes the tenant that has the name, if there is one, in the same transaction. Its domains stay. */
  readonly replace?: boolean | undefined;
}

/** What was backed up, restored or cloned. */
export interface BackupReport extends BackupCounts {
  readonly tenant: TenantRecord;
  /** A sentence for each thing that could not be carried, such as a domain that another tenant has. */
  readonly warnings: readonly string[];
}

/** Copies of whole tenants: rows, history, files, your own tables, and their fields in the registry. */
export interface Backups {
  /** Writes one consistent archive while the tenant is in use. The file appears only when it is whole. */
  backup(name: string, file: string, options?: BackupOptions): Promise<BackupReport>;
  /** Checks the whole archive, then makes a tenant of it, with a new id, and brings that up to the model. */
  restore(name: string, file: string, options?: RestoreOptions): Promise<BackupReport>;
  /** Makes a copy that shares nothing with its source, and has none of its domains. */
  clone(name: string, newName: string, options?: CloneOptions): Promise<BackupReport>;
}
