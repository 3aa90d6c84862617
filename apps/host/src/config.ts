import type { AuthOptions } from "@backlot/auth";
import type { PostgresOptions } from "@backlot/connector-postgres";
import type { Limits, LogSettings } from "@backlot/core";
import type { Authenticate, HttpLimits } from "@backlot/http";
import { defaultHttpLimits } from "@backlot/http/internal";
import { refuseUnknownKeys } from "@backlot/schema/internal";
import type { TenancyConfig } from "@backlot/tenancy";
import { CONFIG_KEYS } from "@backlot/tenancy/internal";
import type { TransferOptions } from "@backlot/transfer";
import type { RequestHandler } from "express";

/** Which other origins' pages may call the API. */
export interface CorsOptions {
  /** Each is a scheme and a host, as in `https://shop.example.com`. `"*"` is any, for bearer tokens only. */
  readonly origins: readonly string[] | "*";
}

/** All that a host serves. Where it runs comes from the environment. */
export interface Config extends TenancyConfig {
  /** Your own Express routes, for tenants and for the public scope. They are open until they check `currentUser()`. */
  readonly routes?: { readonly tenant?: RequestHandler; readonly public?: RequestHandler };
  /** How users sign in. The secret is `BACKLOT_SECRET`. */
  readonly auth?: Omit<AuthOptions, "secret">;
  /** Says who is asking in a tenant, in place of the built-in sign-in. Operators always use the built-in one. */
  readonly authenticate?: Authenticate;
  /** The pool's size and time limits. The address is `DATABASE_URL`. */
  readonly database?: Omit<PostgresOptions, "url" | "schema">;
  readonly limits?: Partial<Limits & HttpLimits>;
  /** The limits on import and export. */
  readonly transfer?: TransferOptions;
  /** A server logs at the level `info`, to standard error, unless this says otherwise. */
  readonly logs?: LogSettings;
  /** Closed until it is given. */
  readonly cors?: CorsOptions;
  /** The proxies whose `X-Forwarded-*` headers count, as Express's `trust proxy` takes them. None by default. */
  readonly trustProxy?: boolean | number | string | readonly string[];
  /** How long a server that is closing lets requests finish; 25 by default. */
  readonly drainSeconds?: number;
}

const HOST_KEYS = [
  "routes",
  "auth",
  "authenticate",
  "database",
  "transfer",
  "logs",
  "cors",
  "trustProxy",
  "drainSeconds",
];

/** Gives a config its types, and refuses a key that is not known. */
export function defineConfig(config: Config): Config {
  refuseUnknownKeys("The config", config, [...CONFIG_KEYS, ...HOST_KEYS]);
  refuseUnknownKeys("The config's routes", config.routes ?? {}, ["tenant", "public"]);
  refuseUnknownKeys("The config's cors", config.cors ?? {}, ["origins"]);
  return config;
}

/** The config's limits, parted into those of HTTP and those of core. */
export function limitsOf({ limits = {} }: Config): { http: Partial<HttpLimits>; core: Partial<Limits> } {
  const entries = Object.entries(limits);
  const isHttp = ([key]: [string, unknown]) => Object.hasOwn(defaultHttpLimits, key);
  return {
    http: Object.fromEntries(entries.filter(isHttp)),
    core: Object.fromEntries(entries.filter((entry) => !isHttp(entry))),
  };
}
