// For Backlot's own packages. Nothing here is promised to stay.
export * from "./condition.js";
export { idColumn, metaColumns, versionColumn } from "./layout.js";
export type { Calculated } from "./query.js";
