import type { Readable } from "node:stream";

/** Part of a file: from the byte `start` to the byte `end`, both included. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** One key of a store. */
export interface StoreEntry {
  readonly key: string;
  readonly size: number;
  readonly modified: Date;
}

/**
 * Keeps bytes under keys. Backlot makes every key: names of letters, digits, `_` and `-`, joined by `/`, of which
 * the first says whose the file is. A prefix is whole names, and ends in `/`.
 */
export interface FileStore {
  /** Stores all of the content, durably, or else none of it. It replaces what the key held. */
  write(key: string, content: AsyncIterable<Uint8Array>): Promise<void>;
  /** Gives `undefined` when the key holds nothing. A range always lies inside the file. */
  read(key: string, range?: ByteRange): Promise<Readable | undefined>;
  /** Removing what is not there is no error. */
  remove(key: string): Promise<void>;
  /** Each key under a prefix, in any order. A store without this cannot tell one tenant's files from another's. */
  list?(prefix: string): AsyncIterable<StoreEntry>;
  /** Removes what writes under a tenant's prefix left when their process died, if that was before a given time. */
  removeUnfinished?(prefix: string, before: Date): Promise<void>;
  /** Removes all under a prefix, for a store that has a better way than key by key. */
  removeAll?(prefix: string): Promise<void>;
  /** Allows a store without `list` in a hosted app. Its files are not swept, backed up or deleted with a tenant. */
  readonly shared?: boolean;
}
