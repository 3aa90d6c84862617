import type { Row, Stored } from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import { type Json, type JsonObject, LimitError } from "@backlot/schema";
import { type Entry, unsetValue } from "@backlot/schema/internal";
import type { Call } from "../app/call.js";
import { fire } from "../item/events.js";
import { shown } from "../model/lifecycle.js";
import type { Model } from "../model/model.js";
import { evaluateRow } from "../model/whole.js";
import type { Output, Plan } from "./plan.js";

/** A list of ids that is waiting to be replaced by its items. */
interface Hole {
  readonly parent: JsonObject;
  readonly key: string;
  /** How many times its parent stands in the answer. */
  readonly copies: number;
}

/** Turns the rows of one answer into JSON. Each expanded list costs one query, however many rows have it. */
class Presenter {
  readonly #call: Call;
  readonly #holes = new Map<Plan, Hole[]>();
  readonly #loaded: [Model, Stored][] = [];
  readonly #expanded: { items: number };

  constructor(call: Call) {
    this.#call = call;
    this.#expanded = call.scope.expanded ?? { items: 0 };
  }

  item(plan: Plan, row: Row, copies: number): Stored {
    const result: Stored = { _id: row.item._id };
    const evaluated = plan.whole ? evaluateRow(plan.model, row, this.#call.scope) : undefined;
    if (evaluated && plan.model.spec.listeners.has("loaded"))
      this.#loaded.push([plan.model, evaluated.json as Stored]);
    this.#fill(result, plan.outputs, evaluated?.json ?? row.item, {
      plan,
      row,
      copies,
      absent: evaluated?.absent,
    });
    return result;
  }

  #fill(
    result: JsonObject,
    outputs: readonly Output[],
    source: JsonObject | null | undefined,
    at: { plan: Plan; row: Row; copies: number; absent: ReadonlySet<Entry> | undefined },
  ): void {
    const { extras } = at.row;
    for (const output of outputs) {
      const { key, entry, flag, inner, ids, expand } = output;
      if ((flag !== undefined && !extras[flag]) || at.absent?.has(entry)) continue;
      let value: Json | undefined = source && Object.hasOwn(source, key) ? source[key] : undefined;
      if (inner) {
        const dict = {};
        this.#fill(dict, inner, value as JsonObject | undefined, at);
        value = dict;
      } else if (ids !== undefined)
        value = entry.field.isList ? (extras[ids] as string[]) : (extras[ids] as string[])[0];
      else if (output.managed && !at.plan.forCode) value = shown(entry.field, value ?? null);

      const target = output.row === undefined ? null : (extras[output.row] as Row | null);
      if (expand && target) {
        this.#count(at.copies);
        value = this.item(expand, target, at.copies);
      } else if (expand && entry.field.isList) {
        this.#count(at.copies * (value as string[]).length);
        if (!this.#holes.has(expand)) this.#holes.set(expand, []);
        this.#holes.get(expand)?.push({ parent: result, key, copies: at.copies });
      }
      result[key] = value ?? unsetValue(entry.field);
    }
  }

  #count(items: number): void {
    const { expandedItems } = this.#call.scope.limits;
    this.#expanded.items += items;
    if (this.#expanded.items > expandedItems) {
      throw new LimitError(
        `Expanding may add at most ${expandedItems} items to an answer; ask for a smaller page`,
      );
    }
  }

  get isDone(): boolean {
    return this.#holes.size + this.#loaded.length === 0;
  }

  async finish(): Promise<void> {
    const { storage, access } = this.#call;
    // Presenting one level adds the next level's holes, which this loop then reaches.
    for (const [plan, holes] of this.#holes) {
      const copies = new Map<string, number>();
      for (const hole of holes) {
        for (const id of hole.parent[hole.key] as string[])
          copies.set(id, (copies.get(id) ?? 0) + hole.copies);
      }
      if (copies.size === 0) continue;
      const where = and([withIds([...copies.keys()]), access.items(plan.model, "read")]);
      const { rows } = await storage.find(plan.model.table, { where, select: plan.select });
      const items = new Map(
        rows.map((row) => [row.item._id, this.item(plan, row, copies.get(row.item._id) ?? 1)]),
      );
      for (const { parent, key } of holes)
        parent[key] = (parent[key] as string[]).flatMap((id) => items.get(id) ?? []);
    }
    for (const [model, json] of this.#loaded) await fire(this.#call, model, "loaded", { json });
  }
}

/** Rows as the user may see them. */
export async function present(call: Call, plan: Plan, rows: readonly Row[]): Promise<Stored[]> {
  const presenter = new Presenter(call);
  const items = rows.map((row) => presenter.item(plan, row, 1));
  if (!presenter.isDone) await presenter.finish();
  return items;
}
