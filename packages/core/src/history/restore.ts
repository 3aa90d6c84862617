import type { Stored } from "@backlot/connector";
import { and } from "@backlot/connector/internal";
import { NotFoundError } from "@backlot/schema";
import { putAt, valueAt } from "@backlot/schema/internal";
import type { WriteCall } from "../app/call.js";
import type { Plan } from "../read/plan.js";
import { readWrite } from "../write/draft.js";
import { saveChanges, saveNew } from "../write/save.js";
import { allOf, findTrail } from "./read.js";
import type { HistoryRow } from "./table.js";
import { readableIn, versionOf } from "./visible.js";

/** Brings a version back as an ordinary write, with its rights, validation and events. */
export async function restoreVersion(
  call: WriteCall,
  plan: Plan,
  id: string,
  version: number,
  expected: number | undefined,
): Promise<Stored> {
  const { model } = plan;
  const { history, where, current, meta } = await findTrail(call, model, id);
  const query = {
    where: and([where, Number.isSafeInteger(version) && history.is("version", version)]),
    select: allOf(history),
  };
  const [row] = (await call.storage.find(history.table, query)).rows;
  if (!row) throw new NotFoundError(`This item of ${model.name} has no version ${version} in its history`);

  const wanted = versionOf(model, row.item as HistoryRow);
  const [readable = []] = await readableIn(call, model, [wanted], current);
  // A field that the user cannot read keeps its value; in a deleted item, that is the value it had.
  const input = { _id: id };
  for (const { keys } of current ? readable : wanted.known)
    putAt(input, keys, valueAt(wanted.snapshot, keys));
  if (current)
    return saveChanges(call, plan, { ...readWrite(model, input, id), version: expected }, { restoring: {} });
  // The version may be of an earlier item with this id, whose creation time would open all of that item's history.
  return saveNew(call, plan, readWrite(model, input), { restoring: { meta } });
}
