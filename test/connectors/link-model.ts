import type { DeleteStrategy } from "@backlot/connector";

/** One side of a relation. A hidden one is the far side of a one-way reference. */
export interface Side {
  readonly table: string;
  readonly path: string;
  readonly many: boolean;
  readonly hidden: boolean;
  readonly onDelete: DeleteStrategy;
}

/** What links should be, worked out in the plainest way. Side `i` faces side `i ^ 1`. A refusal throws its error's name. */
export class LinkModel {
  /** `table/id`, in creation order. */
  items: string[] = [];
  /** For each side, each item's linked ids. */
  lists: Map<string, string[]>[];

  constructor(readonly sides: readonly Side[]) {
    this.lists = sides.map(() => new Map());
  }

  clone(): LinkModel {
    return Object.assign(
      new LinkModel(this.sides),
      structuredClone({ items: this.items, lists: this.lists }),
    );
  }

  ids(table: string): string[] {
    return this.items.filter((key) => key.startsWith(`${table}/`)).map((key) => key.slice(table.length + 1));
  }

  read(side: number, id: string): string[] {
    const list = this.lists[side]?.get(id) ?? [];
    const far = this.#side(side ^ 1);
    return far.many ? list : this.ids(far.table).filter((one) => list.includes(one));
  }

  create(table: string, id: string): void {
    if (this.ids(table).includes(id)) throw new Error("ConflictError");
    this.items.push(`${table}/${id}`);
  }

  link(side: number, id: string, targets: readonly string[]): void {
    const far = this.#side(side ^ 1);
    if (!targets.every((target) => this.ids(far.table).includes(target))) throw new Error("ValidationError");
    const before = this.read(side, id);
    for (const target of before) if (!targets.includes(target)) this.#unlink(side, id, target);
    for (const target of targets.filter((one) => !before.includes(one))) {
      if (!far.many) for (const holder of this.read(side ^ 1, target)) this.#unlink(side, holder, target);
      this.lists[side ^ 1]?.set(target, [...this.read(side ^ 1, target), id]);
    }
    this.lists[side]?.set(id, [...targets]);
  }

  delete(table: string, id: string): void {
    const doomed = new Set([`${table}/${id}`]);
    for (const key of doomed) {
      for (const { side, reached } of this.#linksOf(key))
        if (this.#side(side).onDelete === "delete") doomed.add(reached);
    }
    const links = [...doomed].flatMap((key) => this.#linksOf(key));
    if (
      links.some(({ side, reached }) => this.#side(side).onDelete === "must-be-empty" && !doomed.has(reached))
    ) {
      throw new Error("ConflictError");
    }
    for (const { side, from, to } of links) this.#unlink(side, from, to);
    this.items = this.items.filter((key) => !doomed.has(key));
  }

  #linksOf(key: string): { side: number; from: string; to: string; reached: string }[] {
    const [table, from = ""] = key.split("/");
    return this.sides.flatMap((near, side) =>
      (near.table === table ? this.read(side, from) : []).map((to) => ({
        side,
        from,
        to,
        reached: `${this.#side(side ^ 1).table}/${to}`,
      })),
    );
  }

  #unlink(side: number, id: string, target: string): void {
    this.lists[side]?.set(
      id,
      this.read(side, id).filter((one) => one !== target),
    );
    this.lists[side ^ 1]?.set(
      target,
      this.read(side ^ 1, target).filter((one) => one !== id),
    );
  }

  #side(side: number): Side {
    return this.sides[side] as Side;
  }
}
