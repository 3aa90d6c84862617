// Two packages that export one name for different things are a compile error here.
export * from "@backlot/admin";
export * from "@backlot/auth";
// The rest of the storage contract is in "backlot/connector", since an app has other uses for names such as Session.
export { type CopyOptions, copy, mix, shared } from "@backlot/connector";
export type { MongoOptions } from "@backlot/connector-mongo";
export * from "@backlot/connector-postgres";
export * from "@backlot/connector-rest";
export * from "@backlot/connector-yaml";
export * from "@backlot/core";
export * from "@backlot/files";
export type { S3StoreOptions } from "@backlot/files-s3";
export * from "@backlot/host";
export * from "@backlot/http";
export * from "@backlot/postgres-embedded";
export * from "@backlot/tenancy";
export * from "@backlot/transfer";
export { mongo, s3Store } from "./on-demand.js";
