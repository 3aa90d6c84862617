// For Backlot's own packages. Nothing here is promised to stay.
export { administer, type SchemaAdmin } from "./admin.js";
export { FORMAT } from "./changes/catalog.js";
export type { Holdings, StoredColumn, StoredJoin, StoredTable } from "./changes/holdings.js";
export type { PlannedStep, SchemaStatus } from "./changes/status.js";
export { isPostgres } from "./connector.js";
export { kyselyWith } from "./kysely.js";
export type { Cell } from "./pool/statement.js";
export { CATALOG_TABLE, joinOf, ORDER_COLUMN, quoted, sqlName, tenantSchema } from "./storage/names.js";
export { arrayOf, sqlTypes } from "./storage/types.js";
