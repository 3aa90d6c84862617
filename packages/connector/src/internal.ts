// For Backlot's own packages. Nothing here is promised to stay.
export * from "./condition.js";
export { type Creation, creationAt } from "./documents/entry.js";
export { taken } from "./documents/unique.js";
export { readColumn, readIds } from "./documents/values.js";
export { type Storage, storageOver } from "./fallback/storage.js";
export { idColumn, metaColumns, versionColumn } from "./layout.js";
export { isSharedView } from "./mix.js";
export type { Calculated } from "./query.js";
