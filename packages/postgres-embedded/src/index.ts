export { EmbeddedPostgresError } from "./error.js";
export { type EmbeddedPostgres, type EmbeddedPostgresOptions, openEmbeddedPostgres } from "./open.js";
