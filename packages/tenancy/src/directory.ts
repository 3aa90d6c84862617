import { arrayOf } from "@backlot/connector-postgres/internal";
import { logger } from "@backlot/core";
import { currentFrame, withNewContext } from "@backlot/core/internal";
import { LRUCache } from "lru-cache";
import type { Fleet } from "./fleet.js";
import { requireCurrent } from "./migrate/standing.js";
import { findTenants, inactive } from "./registry/records.js";
import { type Site, siteOf } from "./site.js";
import type { TenantRecord } from "./types.js";

/** How a tenant is asked for. */
export interface Key {
  readonly is: "name" | "domain";
  readonly value: string;
}

interface Entry {
  readonly tenant: TenantRecord;
  readonly site: Site;
  /** A digest of its rows in the registry. */
  readonly stamp: string;
  /** When it was last known to be right. */
  checkedAt: number;
  usedAt: number;
  /** Its schema has been seen to hold what the model needs. */
  isReady: boolean;
}

const MAX_ENTRIES = 10_000;
/** An entry this old is checked in the background, so that steady traffic never waits. */
const REFRESH_MS = 1_000;
/** An entry this old is not used until it has been checked. */
const TRUST_MS = 1_800;
/** A check leaves out the entries that nobody has used for this long. */
const ACTIVE_MS = 60_000;
const log = logger("tenancy");

/**
 * Finds tenants for requests. It remembers them, and one statement a second checks all that are in use, however
 * many they are. It never remembers that it found nothing, so a new tenant or domain works at once.
 */
export class Directory {
  readonly #fleet: Fleet;
  readonly #entries = new LRUCache<string, Entry>({ max: MAX_ENTRIES });
  /** Counts this process's changes, so that a read which began before one is not remembered after it. */
  #changes = 0;
  #refreshing: Promise<void> | undefined;
  #isPublicReady = false;

  constructor(fleet: Fleet) {
    this.#fleet = fleet;
  }

  /** The site of a tenant that may be served with no more ado. */
  known(key: Key): Site | undefined {
    const entry = this.#entries.get(`${key.is} ${key.value}`);
    if (!entry?.isReady || entry.tenant.deactivated) return undefined;
    entry.usedAt = performance.now();
    const age = entry.usedAt - entry.checkedAt;
    if (age >= TRUST_MS) return undefined;
    if (age >= REFRESH_MS && !this.#refreshing)
      this.#refresh().catch((err: unknown) => log.warn({ err }, "The cached tenants could not be checked"));
    return entry.site;
  }

  /** The site of a tenant, if there is one. It throws for one that is deactivated, or behind the model. */
  async find(key: Key, includeDeactivated = false): Promise<Site | undefined> {
    // A transaction may have changed the registry, and may yet be undone.
    const entry = currentFrame() ? await this.#load(key) : await this.#remembered(key);
    if (!entry) return undefined;
    if (entry.tenant.deactivated && !includeDeactivated) throw inactive(entry.tenant);
    if (!entry.isReady) await requireCurrent(entry.site);
    entry.isReady = true;
    return entry.site;
  }

  /** Throws while the public collections are behind their model. */
  async requirePublic(): Promise<void> {
    if (this.#isPublicReady || !this.#fleet.hasPublic) return;
    await requireCurrent(this.#fleet.publicSite);
    this.#isPublicReady = true;
  }

  /** Drops all that is remembered of a tenant that this process has changed. */
  forget(tenantId: string): void {
    this.#changes++;
    for (const [key, { tenant }] of [...this.#entries]) if (tenant.id === tenantId) this.#entries.delete(key);
  }

  async #remembered(key: Key): Promise<Entry | undefined> {
    const name = `${key.is} ${key.value}`;
    const asked = performance.now();
    for (let entry = this.#entries.get(name); entry; entry = this.#entries.get(name)) {
      entry.usedAt = performance.now();
      if (asked - entry.checkedAt < TRUST_MS) return entry;
      await this.#refresh();
    }
    const changes = this.#changes;
    const entry = await this.#load(key);
    if (entry && changes === this.#changes) this.#entries.set(name, entry);
    return entry;
  }

  async #load({ is, value }: Key): Promise<Entry | undefined> {
    const checkedAt = performance.now();
    const domains = this.#fleet.registry.admin.qualified("domains");
    const where = is === "name" ? "t.name = $1" : `t._id = (select tenant from ${domains} where name = $1)`;
    // The stamp is read first: if the tenant changes in between, the next check throws the entry out.
    const [[id, stamp] = []] = await this.#stamps(where, value);
    if (!id || !stamp) return undefined;
    const [tenant] = await findTenants(this.#fleet, { _id: id });
    return (
      tenant && {
        tenant,
        stamp,
        checkedAt,
        usedAt: checkedAt,
        isReady: false,
        site: siteOf(this.#fleet, tenant),
      }
    );
  }

  #refresh(): Promise<void> {
    this.#refreshing ??= withNewContext({}, () => this.#check()).finally(() => {
      this.#refreshing = undefined;
    });
    return this.#refreshing;
  }

  async #check(): Promise<void> {
    const now = performance.now();
    const active = [...this.#entries].filter(([, { usedAt }]) => now - usedAt < ACTIVE_MS);
    const stamps = await this.#stamps(
      "t._id = any($1::text[])",
      arrayOf(active.map(([, { tenant }]) => tenant.id)),
    );
    for (const [key, entry] of active) {
      if (stamps.get(entry.tenant.id) === entry.stamp) entry.checkedAt = now;
      else if (this.#entries.peek(key) === entry) this.#entries.delete(key);
    }
  }

  /** By id. A digest of the whole rows also notices a change that someone made in SQL. */
  async #stamps(where: string, value: string): Promise<Map<string, string>> {
    const { admin, query } = this.#fleet.registry;
    const domains = `array(select d::text from ${admin.qualified("domains")} d where d.tenant = t._id order by d._order)`;
    const text = `select t._id, hashtextextended(t::text || ${domains}::text, 0) from ${admin.qualified("tenants")} t where ${where}`;
    return new Map((await query(text, [value])) as [string, string][]);
  }
}
