import type { App, Json, Tenant } from "@backlot/core";
import type { RequestHandler } from "express";
import type { Kysely } from "kysely";
import type { Backups } from "./backup/types.js";

declare global {
  namespace Backlot {
    /** Your own tables, for Kysely. Add them by declaration merging. */
    interface Tables {}
  }
  namespace Express {
    interface Request {
      /** The tenant, or the public scope, that the request's host names. */
      backlot: Scope;
    }
  }
}

/** A tenant as the registry has it, with your own fields as JSON. */
export interface TenantRecord extends Tenant {
  readonly app: string;
  readonly schema: string;
  /** Its primary domain, or else `<name>.<base domain>`. */
  readonly host: string;
  readonly deactivated: boolean;
  /** Its registered domains, the primary one first. */
  readonly domains: readonly string[];
  /** When it was created and last changed, in ISO 8601. */
  readonly ctime: string;
  readonly mtime: string;
  readonly [field: string]: Json | readonly string[];
}

/** The data of one tenant, or of the public scope. */
export interface Scope {
  /** `null` in the public scope. */
  readonly tenant: TenantRecord | null;
  /** The tenant's app. In the public scope, the public collections, or the registry if there are none. */
  readonly app: App;
  /** For your own SQL, in this scope's schema. It checks no rights, and joins a running `app.transaction`. */
  readonly db: Kysely<Backlot.Tables>;
}

/** A tenant to create. */
export interface NewTenant {
  readonly name: string;
  /** The first of the apps by default. */
  readonly app?: string | undefined;
  /** The first becomes the primary one. */
  readonly domains?: readonly string[] | undefined;
  /** Its first user, who gets the role `ADMIN`. */
  readonly admin?: { readonly login: string; readonly password: string } | undefined;
  /** Values of your own fields, or of `deactivated`. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
}

/** The life of tenants. Each change is one transaction, as `system`. An unknown name is a TenantNotFoundError. */
export interface Tenants {
  create(tenant: NewTenant): Promise<TenantRecord>;
  /** All of them, by name. */
  list(): Promise<TenantRecord[]>;
  get(name: string): Promise<TenantRecord>;
  /** Changes your own fields, or `deactivated`. */
  update(name: string, fields: Readonly<Record<string, unknown>>): Promise<TenantRecord>;
  /** Its id, schema, files and tokens stay as they are. */
  rename(name: string, newName: string): Promise<TenantRecord>;
  deactivate(name: string): Promise<TenantRecord>;
  activate(name: string): Promise<TenantRecord>;
  /** Removes it with its schema, domains and files, and gives what it was. */
  delete(name: string): Promise<TenantRecord>;
}

/** A registered domain. */
export interface DomainRecord {
  readonly name: string;
  /** The tenant's name. */
  readonly tenant: string;
  readonly primary: boolean;
}

/** The domains that reach tenants. A tenant that has any has one primary. */
export interface Domains {
  /** With `primary`, a domain that the tenant has already becomes its primary one. */
  add(tenant: string, domain: string, options?: { readonly primary?: boolean }): Promise<DomainRecord>;
  list(tenant?: string): Promise<DomainRecord[]>;
  remove(domain: string): Promise<DomainRecord>;
}

/** Someone who can sign in. */
export interface UserRecord {
  readonly _id: string;
  readonly login: string;
  readonly roles: readonly string[];
}

/** The users of a tenant, or with the name `public` those of the registry. */
export interface Users {
  create(
    tenant: string,
    user: { readonly login: string; readonly password: string; readonly roles?: readonly string[] },
  ): Promise<UserRecord>;
  setPassword(tenant: string, login: string, password: string): Promise<UserRecord>;
}

/** How to migrate tenants. */
export interface MigrateTenantsOptions {
  /** Names, of which one may be `public`. By default the public scope and all tenants, deactivated ones too. */
  readonly tenants?: readonly string[] | undefined;
  /** Without it, nothing changes. `"safe"` passes over each tenant that needs a migration that you wrote. */
  readonly apply?: boolean | "safe" | undefined;
  /** How many tenants at a time; 4 by default. */
  readonly concurrency?: number | undefined;
  /** Once it is aborted no further tenant is begun, and the rest are left out of the result. */
  readonly signal?: AbortSignal | undefined;
  onProgress?(outcome: TenantMigration, done: number, total: number): void;
}

/** One step of a tenant's migration. */
export interface MigrationStep {
  /** A change that follows from the model, one of your Kysely migrations, or one of your data migrations. */
  readonly kind: "schema" | "sql" | "data";
  readonly description: string;
  /** The stored values do not allow this schema change until a data migration has prepared them. */
  readonly needsDataMigration: boolean;
}

/** What `migrate` found, or did, in one tenant. */
export interface TenantMigration {
  readonly tenant: string;
  /** `pending` has steps that were not applied. `failed` is unchanged, and has an `error`. */
  readonly state: "current" | "pending" | "migrated" | "failed";
  readonly steps: readonly MigrationStep[];
  readonly error?: Error;
}

/** Which tenants a script may enter. */
export interface EnterOptions {
  readonly includeDeactivated?: boolean | undefined;
}

/** Which tenants to visit, and how. */
export interface ForEachOptions extends EnterOptions {
  /** Only those that run this app. */
  readonly app?: string | undefined;
  /** How many at a time; 1 by default. */
  readonly concurrency?: number | undefined;
}

/** A registry of tenants, and all that can be done with them. */
export interface Tenancy {
  /** The base domain. */
  readonly domain: string;
  /** The registry, which is the app `platform`. */
  readonly platform: App;
  /** The public collections, if there are any. */
  readonly public: App | undefined;
  readonly tenants: Tenants & Backups;
  readonly domains: Domains;
  readonly users: Users;
  /** Express middleware that sets `req.backlot` and `currentTenant()` from the host, or passes on an error. */
  middleware(): RequestHandler;
  /** Runs a function, and all that it starts, in a tenant or in `public`. Use `runAs` inside it to be somebody. */
  withTenant<T>(name: string, run: (scope: Scope) => T | Promise<T>, options?: EnterOptions): Promise<T>;
  /** Runs a function in each tenant. It goes on past one that fails, then throws an AggregateError that names it. */
  forEachTenant<T>(
    run: (scope: Scope & { readonly tenant: TenantRecord }) => T | Promise<T>,
    options?: ForEachOptions,
  ): Promise<Map<string, T>>;
  /** Plans or applies schema changes and your migrations, in one transaction for each tenant. */
  migrate(options?: MigrateTenantsOptions): Promise<TenantMigration[]>;
  /** Closes the database and the apps' other connectors. */
  close(): Promise<void>;
}
