import type { Stored } from "@backlot/connector";
import { and, withIds } from "@backlot/connector/internal";
import type { Call, WriteCall } from "../app/call.js";
import type { Plan } from "../read/plan.js";
import { present } from "../read/present.js";
import { createItems } from "./create.js";
import type { Origin, Write } from "./draft.js";
import { updateItem } from "./update.js";

/** Whether an item's own columns are all that the answer needs. */
function needsNoRead({ access }: Call, { model, select, whole }: Plan): boolean {
  return !whole && select.extras.length === 0 && access.items(model, "read") === true;
}

/** An item after a write; nothing if it is gone, or if the user may not read it. */
export async function readBack(
  call: Call,
  plan: Plan,
  id: string,
  known?: Stored,
): Promise<Stored | undefined> {
  if (known && needsNoRead(call, plan))
    return (await present(call, plan, [{ item: known, order: 0, extras: [] }]))[0];
  const where = and([withIds([id]), call.access.items(plan.model, "read")]);
  const rows =
    where === false ? [] : (await call.storage.find(plan.model.table, { where, select: plan.select })).rows;
  return (await present(call, plan, rows))[0];
}

/** Creates an item and gives it back. One who may create it but not read it gets its id alone. */
export async function saveNew(
  call: WriteCall,
  plan: Plan,
  write: Write,
  origin: Origin = {},
): Promise<Stored> {
  const { model } = plan;
  const [item] = (await createItems(call, model, [write], { ...origin, last: needsNoRead(call, plan) })) as [
    Stored,
  ];
  const isFinal =
    !model.listensToWrites &&
    !write.assignments.some(({ entry }) => model.references.get(entry)?.storage === "derived");
  return (await readBack(call, plan, item._id, isFinal ? item : undefined)) ?? { _id: item._id };
}

/** Changes an item and gives it back. */
export async function saveChanges(
  call: WriteCall,
  plan: Plan,
  write: Write,
  origin: Origin = {},
): Promise<Stored> {
  const id = write.id as string;
  const known = await updateItem(call, plan.model, write, { ...origin, last: needsNoRead(call, plan) });
  return (await readBack(call, plan, id, known)) ?? { _id: id };
}
