export type {
  BackupCounts,
  BackupOptions,
  BackupReport,
  Backups,
  CloneOptions,
  RestoreOptions,
} from "./backup/types.js";
export {
  SchemaCreationError,
  SchemaDropError,
  SchemaRenameError,
  TableCreationError,
  TenantActivationError,
  TenantNotFoundError,
} from "./errors.js";
export { openTenancy } from "./open.js";
export type {
  DataMigration,
  HostedApp,
  MigrationScope,
  SqlMigrations,
  TenancyConfig,
  TenancyOptions,
} from "./options.js";
export { appOf } from "./site.js";
export type {
  DomainRecord,
  Domains,
  EnterOptions,
  ForEachOptions,
  MigrateTenantsOptions,
  MigrationStep,
  NewTenant,
  Scope,
  Tenancy,
  TenantMigration,
  TenantRecord,
  Tenants,
  UserRecord,
  Users,
} from "./types.js";
