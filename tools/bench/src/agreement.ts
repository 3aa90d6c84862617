import { deepStrictEqual, rejects } from "node:assert";
import { randomFrom } from "./data/random.js";
import { ask, type Caller } from "./load/client.js";
import type { SystemName, WorkloadName } from "./options.js";
import { callOf, dialects, type Stock } from "./workloads.js";

type Item = Record<string, unknown>;

const SAMPLES = 10;

/** Payload keeps its own tables, so its items have other names for some things, and no authors or version. */
function fromPayload({ id, createdAt: _created, updatedAt: _updated, ...fields }: Item): Item {
  const item: Item = { _id: id, ...fields };
  for (const [key, value] of Object.entries(fields))
    if (value && typeof value === "object") item[key] = fromPayload(value as Item);
  if (typeof item.unit_price === "number") item.unit_price = item.unit_price.toFixed(2);
  return item;
}

/** The items of an answer, and its total, out of whichever envelope the system uses. */
function contentOf(
  system: SystemName,
  workload: WorkloadName,
  answer: Item,
): { items: Item[]; total: unknown } {
  const items = [answer.result ?? answer.data ?? answer.docs ?? answer.doc ?? answer].flat() as Item[];
  const total = workload === "list" ? (answer.total ?? answer.totalDocs) : undefined;
  return { items: system === "payload" ? items.map(fromPayload) : items, total };
}

/** Leaves out what must differ: a new item's id, and the time and count of writes. */
function comparable({ _id, _meta, ...fields }: Item, workload: WorkloadName, hasMeta: boolean): Item {
  const isWrite = workload === "create" || workload === "change";
  const { created_by, modified_by, ...rest } = (_meta ?? {}) as Item;
  const meta = isWrite ? { created_by, modified_by, rest: Object.keys(rest).sort() } : _meta;
  return { ...fields, _id: workload === "create" ? typeof _id : _id, _meta: hasMeta && meta };
}

/** Fails unless every system gives Backlot's items, and refuses a bad token and a bad value. */
export async function requireAgreement(
  callers: ReadonlyMap<SystemName, Caller>,
  workload: WorkloadName,
  stock: Stock,
): Promise<void> {
  for (const [system, caller] of callers) {
    const call = (to: SystemName, seed: number) => callOf(workload, dialects[to], stock, randomFrom(seed));
    const content = async (from: SystemName, seed: number) => {
      const { items, total } = contentOf(
        from,
        workload,
        await ask(callers.get(from) as Caller, call(from, seed)),
      );
      return { total, items: items.map((item) => comparable(item, workload, system !== "payload")) };
    };
    for (let seed = 1; seed <= SAMPLES; seed++) {
      try {
        deepStrictEqual(await content(system, seed), await content("backlot", seed));
      } catch (cause) {
        throw new Error(`${system} and backlot disagree on the workload ${workload}`, { cause });
      }
    }
    const sound = call(system, 1);
    await rejects(
      ask({ ...caller, token: `${caller.token}x` }, sound),
      /with 40[13]/,
      `${system} took a bad token`,
    );
    if (sound.body) {
      const body = { ...sound.body, milliseconds: -1 };
      await rejects(ask(caller, { ...sound, body }), /with 400/, `${system} took a bad value`);
    }
  }
}
