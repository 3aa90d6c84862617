import type { Json } from "@backlot/schema";
import { compareValues, invalidAt } from "@backlot/schema/internal";
import type { Position, Query, Row, SortKey } from "./query.js";

/** Orders two positions in one sort. */
function comparePositions(sort: readonly SortKey[], a: Position, b: Position): number {
  for (let i = 0; i < sort.length; i++) {
    const { by, descending } = sort[i] as SortKey;
    const left = a[i] ?? null;
    const right = b[i] ?? null;
    if (left === right) continue;
    if (left === null || right === null) return left === null ? 1 : -1;
    const order = compareValues(by.kind, left, right);
    if (order) return descending ? -order : order;
  }
  return compareValues("id", a[sort.length] as Json, b[sort.length] as Json);
}

/** The error for a position that this store never gave. */
export function foreignPosition(): Error {
  return invalidAt("_after", "is not a cursor of this list");
}

/** Refuses a position whose last value cannot be compared with a row's `order`. */
function checkPosition(after: Position, order: Row["order"]): void {
  if (typeof after.at(-1) !== typeof order) throw foreignPosition();
}

interface Placed<T> {
  readonly value: T;
  readonly position: Position;
}

/** Picks a query's page from matches offered in any order, and holds at most twice `skip + limit` of them. */
export class PagePicker<T> {
  readonly #query: Omit<Query, "where" | "select">;
  readonly #sort: readonly SortKey[];
  /** One more than the page needs, to learn whether anything follows it. */
  readonly #wanted: number;
  #kept: Placed<T>[] = [];
  #worst: Position | undefined;
  #offered = 0;

  constructor(query: Omit<Query, "where" | "select">) {
    this.#query = query;
    this.#sort = query.sort ?? [];
    this.#wanted = (query.skip ?? 0) + (query.limit ?? Number.POSITIVE_INFINITY) + 1;
  }

  /** Whether a scan that offers matches in the sort's own order may stop. */
  get satisfied(): boolean {
    return !this.#query.total && this.#kept.length >= this.#wanted;
  }

  offer(value: T, position: Position): void {
    const { after } = this.#query;
    this.#offered++;
    if (after) {
      checkPosition(after, position.at(-1) as Row["order"]);
      if (comparePositions(this.#sort, position, after) <= 0) return;
    }
    if (this.#worst && comparePositions(this.#sort, position, this.#worst) > 0) return;
    this.#kept.push({ value, position });
    if (this.#kept.length < this.#wanted * 2) return;
    this.#trim();
    this.#worst = this.#kept.at(-1)?.position;
  }

  page(): { values: T[]; total: number | null; next: Position | null } {
    this.#trim();
    const page = this.#kept.slice(this.#query.skip ?? 0, this.#wanted - 1);
    return {
      values: page.map(({ value }) => value),
      total: this.#query.total ? this.#offered : null,
      next: this.#kept.length === this.#wanted ? (page.at(-1)?.position ?? null) : null,
    };
  }

  #trim(): void {
    this.#kept.sort((a, b) => comparePositions(this.#sort, a.position, b.position));
    if (this.#kept.length > this.#wanted) this.#kept.length = this.#wanted;
  }
}
