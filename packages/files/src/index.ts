export { blob } from "./field/blob.js";
export type { BlobOptions, FileField } from "./field/define.js";
export { type FileOptions, file } from "./field/file.js";
export type { FileContent, FileInput, FileJson, FileValue } from "./field/value.js";
export { type DiskStoreOptions, diskStore } from "./stores/disk.js";
export { memoryStore } from "./stores/memory.js";
export type { FileStores } from "./stores/named.js";
export type { ByteRange, FileStore, StoreEntry } from "./stores/store.js";
export { type SweepOptions, type SweepReport, sweepFiles } from "./upkeep/sweep.js";
