export { type Connector, memory } from "@backlot/connector";
export * from "@backlot/refs";
export * from "@backlot/schema";
export type { App, FieldsByName, Items, OpenOptions } from "./app/types.js";
export { currentTenant, currentUser, runAs, type Tenant } from "./context/context.js";
export { system, type UserDetails } from "./context/user.js";
export {
  type AnyBackoffice,
  type Backoffice,
  backoffice,
  type TypesByName,
} from "./definition/backoffice.js";
export { type AnyCollection, type Collection, collection } from "./definition/collection.js";
export type { CollectionOptions, EventCall, ItemEvent, Meta, Values } from "./definition/spec.js";
export type {
  ActionDescription,
  AppDescription,
  CollectionDescription,
  SelectionDescription,
} from "./describe/description.js";
export type { DeletedItem, HistoryEntry } from "./history/read.js";
export type { Item, ItemJson, ItemMethods, ItemState } from "./item/types.js";
export type { Limits } from "./limits.js";
export { configureLogs, type Logger, type LogLevel, type LogSettings, logger } from "./log.js";
export type { MigrateOptions, Migration, MigrationReport } from "./migration/migrate.js";
export type { Page } from "./read/list.js";
export type { Deletion } from "./write/delete.js";
