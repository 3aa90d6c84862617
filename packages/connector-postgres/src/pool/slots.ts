import type { Connection } from "./connection.js";

/** How long one call may hold a connection, in milliseconds, before others stop waiting for that one. */
export const SHORT_USE = 50;

/** The longest that a call waits for its home while other connections are free, in milliseconds. */
const LONGEST_DETOUR = 200;

/** While no connection has met more schemas than this, each can hold the plans of them all. */
const FEW_SCHEMAS = 20;

/** A schema with this many other calls is busy enough to be worth another connection's memory. */
const BUSY_CALLS = 3;

/** The place of one connection in the pool. */
export class Slot {
  connection: Connection | undefined;
  /** When its present use began; `undefined` while it is free. */
  since: number | undefined;
  /** The schemas whose tables and plans this connection's server process has in memory. */
  readonly schemas: Set<string> = new Set();
}

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 8;
}

/**
 * Decides which connection serves a schema. A server process keeps each table and plan that it has met, so if all
 * of them served all tenants, each would grow large and rarely have the plan. Once there are many schemas, each
 * has a home connection, and waits a little for it.
 */
export class Slots {
  readonly all: readonly Slot[];
  #crowded = false;

  constructor(
    size: number,
    private readonly schemasPerConnection: number,
  ) {
    this.all = Array.from({ length: size }, () => new Slot());
  }

  /** A free slot for a schema, if one suits. It has `others` calls running or waiting, and this one since `since`. */
  choose(schema: string, others: number, since: number, now: number): Slot | undefined {
    const home = this.#crowded ? this.all[hash(schema) % this.all.length] : undefined;
    if (home && home.since === undefined) return home;
    let other: Slot | undefined;
    for (const slot of this.all) {
      if (slot.since !== undefined) continue;
      const hasMet = slot.schemas.has(schema);
      // A schema with a single call gains nothing from a second set of plans.
      if (hasMet && (!home || others > 0)) return slot;
      if (hasMet || !other?.connection) other = slot;
    }
    const worthWaiting =
      home?.since !== undefined &&
      now - home.since < SHORT_USE &&
      now - since < LONGEST_DETOUR &&
      others < BUSY_CALLS;
    return worthWaiting ? undefined : other;
  }

  /** Notes that a slot's connection has served a schema. Only closing it gives that memory back. */
  served(slot: Slot, connection: Connection, schema: string): void {
    if (connection.pooled) return;
    const { size } = slot.schemas.add(schema);
    if (size > FEW_SCHEMAS) this.#crowded = true;
    if (size > this.schemasPerConnection) connection.retired = true;
  }
}
