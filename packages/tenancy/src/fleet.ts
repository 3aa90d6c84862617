import type { PostgresConnector } from "@backlot/connector-postgres";
import type { App, OpenOptions } from "@backlot/core";
import type { Directory } from "./directory.js";
import type { Hosted } from "./hosted.js";
import type { TenancyConfig } from "./options.js";
import type { Site } from "./site.js";
import type { Tenancy } from "./types.js";

/** What is behind a `Tenancy`. */
export interface Fleet {
  readonly database: PostgresConnector;
  readonly domain: string;
  /** By name; the first is the default. */
  readonly apps: ReadonlyMap<string, Hosted>;
  /** What each app is bound with: limits, file stores. */
  readonly services: OpenOptions;
  readonly setup: TenancyConfig["setup"];
  readonly platform: App;
  /** The schema `backlot`. */
  readonly registry: Site;
  /** The schema `public`, with the public collections if there are any. */
  readonly publicSite: Site;
  readonly hasPublic: boolean;
  readonly directory: Directory;
}

/** The fleet behind each tenancy. */
export const fleets: WeakMap<Tenancy, Fleet> = new WeakMap();

/** What is behind a tenancy. */
export function fleetOf(tenancy: Tenancy): Fleet {
  const fleet = fleets.get(tenancy);
  if (!fleet) throw new TypeError("Expected what openTenancy() gives, from this same copy of Backlot");
  return fleet;
}
