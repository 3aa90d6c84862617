export { SchemaChangeError } from "./changes/error.js";
export { type PostgresConnector, postgres } from "./connector.js";
export type { PostgresOptions } from "./options.js";
export type { PoolStats } from "./pool/pool.js";
